package dev.dragwatch.recording.format.hdf5;

import dev.dragwatch.input.Names;
import dev.dragwatch.recording.file.Limits;
import dev.dragwatch.recording.file.UnreadableException;
import io.jhdf.object.datatype.CompoundDataType.CompoundDataMember;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a file's channels at any depth: datasets, tables' columns or, as in POLARIS, groups with a dataset called data. */
final class Hdf5Listing {
    private static final int LONGEST_PATH = 2048;

    /** As in the HDF5 library. */
    private static final int MOST_HOPS = 16;

    /**
     * The addresses of a channel's parts. One behind a link that leads out of the file, or nowhere, is {@link Hdf5Storage#NOWHERE}.
     *
     * @param group the group that holds the data
     * @param fields the datasets of a channel that has a group of its own, by {@link Names#key}; otherwise empty
     * @param column where the data is a table
     */
    record ChannelNode(
            String path,
            long data,
            long group,
            Map<String, Long> fields,
            @Nullable CompoundDataMember column) {
        boolean grouped() {
            return !fields.isEmpty();
        }

        List<Long> masks() {
            return fields.isEmpty()
                    ? List.of()
                    : Stream.of("mask", "submasks")
                            .map(fields::get)
                            .filter(Objects::nonNull)
                            .toList();
        }

        String leaf() {
            return path.substring(path.lastIndexOf('/') + 1);
        }
    }

    private record Alias(long group, String path, Hdf5Links.Link link, int depth) {}

    private record Named(long address, String name) {}

    private final Hdf5Storage storage;
    private final Limits limits;
    private final List<ChannelNode> channels = new ArrayList<>();
    private final Set<Long> folders = new LinkedHashSet<>();
    private final Queue<Alias> aliases = new ArrayDeque<>();
    private final Map<Long, Map<String, Hdf5Links.Link>> members = new HashMap<>();
    private final Set<Named> listed = new HashSet<>();
    private int nodes;
    private int hops;

    Hdf5Listing(Hdf5Storage storage, Limits limits) throws UnreadableException {
        this.storage = storage;
        this.limits = limits;
        list(storage.root(), "", 0);
        // Soft links come last, so that a channel is first listed where it lies.
        for (Alias alias = aliases.poll(); alias != null; alias = aliases.poll()) {
            hops = 0;
            long address = follow(alias.group(), alias.link());
            if (address != Hdf5Storage.NOWHERE) {
                add(alias.group(), alias.path(), new Named(address, alias.link().name()), alias.depth());
            }
        }
    }

    List<ChannelNode> channels() {
        return channels;
    }

    /** The groups that are not channels, the root first. */
    Set<Long> folders() {
        return folders;
    }

    private void list(long group, String prefix, int depth) throws UnreadableException {
        if (depth > limits.maxNesting() || prefix.length() > LONGEST_PATH) {
            throw UnreadableException.overLimit(
                    "The file's groups are nested " + depth + " deep or more", "max-nesting", limits.maxNesting());
        }
        // Links can lead back to a group that has been listed.
        if (!folders.add(group)) {
            return;
        }
        nodes += members(group).size();
        limits.checkChannels(nodes);
        for (Hdf5Links.Link link : members(group).values()) {
            String path = prefix + link.name();
            if (link.target() != null) {
                aliases.add(new Alias(group, path, link, depth));
            } else if (link.address() == Hdf5Storage.NOWHERE) {
                channels.add(new ChannelNode(path, Hdf5Storage.NOWHERE, group, Map.of(), null));
            } else {
                add(group, path, new Named(link.address(), link.name()), depth);
            }
        }
    }

    /** One node under one name is one channel, however many paths lead to it. */
    private void add(long group, String path, Named named, int depth) throws UnreadableException {
        if (!listed.add(named)) {
            return;
        }
        Hdf5Node node = new Hdf5Node(storage, named.address());
        if (Hdf5Links.isGroup(node)) {
            Map<String, Long> fields = fields(named.address());
            Long data = fields.getOrDefault("data", fields.get("values"));
            if (data == null
                    || (data != Hdf5Storage.NOWHERE
                            && !Hdf5Array.columns(new Hdf5Node(storage, data)).isEmpty())) {
                list(named.address(), path + "/", depth + 1);
            } else {
                channels.add(new ChannelNode(path, data, named.address(), fields, null));
            }
        } else if (Hdf5Array.isDataset(node)) {
            List<CompoundDataMember> columns = Hdf5Array.columns(node);
            nodes += columns.size();
            limits.checkChannels(nodes);
            columns.forEach(column -> channels.add(
                    new ChannelNode(path + "/" + column.getName(), named.address(), group, Map.of(), column)));
            if (columns.isEmpty()) {
                channels.add(new ChannelNode(path, named.address(), group, Map.of(), null));
            }
        }
    }

    /** None for a group with too many members to be one channel's. */
    private Map<String, Long> fields(long group) throws UnreadableException {
        Map<String, Long> fields = new HashMap<>();
        for (Hdf5Links.Link link :
                members(group).size() <= Byte.SIZE ? members(group).values() : List.<Hdf5Links.Link>of()) {
            hops = 0;
            long address = follow(group, link);
            if (address == Hdf5Storage.NOWHERE || Hdf5Array.isDataset(new Hdf5Node(storage, address))) {
                fields.put(Names.key(link.name()), address);
            }
        }
        return fields;
    }

    private long follow(long group, Hdf5Links.Link link) throws UnreadableException {
        String target = link.target();
        if (target == null || ++hops > MOST_HOPS) {
            return link.address();
        }
        long at = target.startsWith("/") ? storage.root() : group;
        for (String name : target.split("/", -1)) {
            if (at != Hdf5Storage.NOWHERE && !name.isEmpty() && !name.equals(".")) {
                Hdf5Links.Link next = members(at).get(name);
                at = next == null ? Hdf5Storage.NOWHERE : follow(at, next);
            }
        }
        return target.isEmpty() ? Hdf5Storage.NOWHERE : at;
    }

    private Map<String, Hdf5Links.Link> members(long group) throws UnreadableException {
        Map<String, Hdf5Links.Link> links = members.get(group);
        if (links == null) {
            Hdf5Node node = new Hdf5Node(storage, group);
            links = new TreeMap<>();
            for (Hdf5Links.Link link :
                    Hdf5Links.isGroup(node) ? Hdf5Links.of(node, limits) : List.<Hdf5Links.Link>of()) {
                links.put(link.name(), link);
            }
            members.put(group, links);
        }
        return links;
    }
}
