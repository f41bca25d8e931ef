package dev.dragwatch.recording.format;

import io.jhdf.HdfFile;
import io.jhdf.Superblock;
import io.jhdf.exceptions.HdfException;
import io.jhdf.storage.HdfBackingStorage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/**
 * What jhdf reads through. Its own storage believes every address and length in a file; this one keeps them within the
 * file, and ends a walk that goes round in circles.
 */
final class Hdf5Storage implements HdfBackingStorage {
    private static final String SIGNATURE = "\u0089HDF\r\n\u001a\n";
    private static final int SUPERBLOCK_BYTES = 256;
    private static final int MAX_READS = 1_000_000;
    private static final int MAX_READ_BYTES = 64 << 20;

    // jhdf takes a storage only through a private constructor. Every HDF5 test fails if an upgrade removes it.
    private static final Constructor<HdfFile> OPEN = constructor();

    private final RecordingFile file;
    private final Superblock superblock;
    private int reads;
    private long bytesRead;

    /** A call into jhdf. */
    interface Call<T> {
        T run() throws UnreadableException;
    }

    private Hdf5Storage(RecordingFile file, Superblock superblock) {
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

    static HdfFile open(RecordingFile file, long at) throws IOException, UnreadableException {
        if (file.size() - at < SUPERBLOCK_BYTES) {
            throw UnreadableException.truncated("it ends within its HDF5 header");
        }
        ByteBuffer header = file.read(at, SUPERBLOCK_BYTES);
        Superblock superblock = guarded(() -> Superblock.readSuperblock(header));
        if (superblock.getBaseAddressByte() != at) {
            throw UnreadableException.damaged("its HDF5 header is not where it says");
        }
        if (superblock.getEndOfFileAddress() > file.size()) {
            throw UnreadableException.truncated(
                    "it has " + file.size() + " of " + superblock.getEndOfFileAddress() + " bytes");
        }
        return guarded(() -> {
            try {
                return OPEN.newInstance(new Hdf5Storage(file, superblock));
            } catch (InvocationTargetException e) {
                throw new HdfException("Cannot open the root group", e.getCause());
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("jhdf has changed", e);
            }
        });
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
                if (message.contains("External Data Files") || message.contains("Virtual storage")) {
                    throw new UnreadableException(
                            "The file has a dataset with " + (message.contains("Virtual") ? "virtual" : "external")
                                    + " storage. Data in other files is never read: export it as one self-contained file.",
                            e);
                }
                if (cause instanceof io.jhdf.exceptions.HdfChecksumMismatchException) {
                    throw UnreadableException.damaged("its HDF5 structure fails a checksum");
                }
                if (cause instanceof io.jhdf.exceptions.UnsupportedHdfException) {
                    throw new UnreadableException(
                            "The file is damaged, or uses an HDF5 feature that is not supported (" + message
                                    + "). Fetch it again, or rewrite it with: h5repack IN OUT",
                            e);
                }
            }
            throw UnreadableException.damaged("its HDF5 structure cannot be followed");
        }
    }

    @Override
    public ByteBuffer readBufferFromAddress(long address, int length) {
        return map(address, length);
    }

    @Override
    public ByteBuffer map(long address, long length) {
        return mapNoOffset(address + superblock.getBaseAddressByte(), length);
    }

    @Override
    public ByteBuffer mapNoOffset(long address, long length) {
        if (address < 0 || length < 0 || length > MAX_READ_BYTES || address > file.size() - length) {
            throw new HdfException("Outside the file");
        }
        // A sound file has each part read a few times at most.
        bytesRead += length;
        if (++reads > MAX_READS || bytesRead > 8 * file.size() + MAX_READ_BYTES) {
            throw new HdfException("Too many reads");
        }
        try {
            return file.read(address, (int) length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public long getUserBlockSize() {
        return superblock.getBaseAddressByte();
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

    /** True makes jhdf refuse to open another file. */
    @Override
    public boolean inMemory() {
        return true;
    }

    private static Constructor<HdfFile> constructor() {
        try {
            Constructor<HdfFile> constructor = HdfFile.class.getDeclaredConstructor(HdfBackingStorage.class);
            constructor.setAccessible(true);
            return constructor;
        } catch (NoSuchMethodException e) {
            throw new LinkageError("jhdf has changed", e);
        }
    }
}
