package dev.dragwatch.recording.format;

import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.table.Workbooks;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;

/** A file's bytes. A small file is read from disk once, and a large one in place. */
public final class RecordingFile implements Closeable {
    private static final int IN_MEMORY_BYTES = 16 << 20;
    private static final int BLOCK_BYTES = 1 << 16;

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

    /** An archive's entry. One that is large, or is an archive itself, lies in a temporary file until it is closed. */
    static RecordingFile of(InputStream entry, Limits limits) throws IOException {
        byte[] start = entry.readNBytes(IN_MEMORY_BYTES);
        RecordingFile small = new RecordingFile(null, false, start.length, limits);
        small.content = start;
        if (start.length < IN_MEMORY_BYTES && !small.isArchive()) {
            small.digest.update(start);
            small.hashed = start.length;
            return small;
        }
        Path copy = onTemporaryDisk(() -> Files.createTempFile("dragwatch-", ".entry"));
        try (OutputStream out = Files.newOutputStream(copy)) {
            long bytes = 0;
            for (byte[] block = start; block.length > 0; block = entry.readNBytes(BLOCK_BYTES)) {
                byte[] written = block;
                onTemporaryDisk(() -> {
                    out.write(written);
                    return copy;
                });
                bytes += block.length;
            }
            return new RecordingFile(copy, true, bytes, limits);
        } catch (IOException e) {
            Files.delete(copy);
            throw e;
        }
    }

    private interface Write {
        Path run() throws IOException;
    }

    private static Path onTemporaryDisk(Write write) throws TemporaryFolderException {
        try {
            return write.run();
        } catch (IOException e) {
            throw new TemporaryFolderException(e);
        }
    }

    /** The machine's fault, and not the file's. */
    public static final class TemporaryFolderException extends IOException {
        private TemporaryFolderException(IOException cause) {
            super(
                    "Java's temporary folder is missing, full or not writable, so this file cannot be unpacked. The file itself may be sound. Mend that folder, or set -Djava.io.tmpdir in JAVA_OPTS. The next run tries again.",
                    cause);
        }
    }

    public boolean isGzipped() throws IOException {
        return startsWith(0, "\u001f\u008b");
    }

    /** Of a gzipped file. Give what it throws to {@link #explainGzip}. */
    InputStream unpacked() throws IOException {
        return new GZIPInputStream(stream(0, size), BLOCK_BYTES) {
            private long total;
            private long packed;

            @Override
            protected void fill() throws IOException {
                super.fill();
                packed += len;
            }

            @Override
            public int read(byte[] into, int offset, int wanted) throws IOException {
                int count = super.read(into, offset, wanted);
                total += Math.max(0, count);
                try {
                    limits.checkUnpacked(total, packed);
                } catch (UnreadableException e) {
                    throw new IOException(e);
                }
                return count;
            }
        };
    }

    /** Returns only if the failure is not the gzip data's. */
    static void explainGzip(Exception failure) throws UnreadableException {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof UnreadableException refusal) {
                throw refusal;
            } else if (cause instanceof EOFException) {
                throw UnreadableException.truncated("its data ends early");
            } else if (cause instanceof ZipException) {
                throw UnreadableException.damaged("its gzip data fails the checksum or does not unpack");
            }
        }
    }

    /** Null for text. */
    private @Nullable RecordingFile gunzipped() throws IOException, UnreadableException {
        try (InputStream sample = unpacked();
                InputStream whole = unpacked()) {
            byte[] start = sample.readNBytes(BLOCK_BYTES);
            ForeignFormats.check(Arrays.copyOf(start, Math.min(start.length, ForeignFormats.BYTES)));
            return isBinary(ByteBuffer.wrap(start)) ? of(whole, limits) : null;
        } catch (IOException e) {
            explainGzip(e);
            throw e;
        }
    }

    public boolean isArchive() throws IOException {
        return startsWith(0, "PK\3\4") || startsWith(0, "PK\5\6");
    }

    /** Whether it is an archive that a spreadsheet has saved as .xlsx. */
    public boolean isWorkbook() throws IOException {
        if (!isArchive()) {
            return false;
        }
        try (ZipFile zip = new ZipFile(path().toFile())) {
            return zip.getEntry("xl/workbook.xml") != null;
        } catch (ZipException | EOFException | IllegalArgumentException damaged) {
            return false;
        }
    }

    /** A workbook's table as CSV. {@code knownName} tells a heading, by which the table is found. */
    public RecordingFile sheet(Predicate<String> knownName) throws IOException, UnreadableException {
        try (Reader text = Workbooks.asCsv(path(), knownName)) {
            inner = of(
                    ReaderInputStream.builder()
                            .setReader(text)
                            .setCharset(StandardCharsets.UTF_8)
                            .get(),
                    limits);
            inner.sheet = true;
            return inner;
        } catch (ConfigurationException e) {
            throw new UnreadableException(String.valueOf(e.getMessage()).replace(path().toString(), "The workbook"), e);
        }
    }

    boolean isSheet() {
        return sheet;
    }

    /** Of an archive. */
    Path path() {
        return Objects.requireNonNull(path);
    }

    /** The file made ready to be read, or what it holds if it is gzipped and no text. Call it once. */
    public RecordingFile content() throws IOException, UnreadableException {
        if (size == 0) {
            throw UnreadableException.notARecording("The file is truncated: it is empty. Copy it again in full.");
        }
        if (size <= IN_MEMORY_BYTES) {
            content = read(0, (int) size).array();
        }
        if (isGzipped()) {
            inner = gunzipped();
            if (inner != null && (inner.isArchive() || inner.isGzipped())) {
                throw new UnreadableException("The file is packed twice. Unpack it with gunzip.");
            }
            return inner == null ? this : inner.content();
        }
        return this;
    }

    /** Enough of its start to show any signature. */
    byte[] start() throws IOException {
        return stream(0, size).readNBytes(ForeignFormats.BYTES);
    }

    /** Whether its first bytes have some that no text has, or end in erased memory. */
    public boolean isBinary() throws IOException {
        return isBinary(read(0, (int) Math.min(size, BLOCK_BYTES)));
    }

    private static boolean isBinary(ByteBuffer sample) {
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
