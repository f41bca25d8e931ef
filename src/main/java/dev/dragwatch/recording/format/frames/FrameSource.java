package dev.dragwatch.recording.format.frames;

import dev.dragwatch.recording.file.Limits;
import dev.dragwatch.recording.file.RecordingFile;
import dev.dragwatch.recording.file.UnreadableException;
import dev.dragwatch.recording.format.RecordingFormat;
import dev.dragwatch.recording.format.Source;
import dev.dragwatch.recording.format.frames.WordStream.Packing;
import dev.dragwatch.recording.format.frames.WordStream.Place;
import dev.dragwatch.recording.time.RecordedClock;
import dev.dragwatch.recording.time.RowTimeline;
import dev.dragwatch.recording.time.Timing;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A recorder's download. Only the words that its map names are decoded, a day of them at a time. */
public final class FrameSource implements Source {
    /** Longer than any flight. */
    private static final int WINDOW_S = 86_400;

    // The first sync is looked for this far, in a file that has bytes which no text has.
    private static final long LONGEST_HEADER_BYTES = 4 << 20;
    private static final int SAMPLE_BYTES = 1 << 16;
    private static final int ARINC_767_SYNC = 0xEB90;

    private static final int[] RATES = IntStream.iterate(
                    FrameLayout.FEWEST_WORDS, rate -> rate <= FrameLayout.MOST_WORDS, rate -> 2 * rate)
            .toArray();

    /** What all windows share. */
    private record Download(
            String layout,
            FrameLayout frame,
            Subframes subframes,
            RowTimeline.Placed placed,
            @Nullable Instant start,
            List<String> notes) {}

    private final Download download;
    private final List<String> names;
    private final int from;

    private FrameSource(Download download, int from) {
        this.download = download;
        this.from = from;
        names = download.frame().parameters().keySet().stream().sorted().toList();
    }

    /** Words tell nothing of what they are. */
    public interface Frames {
        /** The frame of raw words at this rate. */
        FrameLayout frame(int wordsPerSecond, String packing) throws UnreadableException;

        /** What the file's name gives. */
        @Nullable
        Instant start();
    }

    public static RecordingFormat format(Frames hints) {
        return file -> open(file, hints);
    }

    private static Optional<Source> open(RecordingFile file, Frames hints) throws IOException, UnreadableException {
        ByteBuffer sample = file.read(0, (int) Math.min(file.size(), SAMPLE_BYTES));
        if (!file.isBinary()) {
            return Optional.empty();
        }
        if (isArinc767(sample)) {
            throw new UnreadableException(
                    "This is a download in ARINC 767 frames, as the 787 records, which is not read. Export it from your flight-data system as CSV, HDF5 or Parquet.");
        }
        WordStream stream = new WordStream(file);
        for (long bit = 0;
                bit < Byte.SIZE * Math.min(file.size(), LONGEST_HEADER_BYTES);
                bit += Byte.SIZE * SAMPLE_BYTES) {
            for (Packing packing : Packing.ALL) {
                Place first = stream.find(packing, RATES, bit, bit + Byte.SIZE * SAMPLE_BYTES);
                if (first != null) {
                    return Optional.of(open(stream, packing, first, file.limits(), hints));
                }
            }
        }
        return Optional.empty();
    }

    /** Each of its frames begins with a sync word and its own length, so four in a row are no chance. */
    private static boolean isArinc767(ByteBuffer sample) {
        ByteBuffer bytes = sample.duplicate().order(ByteOrder.BIG_ENDIAN);
        return IntStream.range(0, bytes.limit()).anyMatch(start -> {
            int frames = 0;
            for (int at = start;
                    frames < 4
                            && at + Integer.BYTES <= bytes.limit()
                            && bytes.getChar(at) == ARINC_767_SYNC
                            && bytes.getChar(at + 2) > 0;
                    at += bytes.getChar(at + 2)) {
                frames++;
            }
            return frames == 4;
        });
    }

    private static Source open(WordStream stream, Packing packing, Place first, Limits limits, Frames hints)
            throws UnreadableException {
        int rate = stream.rate(packing, first, RATES);
        FrameLayout frame = hints.frame(rate, packing.words());
        Subframes subframes = new Subframes(stream, packing, first, frame, limits);
        FrameTimes times = new FrameTimes(subframes, frame, hints.start());
        List<String> notes = new ArrayList<>();
        RowTimeline.Placed placed = RowTimeline.of(times.times(), subframes::hashes, null, new ArrayList<>());
        if (subframes.losses() > 0) {
            notes.add(
                    "The download loses its sync " + subframes.losses() + " times, and those subframes are left out.");
        }
        if (subframes.repeats() > 0) {
            notes.add("Skipped subframes that come again: " + subframes.repeats() + ".");
        }
        if (!times.isDated()) {
            notes.add(
                    "The frames have no clock that can be read, so starts are counted from the file's name, without the pauses.");
        }
        Instant start =
                times.isDated() ? Instant.ofEpochSecond((long) placed.clock().first()) : null;
        return new FrameSource(
                new Download(
                        "ARINC 717 at " + rate + " words a second, " + packing.words(),
                        frame,
                        subframes,
                        placed,
                        start,
                        notes),
                0);
    }

    @Override
    public String layout() {
        return download.layout();
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public Description describe(int channel, Timing timing) {
        return new Description("", Double.NaN, "");
    }

    @Override
    public void read(List<Tap> taps, Timing timing, List<String> notes) {
        notes.addAll(download.notes());
        List<FrameDecoder> decoders = taps.stream()
                .map(tap -> new FrameDecoder(
                        Objects.requireNonNull(download.frame().parameters().get(names.get(tap.channel()))),
                        download.subframes(),
                        download.frame().wordsPerSecond()))
                .toList();
        int[] rows = download.placed().rows();
        for (int turn = 0; turn < rows.length; turn++) {
            double second = download.placed().seconds()[turn] - from;
            for (int i = 0; second >= 0 && second < WINDOW_S && i < taps.size(); i++) {
                decoders.get(i).decode(rows[turn], second, taps.get(i).sink());
            }
        }
    }

    @Override
    public RecordedClock clock() {
        return download.placed().clock().from(from);
    }

    @Override
    public boolean isDownload() {
        return true;
    }

    @Override
    public Optional<Source> windowFrom(int second) {
        double[] seconds = download.placed().seconds();
        return seconds[seconds.length - 1] < from + WINDOW_S
                ? Optional.empty()
                : Optional.of(new FrameSource(download, from + Math.min(second, WINDOW_S)));
    }

    @Override
    public @Nullable Instant start() {
        return download.start();
    }
}
