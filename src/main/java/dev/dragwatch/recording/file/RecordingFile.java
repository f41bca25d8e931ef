package dev.dragwatch.recording.file;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A file's bytes. A small file is read from disk once, and a large one in place. */
public final class RecordingFile implements Closeable {
    static final int IN_MEMORY_BYTES = 16 << 20;
    static final int BLOCK_BYTES = 1 << 16;

    private final @Nullable FileChannel channel;
    private final @Nullable Path path;
    private final boolean temporary;
    private final long size;
    private final Limits limits;
    private final MessageDigest digest = newDigest();
    private long hashed;
    private byte @Nullable [] content;
    /** What a gzipped file holds, unless that is text, which is streamed; or a workbook's table. */
    private @Nullable RecordingFile inner;

    private boolean sheet;

    private RecordingFile(@Nullable Path path, boolean temporary, long size, Limits limits) throws IOException {
        this.path = path;
        this.temporary = temporary;
        channel = path == null ? null : FileChannel.open(path);
        this.size = size;
        this.limits = limits;
    }

    public static RecordingFile open(Path file, Limits limits) throws IOException, UnreadableException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        // Opening a pipe or a device could wait for ever.
        if (!attributes.isRegularFile()) {
            throw new UnreadableException("This is not an ordinary file. Put the recording itself in its place.");
        }
        if (attributes.size() > limits.maxFileMb() * Limits.MEGABYTE) {
            throw UnreadableException.overLimit(
                    "The file is " + -Math.floorDiv(-attributes.size(), Limits.MEGABYTE) + " MB",
                    "max-file-mb",
                    limits.maxFileMb());
        }
        return new RecordingFile(file, false, attributes.size(), limits);
    }

    /** Bytes that are already in memory. */
    static RecordingFile of(byte[] bytes, Limits limits) throws IOException {
        RecordingFile file = new RecordingFile(null, false, bytes.length, limits);
        file.content = bytes;
        file.digest.update(bytes);
        file.hashed = bytes.length;
        return file;
    }

    /** It is deleted when it is closed. */
    static RecordingFile temporary(Path file, Limits limits) throws IOException {
        return new RecordingFile(file, true, Files.size(file), limits);
    }

    /** Reads a small file into memory. */
    void load() throws IOException {
        if (size <= IN_MEMORY_BYTES && content == null) {
            content = read(0, (int) size).array();
        }
    }

    /** Gives what was unpacked from it, which is closed with it. */
    RecordingFile holding(RecordingFile unpacked, boolean isSheet) {
        inner = unpacked;
        unpacked.sheet = isSheet;
        return unpacked;
    }

    public boolean isSheet() {
        return sheet;
    }

    /** Of an archive. */
    Path path() {
        return Objects.requireNonNull(path);
    }

    /** Enough of its start to show any signature. */
    public byte[] start() throws IOException {
        return stream(0, size).readNBytes(ForeignFormats.BYTES);
    }

    /** Whether its first bytes have some that no text has, or end in erased memory. */
    public boolean isBinary() throws IOException {
        return isBinary(read(0, (int) Math.min(size, BLOCK_BYTES)));
    }

    static boolean isBinary(ByteBuffer sample) {
        return (sample.limit() == BLOCK_BYTES
                        && sample.getLong(BLOCK_BYTES - Long.BYTES) == sample.get(BLOCK_BYTES - 1))
                || IntStream.range(0, sample.limit()).anyMatch(i -> sample.get(i) > 0 && sample.get(i) < '\t');
    }

    public Limits limits() {
        return limits;
    }

    public long size() {
        return size;
    }

    /** Reads only what has not been read in order already. Call it once. */
    public String sha256() throws IOException {
        while (hashed < size) {
            read(hashed, (int) Math.min(BLOCK_BYTES, size - hashed));
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() throws IOException {
        if (inner != null) {
            inner.close();
        }
        if (channel != null) {
            channel.close();
        }
        if (temporary) {
            Files.deleteIfExists(path());
        }
    }

    public boolean startsWith(long at, String latin1) throws IOException {
        return at + latin1.length() <= size
                && read(at, latin1.length()).equals(ByteBuffer.wrap(latin1.getBytes(StandardCharsets.ISO_8859_1)));
    }

    /** A little-endian buffer of a range that lies within the file. */
    public ByteBuffer read(long at, int length) throws IOException {
        if (content != null) {
            return ByteBuffer.wrap(content, (int) at, length).slice().order(ByteOrder.LITTLE_ENDIAN);
        }
        ByteBuffer buffer = ByteBuffer.allocate(length);
        while (buffer.position() < length) {
            // The JDK copies through a native buffer as large as the request, and keeps it for each thread.
            buffer.limit(Math.min(length, buffer.position() + 16 * BLOCK_BYTES));
            if (Objects.requireNonNull(channel).read(buffer, at + buffer.position()) < 0) {
                throw new EOFException("it shrank while it was read");
            }
        }
        if (at <= hashed && hashed < at + length) {
            digest.update(buffer.array(), (int) (hashed - at), (int) (at + length - hashed));
            hashed = at + length;
        }
        return buffer.flip().order(ByteOrder.LITTLE_ENDIAN);
    }

    /** A range as a stream. Closing it leaves the file open. */
    public InputStream stream(long from, long length) {
        if (content != null) {
            return new ByteArrayInputStream(content, (int) from, (int) length);
        }
        return new InputStream() {
            private long done;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
            }

            @Override
            public int read(byte[] into, int offset, int wanted) throws IOException {
                if (done == length) {
                    return -1;
                }
                int count = (int) Math.min(Math.min(wanted, BLOCK_BYTES), length - done);
                RecordingFile.this.read(from + done, count).get(into, offset, count);
                done += count;
                return count;
            }

            @Override
            public int available() {
                return (int) Math.min(BLOCK_BYTES, length - done);
            }
        };
    }
}
