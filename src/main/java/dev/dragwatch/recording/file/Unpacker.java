package dev.dragwatch.recording.file;

import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.table.Workbooks;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.input.ReaderInputStream;

/** Gets at what a file holds: through gzip, from a workbook, or from an archive's entry. */
public final class Unpacker {
    private static final int BLOCK_BYTES = RecordingFile.BLOCK_BYTES;

    private Unpacker() {}

    /** The file made ready to be read; or a workbook's table as CSV; or what it holds if it is gzipped and no text. {@code knownName} tells a table's heading. Call it once. */
    public static RecordingFile content(RecordingFile file, Predicate<String> knownName)
            throws IOException, UnreadableException {
        return gunzipped(isWorkbook(file) ? sheet(file, knownName) : file);
    }

    private static RecordingFile gunzipped(RecordingFile file) throws IOException, UnreadableException {
        if (file.size() == 0) {
            throw UnreadableException.notARecording("The file is truncated: it is empty. Copy it again in full.");
        }
        file.load();
        if (!isGzipped(file)) {
            return file;
        }
        RecordingFile inner;
        try (InputStream sample = unpacked(file);
                InputStream whole = unpacked(file)) {
            byte[] start = sample.readNBytes(BLOCK_BYTES);
            ForeignFormats.check(Arrays.copyOf(start, Math.min(start.length, ForeignFormats.BYTES)));
            // Text is streamed.
            if (!RecordingFile.isBinary(ByteBuffer.wrap(start))) {
                return file;
            }
            inner = file.holding(entry(whole, file.limits()), false);
        } catch (IOException e) {
            explainGzip(e);
            throw e;
        }
        if (isArchive(inner) || isGzipped(inner)) {
            throw new UnreadableException("The file is packed twice. Unpack it with gunzip.");
        }
        return gunzipped(inner);
    }

    private static RecordingFile sheet(RecordingFile file, Predicate<String> knownName)
            throws IOException, UnreadableException {
        try (Reader text = Workbooks.asCsv(file.path(), knownName)) {
            return file.holding(
                    entry(
                            ReaderInputStream.builder()
                                    .setReader(text)
                                    .setCharset(StandardCharsets.UTF_8)
                                    .get(),
                            file.limits()),
                    true);
        } catch (ConfigurationException e) {
            throw new UnreadableException(
                    String.valueOf(e.getMessage()).replace(file.path().toString(), "The workbook"), e);
        }
    }

    /** An archive's entry. One that is large, or is an archive itself, lies in a temporary file until it is closed. */
    static RecordingFile entry(InputStream entry, Limits limits) throws IOException {
        byte[] start = entry.readNBytes(RecordingFile.IN_MEMORY_BYTES);
        RecordingFile small = start.length < RecordingFile.IN_MEMORY_BYTES ? RecordingFile.of(start, limits) : null;
        if (small != null && !isArchive(small)) {
            return small;
        }
        Path copy = onTemporaryDisk(() -> Files.createTempFile("dragwatch-", ".entry"));
        try (OutputStream out = Files.newOutputStream(copy)) {

            for (byte[] block = start; block.length > 0; block = entry.readNBytes(BLOCK_BYTES)) {
                byte[] written = block;
                onTemporaryDisk(() -> {
                    out.write(written);
                    return copy;
                });
            }
            return RecordingFile.temporary(copy, limits);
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

    public static boolean isGzipped(RecordingFile file) throws IOException {
        return file.startsWith(0, "\u001f\u008b");
    }

    /** Of a gzipped file. Give what it throws to {@link #explainGzip}. */
    public static InputStream unpacked(RecordingFile file) throws IOException {
        return new GZIPInputStream(file.stream(0, file.size()), BLOCK_BYTES) {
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
                    file.limits().checkUnpacked(total, packed);
                } catch (UnreadableException e) {
                    throw new IOException(e);
                }
                return count;
            }
        };
    }

    /** Returns only if the failure is not the gzip data's. */
    public static void explainGzip(Exception failure) throws UnreadableException {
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

    public static boolean isArchive(RecordingFile file) throws IOException {
        return file.startsWith(0, "PK\3\4") || file.startsWith(0, "PK\5\6");
    }

    /** Whether it is an archive that a spreadsheet has saved as .xlsx. */
    public static boolean isWorkbook(RecordingFile file) throws IOException {
        if (!isArchive(file)) {
            return false;
        }
        try (ZipFile zip = new ZipFile(file.path().toFile())) {
            return zip.getEntry("xl/workbook.xml") != null;
        } catch (ZipException | EOFException | IllegalArgumentException damaged) {
            return false;
        }
    }
}
