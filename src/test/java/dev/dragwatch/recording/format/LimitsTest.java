package dev.dragwatch.recording.format;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dragwatch.recording.file.Limits;
import dev.dragwatch.recording.file.UnreadableException;
import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableGroup;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each limit refuses a file by its name, before the work that it guards against. */
class LimitsTest {
    @TempDir
    Path folder;

    @Test
    void aFileOverTheSizeLimitIsNotOpened() throws IOException {
        Path file = folder.resolve("large.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength((1 << 20) + 1);
        }
        assertRefused(file, new Limits(1, 8192, 300, 48, 10_000, 5_000_000, 16, 10_000), "max-file-mb");
    }

    @Test
    void aGzipBombIsRefusedByItsSizeOrItsRatio() throws IOException {
        // Members of a gzip file follow each other, so a bomb of 4 GB costs one megabyte of packing.
        byte[] megabyte = gzip(("0," + " ".repeat(1 << 16) + "\n").repeat(16));
        Path file = folder.resolve("bomb.csv.gz");
        try (OutputStream out = Files.newOutputStream(file)) {
            out.write(gzip("time,X\n"));
            for (int i = 0; i < 4096; i++) {
                out.write(megabyte);
            }
        }
        assertRefused(file, new Limits(8192, 2, 300, 48, 10_000, 5_000_000, 16, 10_000), "max-unpacked-mb");
        assertRefused(file, Limits.DEFAULTS, "max-packing-ratio");
    }

    @Test
    void aTableThatIsTooLongOrTooWideIsRefused() throws IOException {
        String rows = IntStream.range(0, 2000).mapToObj(i -> 100 * i + ",1\n").collect(Collectors.joining());
        assertRefused(Files.writeString(folder.resolve("long.csv"), "time,X\n" + rows), Limits.DEFAULTS, "max-hours");
        assertRefused(
                Files.writeString(folder.resolve("wide.csv"), "time,X" + ",p".repeat(20_000)),
                Limits.DEFAULTS,
                "max-channels");
        assertRefused(
                Files.writeString(folder.resolve("cell.csv"), "time,X\n0,1\n1," + "9".repeat(3 << 20)),
                Limits.DEFAULTS,
                "far too long");
    }

    @Test
    void hdf5ThatIsTooDeepOrTooWideIsRefused() throws IOException {
        Path file = folder.resolve("deep.h5");
        try (WritableHdfFile hdf = HdfFile.write(file)) {
            WritableGroup group = hdf;
            for (int depth = 0; depth < 17; depth++) {
                group = group.putGroup("g");
            }
        }
        assertRefused(file, Limits.DEFAULTS, "max-nesting");
        assertRefused(
                Sources.fixture("latest", folder),
                new Limits(8192, 8192, 300, 48, 20, 5_000_000, 16, 10_000),
                "max-channels");
    }

    private static void assertRefused(Path file, Limits limits, String cause) {
        assertThatThrownBy(() -> Sources.with(file, limits, source -> Sources.read(source, 1)))
                .isInstanceOf(UnreadableException.class)
                .hasMessageContaining(cause);
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }
}
