package dev.dragwatch.recording.format.hdf5;

import dev.dragwatch.recording.file.Limits;
import dev.dragwatch.recording.file.UnreadableException;
import io.jhdf.GroupSymbolTableNode;
import io.jhdf.LocalHeap;
import io.jhdf.SymbolTableEntry;
import io.jhdf.Utils;
import io.jhdf.btree.BTreeV1;
import io.jhdf.btree.BTreeV2;
import io.jhdf.btree.record.LinkNameForIndexedGroupRecord;
import io.jhdf.object.message.LinkInfoMessage;
import io.jhdf.object.message.LinkMessage;
import io.jhdf.object.message.SymbolTableMessage;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The members of a group, in each of the three ways that HDF5 stores them. */
final class Hdf5Links {
    private static final int CACHED_SOFT_LINK = 2;
    private static final int LONGEST_NAME = 1024;

    /**
     * @param address {@link Hdf5Storage#NOWHERE} for a soft or an external link
     * @param target the path that a soft link names
     */
    record Link(String name, long address, @Nullable String target) {
        Link {
            name = name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) : name;
            target = target != null && target.length() > LONGEST_NAME ? "" : target;
        }
    }

    private Hdf5Links() {}

    static boolean isGroup(Hdf5Node node) {
        return node.has(SymbolTableMessage.MESSAGE_TYPE) || node.has(LinkInfoMessage.MESSAGE_TYPE);
    }

    static List<Link> of(Hdf5Node group, Limits limits) throws UnreadableException {
        return group.has(SymbolTableMessage.MESSAGE_TYPE) ? symbols(group, limits) : messages(group, limits);
    }

    private static List<Link> symbols(Hdf5Node group, Limits limits) throws UnreadableException {
        Hdf5Storage storage = group.storage();
        SymbolTableMessage table = group.message(SymbolTableMessage.MESSAGE_TYPE, SymbolTableMessage.class);
        ByteBuffer names = new LocalHeap(storage, table.getLocalHeapAddress()).getDataBuffer();
        List<Link> links = new ArrayList<>();
        for (long leaf :
                BTreeV1.createGroupBTree(storage, table.getBTreeAddress()).getChildAddresses()) {
            for (SymbolTableEntry entry : new GroupSymbolTableNode(storage, leaf).getSymbolTableEntries()) {
                String name = Utils.readUntilNull(names.position(entry.getLinkNameOffset()));
                links.add(
                        entry.getCacheType() == CACHED_SOFT_LINK
                                ? new Link(
                                        name,
                                        Hdf5Storage.NOWHERE,
                                        Utils.readUntilNull(names.position(entry.getLinkValueOffset())))
                                : new Link(name, entry.getObjectHeaderAddress(), null));
            }
            limits.checkChannels(links.size());
        }
        return links;
    }

    private static List<Link> messages(Hdf5Node group, Limits limits) throws UnreadableException {
        Hdf5Storage storage = group.storage();
        LinkInfoMessage info = group.message(LinkInfoMessage.MESSAGE_TYPE, LinkInfoMessage.class);
        List<Link> links = new ArrayList<>();
        group.bodies(LinkMessage.MESSAGE_TYPE).forEach(body -> links.add(link(body, storage)));
        if (info.getBTreeNameIndexAddress() != Hdf5Storage.NOWHERE) {
            limits.checkChannels(storage.recordsInTree(info.getBTreeNameIndexAddress()));
            Hdf5Heap heap = new Hdf5Heap(storage, info.getFractalHeapAddress());
            new BTreeV2<LinkNameForIndexedGroupRecord>(storage, info.getBTreeNameIndexAddress())
                    .getRecords()
                    .forEach(record -> links.add(link(Objects.requireNonNull(heap.object(record.getId())), storage)));
        }
        return links;
    }

    private static Link link(ByteBuffer body, Hdf5Storage storage) {
        LinkMessage link = LinkMessage.fromBuffer(body, storage.getSuperblock());
        return switch (link.getLinkType()) {
            case HARD -> new Link(link.getLinkName(), link.getHardLinkAddress(), null);
            case SOFT -> new Link(link.getLinkName(), Hdf5Storage.NOWHERE, link.getSoftLink());
            case EXTERNAL -> new Link(link.getLinkName(), Hdf5Storage.NOWHERE, null);
        };
    }
}
