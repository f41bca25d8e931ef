package dev.dragwatch.recording.format.hdf5;

import dev.dragwatch.input.Dates;
import dev.dragwatch.input.DecimalMark;
import dev.dragwatch.input.Names;
import dev.dragwatch.recording.SignalMath;
import dev.dragwatch.recording.file.Limits;
import dev.dragwatch.recording.file.UnreadableException;
import dev.dragwatch.recording.format.hdf5.Hdf5Listing.ChannelNode;
import dev.dragwatch.recording.time.RecordedClock;
import dev.dragwatch.recording.time.RowSorter;
import dev.dragwatch.recording.time.RowTimeline;
import dev.dragwatch.recording.time.TimeColumn;
import dev.dragwatch.recording.time.TimeParser;
import dev.dragwatch.recording.time.Timing;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The time variables of a file whose channels state no rate, as in netCDF and in tables. */
final class Hdf5Times {
    private static final Pattern SINCE = Pattern.compile("(?i)(\\p{L}+) +since +(.*)");

    /** The CF conventions allow one digit in any part, and no time of day. */
    private static final Pattern ZERO = Pattern.compile(
            "(\\d{1,4})-(\\d\\d?)-(\\d\\d?)(?:[T ]+(\\d\\d?)(?::(\\d\\d?))?(?::(\\d\\d?)(?:\\.\\d*)?)?)? *(?:Z|UTC|GMT)?");
    /** netCDF stores a dimension that has no variable as a dataset without values, and with this in its name. */
    private static final String BARE_DIMENSION = "but not a netCDF variable";

    private final Hdf5Reader reader;
    private final List<ChannelNode> channels;
    private final Limits limits;
    private final Map<ChannelNode, RowTimeline.Placed> read = new HashMap<>();
    private @Nullable List<ChannelNode> variables;
    private @Nullable Instant start;

    /** That of the first variable, which the others keep to. */
    private RecordedClock recorded = RecordedClock.STEADY;

    Hdf5Times(Hdf5Reader reader, List<ChannelNode> channels, Limits limits) {
        this.reader = reader;
        this.channels = channels;
        this.limits = limits;
    }

    /** The variable with a time for each of a channel's rows: its own, or the nearest in the file's tree. */
    Optional<ChannelNode> of(ChannelNode channel, long rows, Timing timing) throws UnreadableException {
        Long own = channel.fields().get("time");
        List<String> mapped = timing.columns().stream().map(Names::key).toList();
        if (variables == null) {
            List<ChannelNode> named = new ArrayList<>();
            for (ChannelNode each : channels) {
                String key = Names.key(each.leaf());
                if ((mapped.contains(key) || TimeColumn.isUsualName(key) || key.startsWith("time"))
                        && reader.problem(each).isEmpty()
                        && !reader.attributes(each).text("name").contains(BARE_DIMENSION)) {
                    named.add(each);
                }
            }
            for (int i = 0; named.isEmpty() && i < channels.size(); i++) {
                ChannelNode each = channels.get(i);
                if (reader.problem(each).isEmpty()
                        && SINCE.matcher(reader.unit(each, reader.attributes(each)))
                                .matches()) {
                    named.add(each);
                }
            }
            variables = named.stream()
                    .sorted(Comparator.comparing((ChannelNode each) -> !mapped.contains(Names.key(each.leaf())))
                            .thenComparing(each -> !TimeColumn.isUsualName(each.leaf())))
                    .toList();
        }
        return (own == null
                        ? variables.stream()
                        : Stream.of(new ChannelNode(channel.path() + "/time", own, channel.group(), Map.of(), null)))
                .filter(each -> reader.problem(each).isEmpty() && Hdf5Array.count(reader.shape(each)) == rows)
                .min(Comparator.comparing(
                        each -> each.data() == channel.data() ? 0 : each.group() == channel.group() ? 1 : 2));
    }

    /** Gives a variable's rows their seconds in the recording. */
    RowTimeline.Placed place(ChannelNode variable, RowSorter.Contents contents, Timing timing, List<String> notes)
            throws UnreadableException {
        RowTimeline.Placed known = read.get(variable);
        if (known != null) {
            return known;
        }
        Hdf5Array.Elements elements = reader.elements(variable);
        Hdf5Values values = elements.values();
        Hdf5Attributes attributes = reader.attributes(variable);
        Hdf5Coding coding = Hdf5Coding.of(attributes, reader.type(variable), Double.NaN);
        String label = reader.unit(variable, attributes);
        Matcher since = SINCE.matcher(label);
        TimeParser clock = new TimeParser(
                DecimalMark.POINT,
                TimeParser.secondsIn(
                        Objects.requireNonNullElse(timing.unit(), since.matches() ? since.group(1) : label)),
                IntStream.range(0, Math.min(values.count(), 1000))
                        .mapToObj(values::text)
                        .toList());
        double[] times = SignalMath.of(
                values.count(),
                i -> elements.unwritten().get(i)
                        ? Double.NaN
                        : values.isText()
                                ? clock.seconds(values.text(i))
                                : clock.seconds(coding.sample(values.numbers().get(i))));
        RowTimeline.Placed placed;
        if (read.isEmpty()) {
            placed = RowTimeline.of(times, contents, limits, notes);
            recorded = placed.clock().asTimeOfDay(clock.isTimeOfDay());
            start = since.matches()
                    ? zero(since.group(2))
                            .filter(zero -> Math.abs(recorded.first()) < 1e11)
                            .map(zero -> zero.plusSeconds((long) recorded.first()))
                            .orElse(null)
                    : recorded.start();
        } else {
            IntStream.Builder rows = IntStream.builder();
            DoubleStream.Builder seconds = DoubleStream.builder();
            double latest = 0;
            for (int row : RowSorter.of(times, contents, new ArrayList<>())) {
                double second = recorded.second(times[row] - recorded.first());
                if (second >= latest) {
                    rows.add(row);
                    seconds.add(second);
                    latest = second;
                }
            }
            limits.checkDuration(variable.path(), latest);
            placed = new RowTimeline.Placed(
                    rows.build().toArray(), seconds.build().toArray(), recorded);
        }
        read.put(variable, placed);
        return placed;
    }

    private static Optional<Instant> zero(String text) {
        Matcher parts = ZERO.matcher(text.strip());
        if (!parts.matches()) {
            return Dates.instant(text);
        }
        int[] at = IntStream.rangeClosed(1, 6)
                .map(i -> parts.group(i) == null ? 0 : Integer.parseInt(parts.group(i)))
                .toArray();
        try {
            return Optional.of(
                    LocalDateTime.of(at[0], at[1], at[2], at[3], at[4], at[5]).toInstant(ZoneOffset.UTC));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    RecordedClock clock() {
        return recorded;
    }

    @Nullable
    Instant start() {
        return start;
    }
}
