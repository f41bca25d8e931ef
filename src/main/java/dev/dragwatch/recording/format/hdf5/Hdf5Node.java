package dev.dragwatch.recording.format.hdf5;

import io.jhdf.checksum.ChecksumUtils;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.message.Message;
import io.jhdf.object.message.SharedMessage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The header of a group or a dataset, whose messages jhdf parses only when they are asked for. jhdf's own nodes parse
 * every message of every sibling, which is slow with thousands of channels, and lets one unusual attribute of an unused
 * dataset spoil the file.
 */
final class Hdf5Node {
    static final int EXTERNAL_FILES = 7;
    private static final int CONTINUATION = 16;
    private static final int SIGNATURE_V2 = 0x5244484F;
    private static final int SHARED = 2;
    private static final int MAX_HEADER_BYTES = 8 << 20;

    /** @param whole the message with its prefix */
    private record Entry(int type, int flags, ByteBuffer whole) {}

    private final Hdf5Storage storage;
    private final long address;
    private final List<Entry> entries = new ArrayList<>();
    private final boolean version2;
    private final int prefixBytes;

    Hdf5Node(Hdf5Storage storage, long address) {
        this.storage = storage;
        this.address = address;
        ByteBuffer start = storage.map(address, 6);
        version2 = start.getInt(0) == SIGNATURE_V2;
        if (version2) {
            int flags = start.get(5);
            prefixBytes = (flags & 4) == 0 ? 4 : 6;
            int sizeAt = 6 + ((flags & 32) == 0 ? 0 : 16) + ((flags & 16) == 0 ? 0 : 4);
            int sizeBytes = 1 << (flags & 3);
            long size = Hdf5Storage.unsigned(storage.map(address + sizeAt, sizeBytes), sizeBytes);
            split(verified(address, sizeAt + sizeBytes + size + Integer.BYTES, sizeAt + sizeBytes));
        } else if (start.get(0) == 1) {
            prefixBytes = 8;
            split(block(address + 16, storage.map(address + 8, Integer.BYTES).getInt()));
        } else {
            throw new HdfException("No object header");
        }
        followContinuations();
    }

    long address() {
        return address;
    }

    Hdf5Storage storage() {
        return storage;
    }

    boolean has(int type) {
        return first(type) != null;
    }

    boolean isShared(int type) {
        Entry entry = first(type);
        return entry != null && (entry.flags() & SHARED) != 0;
    }

    /** The content of each message of a type. */
    List<ByteBuffer> bodies(int type) {
        List<ByteBuffer> bodies = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry.type() == type) {
                bodies.add(body(entry));
            }
        }
        return bodies;
    }

    /** A message that the node {@link #has}. */
    <T extends Message> T message(int type, Class<T> as) {
        Entry entry = Objects.requireNonNull(first(type));
        if ((entry.flags() & SHARED) != 0) {
            long owner = new SharedMessage(body(entry), storage.getSuperblock()).getObjectHeaderAddress();
            Hdf5Node node = new Hdf5Node(storage, owner);
            return as.cast(node.parse(Objects.requireNonNull(node.first(type))));
        }
        return as.cast(parse(entry));
    }

    private Message parse(Entry entry) {
        ByteBuffer whole = entry.whole().slice().order(ByteOrder.LITTLE_ENDIAN);
        return version2
                ? Message.readObjectHeaderV2Message(whole, storage, prefixBytes == 6)
                : Message.readObjectHeaderV1Message(whole, storage);
    }

    private @Nullable Entry first(int type) {
        for (Entry entry : entries) {
            if (entry.type() == type) {
                return entry;
            }
        }
        return null;
    }

    private ByteBuffer body(Entry entry) {
        return entry.whole()
                .slice(prefixBytes, entry.whole().limit() - prefixBytes)
                .order(ByteOrder.LITTLE_ENDIAN);
    }

    private void followContinuations() {
        long total = 0;
        for (int i = 0; i < entries.size(); i++) {
            if (entries.get(i).type() == CONTINUATION) {
                ByteBuffer body = body(entries.get(i));
                long at = storage.address(body);
                long length = storage.length(body);
                total += length;
                // The bound also ends a chain that leads back to itself.
                if (length <= 0 || total > MAX_HEADER_BYTES) {
                    throw new HdfException("Object header too long");
                }
                split(version2 ? verified(at, length, Integer.BYTES) : block(at, length));
            }
        }
    }

    private ByteBuffer block(long at, long length) {
        if (length > MAX_HEADER_BYTES) {
            throw new HdfException("Object header too long");
        }
        return storage.map(at, length);
    }

    private ByteBuffer verified(long at, long length, int skip) {
        ByteBuffer block = block(at, length);
        ChecksumUtils.validateChecksum(block);
        return block.slice(skip, block.limit() - skip - Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    }

    private void split(ByteBuffer block) {
        int typeBytes = version2 ? 1 : 2;
        int at = 0;
        while (at + prefixBytes <= block.limit()) {
            int type = version2 ? block.get(at) & 0xFF : block.getChar(at);
            int length = prefixBytes + block.getChar(at + typeBytes);
            if (type != 0) {
                entries.add(new Entry(type, block.get(at + typeBytes + 2), block.slice(at, length)));
            }
            at += version2 ? length : (length + 7) & ~7;
        }
    }
}
