package dev.dragwatch.recording.format.hdf5;

import dev.dragwatch.input.Dates;
import dev.dragwatch.recording.format.BinaryNumbers;
import dev.dragwatch.recording.format.Limits;
import dev.dragwatch.recording.format.RowClock;
import dev.dragwatch.recording.format.Source;
import dev.dragwatch.recording.format.UnreadableException;
import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An HDF5 file whose channels each carry their rate and unit as attributes. */
public final class Hdf5Source implements Source {
    /** Samples may be stored as a row for each second, or for each ARINC 717 frame of four. */
    private static final int FRAME_SECONDS = 4;

    private static final String[] RATE = {"frequency", "rate", "samplerate", "samplingrate", "samplingfrequency"};
    /** The tail and the start are looked for this far, which takes in the root and the groups next to it. */
    private static final int FOLDERS_WITH_IDENTITY = 8;

    /**
     * A sample is {@code scale} times the stored number plus {@code add}, unless that is {@code missing}.
     *
     * @param rows 1, or the number of rows where each second is a column, as MATLAB and Fortran store a matrix
     */
    private record Coding(
            Hdf5Array data, double rateHz, double offsetS, double scale, double add, double missing, int rows) {}

    private final Hdf5Storage storage;
    private final Limits limits;
    private final List<Hdf5Listing.ChannelNode> channels;
    private final Map<Integer, Coding> codings = new HashMap<>();
    private final String tail;
    private final @Nullable Instant start;
    private long unpacked;

    public Hdf5Source(Hdf5Storage storage, Limits limits) throws UnreadableException {
        this.storage = storage;
        this.limits = limits;
        Hdf5Listing listing = Hdf5Storage.guarded(() -> new Hdf5Listing(storage, limits));
        channels = listing.channels();
        Hdf5Attributes attributes = Hdf5Storage.guarded(() -> new Hdf5Attributes(listing.folders().stream()
                .limit(FOLDERS_WITH_IDENTITY)
                .map(this::node)
                .toList()));
        String stated = Hdf5Storage.guarded(() -> attributes.text("tail", "tailmark", "tailnumber", "registration"));
        tail = stated.endsWith(".0") ? stated.replaceFirst("^(\\d+)\\.0$", "$1") : stated;
        start = Hdf5Storage.guarded(() -> start(attributes)).orElse(null);
    }

    @Override
    public String layout() {
        return channels.stream().anyMatch(Hdf5Listing.ChannelNode::grouped) ? "POLARIS HDF5" : "HDF5";
    }

    @Override
    public List<String> names() {
        return channels.stream().map(Hdf5Listing.ChannelNode::path).toList();
    }

    @Override
    public @Nullable String tail() {
        return tail.isEmpty() ? null : tail;
    }

    @Override
    public @Nullable Instant start() {
        return start;
    }

    @Override
    public Description describe(int index) throws UnreadableException {
        return Hdf5Storage.guarded(() -> describe(index, channels.get(index)));
    }

    @Override
    public void read(List<Tap> taps, Timing timing, List<String> notes) throws UnreadableException {
        double[] block = new double[Sink.BLOCK];
        for (Tap tap : taps) {
            Hdf5Listing.ChannelNode channel = channels.get(tap.channel());
            Coding coding = Objects.requireNonNull(codings.get(tap.channel()));
            Hdf5Array.Elements data = elements(channel.path(), coding.data());
            applyMasks(channel, data.numbers().count(), data.unwritten());
            send(data.numbers(), data.unwritten(), coding, block, tap.sink());
        }
    }

    private static void send(BinaryNumbers values, BitSet invalid, Coding coding, double[] block, Sink sink) {
        boolean plain = invalid.isEmpty()
                && coding.rows() == 1
                && coding.scale() == 1
                && coding.add() == 0
                && Double.isNaN(coding.missing());
        int columns = values.count() / coding.rows();
        for (int first = 0; first < values.count(); first += block.length) {
            int count = Math.min(block.length, values.count() - first);
            if (plain) {
                values.copy(first, block, count);
            } else {
                for (int i = 0; i < count; i++) {
                    int at = coding.rows() == 1
                            ? first + i
                            : (first + i) % coding.rows() * columns + (first + i) / coding.rows();
                    double value = values.get(at);
                    block[i] = invalid.get(at) || value == coding.missing()
                            ? Double.NaN
                            : value * coding.scale() + coding.add();
                }
            }
            sink.acceptEven(coding.offsetS() + first / coding.rateHz(), coding.rateHz(), block, count);
        }
    }

    private static Optional<Instant> start(Hdf5Attributes attributes) {
        for (String key : List.of("starttime", "starttimestamp", "timestamp")) {
            Optional<Instant> start = Dates.instant(attributes.text(key))
                    .or(() -> Optional.ofNullable(RowClock.epoch(attributes.number(Double.NaN, key))));
            if (start.isPresent()) {
                return start;
            }
        }
        return Optional.empty();
    }

    private Description describe(int index, Hdf5Listing.ChannelNode channel) throws UnreadableException {
        if (channel.data() == Hdf5Storage.NOWHERE) {
            return Description.unusable(
                    "is an external link, and other files are never read. Export one self-contained file");
        }
        Hdf5Node node = node(channel.data());
        Hdf5Array data = new Hdf5Array(node);
        String problem = data.problem();
        for (long mask : channel.masks()) {
            problem = problem.isEmpty() ? new Hdf5Array(node(mask)).problem() : problem;
        }
        if (!problem.isEmpty()) {
            return Description.unusable(problem);
        }
        Hdf5Attributes attributes =
                new Hdf5Attributes(channel.grouped() ? List.of(node(channel.group()), node) : List.of(node));
        if (attributes.flag("invalid")) {
            return Description.unusable("is marked invalid in the file");
        }
        // Some writers gather the channels of one rate in a group. The root's rate may be no more than the usual one.
        double rate = (attributes.text(RATE).isEmpty() && channel.group() != storage.root()
                        ? new Hdf5Attributes(List.of(node(channel.group())))
                        : attributes)
                .number(Double.NaN, RATE);
        if (!(rate > 0 && Double.isFinite(rate))) {
            return Description.unusable("has no attribute 'frequency' with its samples per second. Add it");
        }
        double offset = attributes.number(0, "offset", "supfoffset");
        double scale = attributes.number(1, "scalefactor", "scale");
        double add = attributes.number(0, "addoffset");
        if (!Double.isFinite(offset + scale + add)) {
            return Description.unusable(
                    "has an attribute 'offset', 'scale_factor' or 'add_offset' that is not a number");
        }
        long[] sides = Arrays.stream(data.shape()).filter(side -> side != 1).toArray();
        boolean byRow = sides.length < 2 || sides[1] == rate || sides[1] == FRAME_SECONDS * rate;
        if (sides.length > 2 || !(byRow || sides[0] == rate)) {
            return Description.unusable("has the shape " + Arrays.toString(sides)
                    + ", which is neither a vector nor a row for each second. Export it as a vector");
        }
        limits.checkSamples(channel.path(), Hdf5Array.count(sides));
        limits.checkDuration(channel.path(), Math.abs(offset) + Hdf5Array.count(sides) / rate);
        double missing = attributes.number(Double.NaN, "fillvalue", "missingvalue");
        codings.put(index, new Coding(data, rate, offset, scale, add, missing, byRow ? 1 : (int) sides[0]));
        return new Description(attributes.text("units", "unit"), rate, "");
    }

    private void applyMasks(Hdf5Listing.ChannelNode channel, int count, BitSet invalid) throws UnreadableException {
        for (long mask : channel.masks()) {
            BinaryNumbers flags = elements(
                            "the mask of " + channel.path(), Hdf5Storage.guarded(() -> new Hdf5Array(node(mask))))
                    .numbers();
            if (flags.count() == 1 && flags.get(0) != 0) {
                // NumPy keeps a single flag when it holds for all.
                invalid.set(0, count);
            } else if (flags.count() > 1 && count > 0) {
                if (flags.count() % count != 0) {
                    throw UnreadableException.damaged("the mask of " + channel.path() + " is not as long as its data");
                }
                int columns = flags.count() / count;
                for (int i = 0; i < count * columns; i++) {
                    if (flags.get(i) != 0) {
                        invalid.set(i / columns);
                    }
                }
            }
        }
    }

    private Hdf5Array.Elements elements(String name, Hdf5Array array) throws UnreadableException {
        Hdf5Array.Elements elements = Hdf5Storage.guarded(() -> array.read(name, limits));
        unpacked += elements.numbers().bytes().limit();
        limits.checkUnpacked(unpacked);
        return elements;
    }

    private Hdf5Node node(long address) {
        return new Hdf5Node(storage, address);
    }
}
