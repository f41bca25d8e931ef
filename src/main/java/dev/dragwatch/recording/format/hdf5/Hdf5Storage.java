package dev.dragwatch.recording.format.hdf5;

import dev.dragwatch.recording.file.RecordingFile;
import dev.dragwatch.recording.file.UnreadableException;
import io.jhdf.GlobalHeap;
import io.jhdf.Superblock;
import io.jhdf.checksum.ChecksumUtils;
import io.jhdf.exceptions.HdfChecksumMismatchException;
import io.jhdf.exceptions.HdfException;
import io.jhdf.exceptions.UnsupportedHdfException;
import io.jhdf.storage.HdfBackingStorage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/**
 * What jhdf reads through. Its own storage believes every address and length in a file; this one keeps them within the
 * file, and ends a walk that goes round in circles.
 */
final class Hdf5Storage implements HdfBackingStorage {
    /** The address of what was never written. */
    static final long NOWHERE = -1;

    static final int MAX_READS = 4_000_000;
    private static final String SIGNATURE = "\u0089HDF\r\n\u001a\n";
    private static final int SUPERBLOCK_BYTES = 256;

    private static final int FLAGS_AT = 11;
    private static final int OPEN_FOR_WRITING = 0b101;
    private static final int MAX_READ_BYTES = 64 << 20;

    private final RecordingFile file;
    private final Superblock superblock;
    private final long base;
    private final long root;
    private @Nullable GlobalHeap heap;
    private long heapAddress = NOWHERE;
    private int reads;
    private long bytesRead;

    /** A call into jhdf. */
    interface Call<T> {
        T run() throws UnreadableException;
    }

    private Hdf5Storage(RecordingFile file, Superblock superblock, long base, ByteBuffer header) {
        this.base = base;
        // The root's address ends the new superblock, and is the second field of the entry that ends the old ones.
        int version = superblock.getVersionOfSuperblock();
        int bytes = superblock.getSizeOfOffsets();
        root = unsigned(header.position(version < 2 ? 24 + 4 * version + 5 * bytes : 12 + 3 * bytes), bytes);
        this.file = file;
        this.superblock = superblock;
    }

    /** The superblock's place, or -1. A user block of 512 bytes, or a power of two more, may come before it. */
    static long findSuperblock(RecordingFile file) throws IOException {
        for (long at = 0; at < file.size(); at = Math.max(512, 2 * at)) {
            if (file.startsWith(at, SIGNATURE)) {
                return at;
            }
        }
        return -1;
    }

    static Hdf5Storage open(RecordingFile file, long at) throws IOException, UnreadableException {
        if (file.size() - at < SUPERBLOCK_BYTES) {
            throw UnreadableException.truncated("it ends within its HDF5 header");
        }
        ByteBuffer header = file.read(at, SUPERBLOCK_BYTES);
        Superblock superblock = guarded(() -> Superblock.readSuperblock(header));
        // A user block that was put in front afterwards moves the whole file.
        long end = superblock.getEndOfFileAddress() - superblock.getBaseAddressByte() + at;
        if (end > file.size()) {
            throw UnreadableException.truncated("it has " + file.size() + " of " + end + " bytes");
        }
        if (superblock.getVersionOfSuperblock() >= 3 && (header.get(FLAGS_AT) & OPEN_FOR_WRITING) != 0) {
            throw new UnreadableException(
                    "The file is incomplete: its writer never closed it, or is still writing it. Export it again;"
                            + " if you know that it is whole, clear its flag with: h5clear -s FILE");
        }
        return guarded(() -> new Hdf5Storage(file, superblock, at, header));
    }

    /** jhdf meets a damaged structure with any unchecked exception, and one that contains itself by recursing. */
    static <T> T guarded(Call<T> call) throws UnreadableException {
        try {
            return call.run();
        } catch (RuntimeException | StackOverflowError e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                String message = String.valueOf(cause.getMessage());
                if (cause instanceof UncheckedIOException failure) {
                    throw failure;
                }
                if (cause instanceof UnreadableException refusal) {
                    throw refusal;
                }
                if (cause instanceof HdfChecksumMismatchException) {
                    throw UnreadableException.damaged("its HDF5 structure fails a checksum");
                }
                if (cause instanceof UnsupportedHdfException) {
                    throw new UnreadableException(
                            "The file is damaged, or uses an HDF5 feature that is not supported (" + message
                                    + "). Fetch it again, or export it with the library's default options.",
                            e);
                }
            }
            throw UnreadableException.damaged("its HDF5 structure cannot be followed");
        }
    }

    /** The next little-endian number. All ones give {@link #NOWHERE} only in eight bytes. */
    static long unsigned(ByteBuffer buffer, int bytes) {
        long value = 0;
        for (int i = 0; i < bytes; i++) {
            value |= (buffer.get() & 0xFFL) << (Byte.SIZE * i);
        }
        return value;
    }

    long root() {
        return root;
    }

    /** The next field, which is an address. */
    long address(ByteBuffer buffer) {
        long address = unsigned(buffer, getSizeOfOffsets());
        return address == -1L >>> (Long.SIZE - Byte.SIZE * getSizeOfOffsets()) ? NOWHERE : address;
    }

    /** The next field, which is a length. */
    long length(ByteBuffer buffer) {
        return unsigned(buffer, getSizeOfLengths());
    }

    /** A block that a checksum follows, positioned after its first {@code skip} bytes. */
    ByteBuffer verified(long address, long length, int skip) {
        ByteBuffer block = map(address, length + Integer.BYTES);
        ChecksumUtils.validateChecksum(block);
        return block.position(skip);
    }

    /** The size of a version 2 B-tree, which jhdf reads into memory whole. */
    long recordsInTree(long address) {
        return length(map(address + 18 + getSizeOfOffsets(), getSizeOfLengths()));
    }

    /** An object of a global heap, where most of a file's text shares one. */
    ByteBuffer heapObject(long address, int index) {
        if (heap == null || address != heapAddress) {
            heap = new GlobalHeap(this, address);
            heapAddress = address;
        }
        return heap.getObjectData(index);
    }

    @Override
    public ByteBuffer readBufferFromAddress(long address, int length) {
        return map(address, length);
    }

    @Override
    public ByteBuffer map(long address, long length) {
        return mapNoOffset(address < 0 ? address : address + base, length);
    }

    @Override
    public ByteBuffer mapNoOffset(long address, long length) {
        if (address < 0 || length < 0 || length > MAX_READ_BYTES || address > file.size() - length) {
            throw new HdfException("Outside the file");
        }
        // A sound file has each part read a few times at most.
        bytesRead += length;
        if (++reads > MAX_READS || bytesRead > 8 * file.size() + MAX_READ_BYTES) {
            throw new HdfException("Too many reads", UnreadableException.inTooManyPieces());
        }
        try {
            return file.read(address, (int) length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public long getUserBlockSize() {
        return base;
    }

    @Override
    public Superblock getSuperblock() {
        return superblock;
    }

    @Override
    public FileChannel getFileChannel() {
        throw new UnsupportedOperationException("Only jhdf's writer asks for the channel");
    }

    @Override
    public int getSizeOfOffsets() {
        return superblock.getSizeOfOffsets();
    }

    @Override
    public int getSizeOfLengths() {
        return superblock.getSizeOfLengths();
    }

    @Override
    public void close() {
        // The RecordingFile owns the channel.
    }

    @Override
    public long size() {
        return file.size();
    }

    @Override
    public boolean inMemory() {
        return true;
    }
}
