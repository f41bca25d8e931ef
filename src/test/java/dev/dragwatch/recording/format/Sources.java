package dev.dragwatch.recording.format;

import dev.dragwatch.recording.Formats;
import dev.dragwatch.recording.file.Limits;
import dev.dragwatch.recording.file.RecordingFile;
import dev.dragwatch.recording.file.UnreadableException;
import dev.dragwatch.recording.format.frames.FrameLayout;
import dev.dragwatch.recording.time.Timing;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.zip.GZIPInputStream;

/** Reads a file's channels as they are stored, before any cleaning. */
public final class Sources {
    /** A channel's samples, and when each was taken. */
    record Samples(double[] times, double[] values, Source.Description description) {}

    interface Use<T> {
        T of(Source source) throws IOException, UnreadableException;
    }

    private static final class Plain implements Formats.Hints {
        @Override
        public Charset legacyEncoding() {
            return StandardCharsets.ISO_8859_1;
        }

        @Override
        public boolean isName(String cell) {
            return cell.equals("X");
        }

        @Override
        public boolean isUnit(String cell) {
            return cell.equals("ft");
        }

        @Override
        public FrameLayout frame(int wordsPerSecond, String packing) throws UnreadableException {
            throw new UnreadableException("No frame");
        }

        @Override
        public Instant start() {
            return null;
        }
    }

    private Sources() {}

    /** Unpacks a file that make_fixtures.py wrote. */
    static Path fixture(String version, Path folder) throws IOException {
        try (InputStream packed =
                new GZIPInputStream(Sources.class.getResourceAsStream("/recording/" + version + ".h5.gz"))) {
            return Files.write(folder.resolve(version + ".h5"), packed.readAllBytes());
        }
    }

    static <T> T with(Path path, Limits limits, Use<T> use) throws IOException, UnreadableException {
        try (RecordingFile file = RecordingFile.open(path, limits)) {
            return use.of(Formats.open(file, new Plain()));
        }
    }

    static Samples read(Path path, String name) throws IOException, UnreadableException {
        return with(path, Limits.DEFAULTS, source -> read(source, source.names().indexOf(name)));
    }

    static Samples read(Source source, int channel) throws IOException, UnreadableException {
        Timing timing = new Timing(List.of(), List.of(), null, null);
        DoubleStream.Builder times = DoubleStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        Source.Description description = source.describe(channel, timing);
        if (description.problem().isEmpty()) {
            Source.Sink sink = (time, value) -> {
                times.add(time);
                values.add(value);
            };
            source.read(List.of(new Source.Tap(channel, sink)), timing, new ArrayList<>());
            if (source.mustReadAgain()) {
                return read(source, channel);
            }
        }
        return new Samples(times.build().toArray(), values.build().toArray(), description);
    }

    /** A copy with a few bytes changed, or a stretch zeroed, cut off, taken out or repeated. */
    public static byte[] damaged(byte[] sound, SplittableRandom random) {
        byte[] bytes = sound.clone();
        // Half the damage goes near the start, where most of the structure is.
        int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(bytes.length, 4096));
        int length = Math.min(bytes.length - at, 1 << random.nextInt(12));
        switch (random.nextInt(6)) {
            case 0 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
            case 1 -> random.ints(20, 0, bytes.length).forEach(i -> bytes[i] = (byte) (sound[i] * 31 + at));
            case 2 -> Arrays.fill(bytes, at, at + length, (byte) 0);
            case 3 -> Arrays.fill(bytes, at, at + Math.min(length, 8), (byte) -1);
            case 4 -> System.arraycopy(sound, random.nextInt(bytes.length - length + 1), bytes, at, length);
            default -> {
                return Arrays.copyOf(bytes, at);
            }
        }
        return bytes;
    }
}
