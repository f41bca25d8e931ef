package dev.dragwatch.recording.format.hdf5;

import dev.dragwatch.input.Dates;
import dev.dragwatch.input.DecimalMark;
import dev.dragwatch.input.Names;
import dev.dragwatch.recording.SignalMath;
import dev.dragwatch.recording.format.Limits;
import dev.dragwatch.recording.format.RowClock;
import dev.dragwatch.recording.format.RowTimeline;
import dev.dragwatch.recording.format.Source;
import dev.dragwatch.recording.format.TimeColumn;
import dev.dragwatch.recording.format.UnreadableException;
import dev.dragwatch.recording.format.hdf5.Hdf5Listing.ChannelNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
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

    /** The first variable's first time, on its own scale, which the others share. */
    private double origin = Double.NaN;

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
        List<String> found = new ArrayList<>();
        double[] seconds = RowTimeline.of(times, limits, found);
        found.stream().filter(note -> !notes.contains(note)).forEach(notes::add);
        double first = times[SignalMath.nearest(seconds, 0, 1)];
        if (Double.isNaN(origin)) {
            origin = first;
            start = since.matches()
                    ? Dates.instant(since.group(2))
                            .filter(zero -> Math.abs(first) < 1e11)
                            .map(zero -> zero.plusSeconds((long) first))
                            .orElse(null)
                    : clock.start();
        }
        limits.checkDuration(variable.path(), Math.abs(first - origin));
        Arrays.setAll(seconds, i -> seconds[i] + first - origin);
        read.put(variable, seconds);
        return seconds;
    }

    @Nullable
    Instant start() {
        return start;
    }
}
