package dev.dragwatch.recording.format.hdf5;

import dev.dragwatch.input.Dates;
import dev.dragwatch.input.DecimalMark;
import dev.dragwatch.input.Names;
import dev.dragwatch.recording.SignalMath;
import dev.dragwatch.recording.format.Limits;
import dev.dragwatch.recording.format.RecordedClock;
import dev.dragwatch.recording.format.RowClock;
import dev.dragwatch.recording.format.RowTimeline;
import dev.dragwatch.recording.format.Source;
import dev.dragwatch.recording.format.TimeColumn;
import dev.dragwatch.recording.format.UnreadableException;
import dev.dragwatch.recording.format.hdf5.Hdf5Listing.ChannelNode;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The time variables of a file whose channels state no rate, as in netCDF and in tables. */
final class Hdf5Times {
    private static final Pattern SINCE = Pattern.compile("(?i)(\\p{L}+) +since +(.*)");

    private final Hdf5Reader reader;
    private final List<ChannelNode> channels;
    private final Limits limits;
    private final Map<ChannelNode, double[]> read = new HashMap<>();
    private @Nullable List<ChannelNode> variables;
    private @Nullable Instant start;

    // The first variable's first time, on the scale that they all share, and its timeline, which the others keep to.
    private double origin = Double.NaN;
    private RecordedClock recorded = RecordedClock.STEADY;

    Hdf5Times(Hdf5Reader reader, List<ChannelNode> channels, Limits limits) {
        this.reader = reader;
        this.channels = channels;
        this.limits = limits;
    }

    /** The variable with a time for each of a channel's rows: its own, or the nearest in the file's tree. */
    Optional<ChannelNode> of(ChannelNode channel, long rows, Source.Timing timing) {
        Long own = channel.fields().get("time");
        List<String> mapped = timing.columns().stream().map(Names::key).toList();
        if (variables == null) {
            variables = channels.stream()
                    .filter(each -> mapped.contains(Names.key(each.leaf()))
                            || TimeColumn.isUsualName(each.leaf())
                            || Names.key(each.leaf()).startsWith("time"))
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

    /** Each row's second in the recording, or NaN. */
    double[] seconds(ChannelNode variable, Source.Timing timing, List<String> notes) throws UnreadableException {
        double[] known = read.get(variable);
        if (known != null) {
            return known;
        }
        Hdf5Array.Elements elements = reader.elements(variable);
        Hdf5Values values = elements.values();
        Hdf5Attributes attributes = reader.attributes(variable);
        Hdf5Coding coding = Hdf5Coding.of(attributes, Double.NaN);
        String label = reader.unit(variable, attributes);
        Matcher since = SINCE.matcher(label);
        RowClock clock = new RowClock(
                DecimalMark.POINT,
                RowClock.secondsIn(Objects.requireNonNullElse(timing.unit(), since.matches() ? since.group(1) : label)),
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
        double[] seconds;
        if (Double.isNaN(origin)) {
            RowTimeline.Placed placed = RowTimeline.of(times, row -> row, limits, notes);
            seconds = placed.seconds();
            recorded = new RecordedClock(placed.shifts(), clock.isTimeOfDay());
            double first = times[SignalMath.nearest(seconds, 0, 1)];
            origin = first;
            start = since.matches()
                    ? Dates.instant(since.group(2))
                            .filter(zero -> Math.abs(first) < 1e11)
                            .map(zero -> zero.plusSeconds((long) first))
                            .orElse(null)
                    : clock.start();
        } else {
            seconds = SignalMath.of(times.length, i -> recorded.second(times[i] - origin));
            double latest = 0;
            for (int i = 0; i < seconds.length; i++) {
                seconds[i] = seconds[i] >= latest ? seconds[i] : Double.NaN;
                latest = Double.isNaN(seconds[i]) ? latest : seconds[i];
            }
            limits.checkDuration(variable.path(), latest);
        }
        read.put(variable, seconds);
        return seconds;
    }

    RecordedClock clock() {
        return recorded;
    }

    @Nullable
    Instant start() {
        return start;
    }
}
