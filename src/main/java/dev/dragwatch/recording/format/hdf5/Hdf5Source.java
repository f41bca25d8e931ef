package dev.dragwatch.recording.format.hdf5;

import dev.dragwatch.input.Dates;
import dev.dragwatch.input.DecimalMark;
import dev.dragwatch.recording.file.Limits;
import dev.dragwatch.recording.file.RecordingFile;
import dev.dragwatch.recording.file.UnreadableException;
import dev.dragwatch.recording.format.BinaryNumbers;
import dev.dragwatch.recording.format.Source;
import dev.dragwatch.recording.format.hdf5.Hdf5Listing.ChannelNode;
import dev.dragwatch.recording.time.RecordedClock;
import dev.dragwatch.recording.time.RowTimeline;
import dev.dragwatch.recording.time.TimeParser;
import dev.dragwatch.recording.time.Timing;
import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An HDF5 file, which MAT 7.3 and netCDF-4 files are too. Each channel states its rate, or has a time variable. */
public final class Hdf5Source implements Source {
    /** Samples may be stored as a row for each second, or for each ARINC 717 frame of four. */
    private static final int FRAME_SECONDS = 4;

    private static final String[] RATE = {"frequency", "rate", "samplerate", "samplingrate", "samplingfrequency"};

    /** The tail and the start are looked for this far, which takes in the root and the groups next to it. */
    private static final int FOLDERS_WITH_IDENTITY = 8;

    /**
     * How a channel that has been described is to be read.
     *
     * @param time null where it has a rate
     * @param perRow how many samples each time has
     * @param rows 1, or the number of rows where each second is a column, as MATLAB and Fortran store a matrix
     */
    private record Plan(
            Hdf5Coding coding, double rateHz, @Nullable ChannelNode time, int perRow, int rows) {}

    private final long root;
    private final Limits limits;
    private final boolean matlab;
    private final Hdf5Reader reader;
    private final List<ChannelNode> channels;
    private final Hdf5Times times;
    private final Map<Integer, Plan> plans = new HashMap<>();
    private final String tail;
    private final boolean pandas;
    private final @Nullable Instant start;

    public static Optional<Source> open(RecordingFile file) throws IOException, UnreadableException {
        long superblock = Hdf5Storage.findSuperblock(file);
        return superblock < 0
                ? Optional.empty()
                : Optional.of(new Hdf5Source(
                        Hdf5Storage.open(file, superblock), file.limits(), file.startsWith(0, "MATLAB")));
    }

    private Hdf5Source(Hdf5Storage storage, Limits limits, boolean matlab) throws UnreadableException {
        this.limits = limits;
        this.matlab = matlab;
        root = storage.root();
        reader = new Hdf5Reader(storage, limits);
        Hdf5Listing listing = Hdf5Storage.guarded(() -> new Hdf5Listing(storage, limits));
        channels = listing.channels();
        times = new Hdf5Times(reader, channels, limits);
        Hdf5Attributes attributes = Hdf5Storage.guarded(() -> new Hdf5Attributes(listing.folders().stream()
                .limit(FOLDERS_WITH_IDENTITY)
                .map(reader::node)
                .toList()));
        String stated = Hdf5Storage.guarded(() -> attributes.text("tail", "tailmark", "tailnumber", "registration"));
        tail = stated.endsWith(".0") ? stated.replaceFirst("^(\\d+)\\.0$", "$1") : stated;
        pandas = !Hdf5Storage.guarded(() -> attributes.text("pandastype")).isEmpty();
        start = Hdf5Storage.guarded(() -> start(attributes)).orElse(null);
    }

    @Override
    public String layout() {
        return matlab ? "MAT 7.3" : channels.stream().anyMatch(ChannelNode::grouped) ? "POLARIS HDF5" : "HDF5";
    }

    @Override
    public List<String> names() {
        return channels.stream().map(ChannelNode::path).toList();
    }

    @Override
    public RecordedClock clock() {
        return times.clock();
    }

    @Override
    public String obstacle() {
        return pandas
                ? "This is a pandas store, whose blocks of columns are not read. Export the frame with to_csv."
                : "";
    }

    @Override
    public @Nullable String tail() {
        return tail.isEmpty() ? null : tail;
    }

    @Override
    public @Nullable Instant start() {
        return start == null ? times.start() : start;
    }

    @Override
    public Description describe(int index, Timing timing) throws UnreadableException {
        return Hdf5Storage.guarded(() -> describe(index, channels.get(index), timing));
    }

    @Override
    public void read(List<Tap> taps, Timing timing, List<String> notes) throws UnreadableException {
        double[] block = new double[Sink.BLOCK];
        for (Tap tap : taps) {
            Plan plan = Objects.requireNonNull(plans.get(tap.channel()));
            ChannelNode time = plan.time();
            RowTimeline.Placed placed = time == null
                    ? null
                    : Hdf5Storage.guarded(() -> times.place(time, () -> hashes(taps, time), timing, notes));
            Hdf5Array.Elements data = Hdf5Storage.guarded(() -> reader.elements(channels.get(tap.channel())));
            if (placed == null && !data.values().isText()) {
                sendEven(data, plan, block, tap.sink());
            } else {
                List<String> words = Hdf5Storage.guarded(() -> IntStream.range(
                                0, data.values().isText() ? data.values().count() : 0)
                        .mapToObj(data.values()::text)
                        .toList());
                sendEach(data, words, plan, placed, tap.sink());
            }
        }
    }

    /** Of each row, over the channels that one variable times. */
    private int[] hashes(List<Tap> taps, ChannelNode time) throws UnreadableException {
        int[] hashes = new int[(int) Hdf5Array.count(reader.shape(time))];
        for (Tap tap : taps) {
            if (time.equals(Objects.requireNonNull(plans.get(tap.channel())).time())) {
                Hdf5Values values = reader.elements(channels.get(tap.channel())).values();
                for (int i = 0; i < values.count(); i++) {
                    int row = i / (values.count() / hashes.length);
                    hashes[row] = 31 * hashes[row] + values.text(i).hashCode();
                }
            }
        }
        return hashes;
    }

    private static void sendEven(Hdf5Array.Elements data, Plan plan, double[] block, Sink sink) {
        BinaryNumbers values = data.values().numbers();
        boolean plain =
                data.unwritten().isEmpty() && plan.rows() == 1 && plan.coding().isPlain();
        sink.expect((int) Math.ceil(values.count() / plan.rateHz()));
        for (int first = 0; first < values.count(); first += block.length) {
            int count = Math.min(block.length, values.count() - first);
            if (plain) {
                values.copy(first, block, count);
            } else {
                for (int i = 0; i < count; i++) {
                    int at = place(first + i, plan.rows(), values.count());
                    block[i] = data.unwritten().get(at)
                            ? Double.NaN
                            : plan.coding().sample(values.get(at));
                }
            }
            sink.acceptEven(plan.coding().offsetS() + first / plan.rateHz(), plan.rateHz(), block, count);
        }
    }

    /** @param placed null for a channel with a rate */
    private static void sendEach(
            Hdf5Array.Elements data, List<String> words, Plan plan, RowTimeline.@Nullable Placed placed, Sink sink) {
        int count = data.values().count();
        BinaryNumbers numbers = data.values().isText() ? null : data.values().numbers();
        for (int i = 0; i < (placed == null ? count : placed.rows().length * plan.perRow()); i++) {
            int at = placed == null
                    ? place(i, plan.rows(), count)
                    : placed.rows()[i / plan.perRow()] * plan.perRow() + i % plan.perRow();
            double time = plan.coding().offsetS()
                    + (placed == null ? i / plan.rateHz() : time(placed.seconds(), i, plan.perRow()));
            double value = data.unwritten().get(at)
                    ? Double.NaN
                    : numbers == null ? DecimalMark.POINT.parse(words.get(at)) : numbers.get(at);

            if (numbers != null || data.unwritten().get(at) || !Double.isNaN(value)) {
                sink.accept(time, plan.coding().sample(value));
            } else if (!words.get(at).isEmpty()) {
                sink.acceptWord(time, words.get(at));
            }
        }
    }

    /** A row's samples are spread up to the next row, unless a gap follows. */
    private static double time(double[] rowSeconds, int sample, int perRow) {
        int row = sample / perRow;
        double length = row + 1 < rowSeconds.length ? rowSeconds[row + 1] - rowSeconds[row] : 0;
        return rowSeconds[row] + (length <= FRAME_SECONDS ? length * (sample % perRow) / perRow : 0);
    }

    private static int place(int sample, int rows, int count) {
        return rows == 1 ? sample : sample % rows * (count / rows) + sample / rows;
    }

    private static Optional<Instant> start(Hdf5Attributes attributes) throws UnreadableException {
        for (String key : List.of("starttime", "starttimestamp", "timestamp")) {
            Instant counted = TimeParser.epoch(attributes.number(Double.NaN, key));
            Optional<Instant> start = Dates.instant(attributes.text(key)).or(() -> Optional.ofNullable(counted));
            if (start.isPresent()) {
                return start;
            }
        }
        return Optional.empty();
    }

    private Description describe(int index, ChannelNode channel, Timing timing) throws UnreadableException {
        String problem = reader.problem(channel);
        if (!problem.isEmpty()) {
            return Description.unusable(problem);
        }
        Hdf5Attributes attributes = reader.attributes(channel);
        if (attributes.flag("invalid")) {
            return Description.unusable("is marked invalid in the file");
        }
        // Some writers gather the channels of one rate in a group. The root's rate may be no more than the usual one.
        double stated = (attributes.text(RATE).isEmpty() && channel.group() != root
                        ? new Hdf5Attributes(List.of(reader.node(channel.group())))
                        : attributes)
                .number(Double.NaN, RATE);
        double rate = stated > 0 && Double.isFinite(stated) ? stated : Double.NaN;
        long[] sides = reader.shape(channel);
        ChannelNode time = Double.isNaN(rate) && sides.length > 0
                ? times.of(channel, sides[0], timing).orElse(null)
                : null;
        if (Double.isNaN(rate) && time == null) {
            Double rowsPerSecond = timing.rowsPerSecond();
            if (rowsPerSecond == null) {
                return Description.unusable(
                        "has no attribute 'frequency' with its samples per second, and no time variable of its length. Add one, or set 'rows-per-second' in the recorder map");
            }
            rate = rowsPerSecond;
        }
        Hdf5Coding coding = Hdf5Coding.of(attributes, reader.type(channel), rate);
        if (!coding.problem().isEmpty()) {
            return Description.unusable(coding.problem());
        }
        boolean byRow = time != null || sides.length < 2 || sides[1] == rate || sides[1] == FRAME_SECONDS * rate;
        if (sides.length > 2 || !(byRow || sides[0] == rate)) {
            return Description.unusable("has the shape " + Arrays.toString(sides)
                    + ", which is neither a vector nor a row for each second. Export it as a vector");
        }
        limits.checkSamples(channel.path(), Hdf5Array.count(sides));
        limits.checkDuration(
                channel.path(), Math.abs(coding.offsetS()) + (time == null ? Hdf5Array.count(sides) / rate : 0));
        plans.put(
                index, new Plan(coding, rate, time, sides.length < 2 ? 1 : (int) sides[1], byRow ? 1 : (int) sides[0]));
        return new Description(
                reader.unit(channel, attributes), rate, "", Hdf5Coding.states(reader.type(channel), attributes));
    }
}
