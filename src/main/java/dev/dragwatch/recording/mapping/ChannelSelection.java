package dev.dragwatch.recording.mapping;

import dev.dragwatch.input.DecimalMark;
import dev.dragwatch.recording.Messages;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.SignalMath;
import dev.dragwatch.recording.Signals;
import dev.dragwatch.recording.file.UnreadableException;
import dev.dragwatch.recording.format.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The channels of one file that a map asks for, from their names to their values. */
public final class ChannelSelection {
    /** Their sums are of tanks and engines, each of which is a signal that can fail by itself. */
    private static final Set<Signal> TOTALS = EnumSet.of(Signal.FUEL_QUANTITY, Signal.FUEL_FLOW_TOTAL);

    /** A name gives way to a later one when it has values for less than this share of that one's seconds. */
    private static final double COMPARABLE_COVERAGE = 0.8;

    private final Source source;
    private final RecorderMap map;
    private final Map<Signal, List<Choice>> choices = new EnumMap<>(Signal.class);
    private @Nullable Signals signals;
    private IdentityChannels identity = new IdentityChannels();

    /** One way to get a signal: a feed, the parts of a total, or all of a switch's channels. */
    private record Choice(List<Feed> feeds, boolean isSwitch) {
        String name() {
            return feeds.size() == 1
                    ? feeds.get(0).name()
                    : feeds.stream().map(Feed::name).collect(Collectors.joining(isSwitch ? ", " : " + "));
        }

        List<Feed> usable() {
            return feeds.stream().filter(feed -> feed.problem().isEmpty()).toList();
        }

        String problem() {
            return feeds.stream()
                    .filter(feed -> !feed.problem().isEmpty() && (!isSwitch || usable().isEmpty()))
                    .map(feed ->
                            feeds.size() == 1 ? feed.problem() : "needs " + feed.name() + ", which " + feed.problem())
                    .findFirst()
                    .orElse("");
        }

        int coverage() {
            return problem().isEmpty()
                    ? usable().stream()
                            .mapToInt(feed -> SignalMath.count(feed.values()))
                            .min()
                            .orElse(0)
                    : -1;
        }

        /** In one row. */
        double value(List<String> cells, DecimalMark mark) {
            double sum = 0;
            for (Feed feed : feeds) {
                sum += feed.value(cells, mark);
            }
            return isSwitch && sum > 1 ? 1 : sum;
        }

        /** A switch is on where any of its channels is, and otherwise unknown where any is. */
        double[] values() {
            return usable().stream()
                    .map(Feed::values)
                    .reduce((one, other) -> SignalMath.of(
                            one.length, i -> isSwitch && (one[i] == 1 || other[i] == 1) ? 1 : one[i] + other[i]))
                    .orElseThrow();
        }
    }

    public ChannelSelection(Source source, RecorderMap map) {
        this.source = source;
        this.map = map;
    }

    /** Of an {@code unnamed} file, the channels that may give its tail and start are read too. */
    public Signals read(ChannelFinder finder, boolean unnamed, List<String> notes)
            throws IOException, UnreadableException {
        for (Signal signal : finder.found()) {
            if (!Signal.CLOCK.contains(signal) && !Signal.REPORTED.contains(signal)) {
                choices.put(signal, choices(signal, finder));
            }
        }
        List<Feed> feeds = choices.values().stream()
                .flatMap(List::stream)
                .flatMap(choice -> choice.feeds().stream())
                .toList();
        List<Source.Tap> taps =
                feeds.stream().flatMap(feed -> feed.taps().stream()).toList();
        if (!taps.isEmpty()) {
            identity = new IdentityChannels();
            source.read(
                    Stream.concat(taps.stream(), unnamed ? identity.taps(source, map, finder).stream() : Stream.empty())
                            .toList(),
                    map.timing(),
                    notes);
            if (source.mustReadAgain()) {
                return read(finder, unnamed, notes);
            }
        }
        List<Reducer> reducers =
                feeds.stream().map(Feed::finish).filter(Objects::nonNull).toList();
        int[] lengths = reducers.stream()
                .mapToInt(Reducer::seconds)
                .filter(length -> length > 0)
                .sorted()
                .toArray();
        int usual = lengths.length == 0 ? 0 : lengths[lengths.length / 2];
        int seconds = reducers.stream()
                .filter(reducer -> !Feed.hasWrongRate(reducer, usual))
                .mapToInt(Reducer::end)
                .max()
                .orElse(0);
        feeds.forEach(feed -> feed.reduce(seconds, usual));
        Signals result = new Signals(seconds, notes);
        choices.replaceAll((signal, ways) -> choose(signal, ways, usual, result));
        signals = result;
        return result;
    }

    /** For a table whose rows stand alone: what gives a row's cells as one second of signals. */
    public Function<List<String>, Signals> byRow(ChannelFinder finder, DecimalMark mark) throws UnreadableException {
        for (Signal signal : finder.found()) {
            if (!Signal.CLOCK.contains(signal)) {
                choices.put(signal, choices(signal, finder));
            }
        }
        return cells -> {
            Signals row = new Signals(1, new ArrayList<>());
            choices.forEach((signal, ways) -> {
                Choice chosen = ways.size() == 1
                        ? ways.get(0)
                        : ways.stream()
                                .filter(way -> !Double.isNaN(way.value(cells, mark)))
                                .findFirst()
                                .orElse(ways.get(0));
                row.report(signal, chosen.name(), chosen.value(cells, mark));
                if (!chosen.problem().isEmpty()) {
                    row.drop(signal, chosen.problem());
                }
            });
            return row;
        };
    }

    public IdentityChannels identity() {
        return identity;
    }

    /** The used channels first, then the others in the file's order. */
    public List<ChannelUse> uses() {
        List<ChannelUse> uses = new ArrayList<>();
        choices.forEach((signal, ways) -> ways.stream()
                .flatMap(way -> way.feeds().stream())
                .forEach(feed -> uses.add(
                        feed.use(signals == null ? null : signals.fault(signal).orElse("")))));
        uses.addAll(unused(source.names(), usedChannels()));
        return List.copyOf(uses);
    }

    private Set<Integer> usedChannels() {
        return choices.values().stream()
                .flatMap(List::stream)
                .flatMap(way -> way.feeds().stream())
                .flatMap(feed -> feed.channels().stream())
                .collect(Collectors.toSet());
    }

    public Stream<String> unusedNames() {
        Set<Integer> used = usedChannels();
        List<String> names = source.names();
        return IntStream.range(0, names.size()).filter(i -> !used.contains(i)).mapToObj(names::get);
    }

    public static List<ChannelUse> unused(List<String> names, Set<Integer> used) {
        return IntStream.range(0, names.size())
                .filter(i -> !used.contains(i) && !names.get(i).isEmpty())
                .mapToObj(i -> new ChannelUse(Messages.line(names.get(i)), null, "", Double.NaN, Double.NaN, ""))
                .toList();
    }

    /** In the map's order. */
    private List<Choice> choices(Signal signal, ChannelFinder finder) throws UnreadableException {
        RecorderMap.Mapping mapping = Objects.requireNonNull(map.channels().get(signal));
        List<Feed> named = new ArrayList<>();
        Set<List<ChannelIndex.Match>> taken = new HashSet<>(Set.of(List.of()));
        for (String name : mapping.names()) {
            if (taken.add(finder.find(name, signal))) {
                named.add(Feed.of(signal, List.of(name), source, map, finder));
            }
        }
        if (Signal.SWITCHES.contains(signal)) {
            return List.of(new Choice(named, true));
        }
        List<Choice> ways = new ArrayList<>();
        named.forEach(feed -> ways.add(new Choice(List.of(feed), false)));
        if (mapping.sum().stream().anyMatch(name -> !finder.find(name, signal).isEmpty())) {
            List<Feed> parts = new ArrayList<>();
            for (List<String> names : TOTALS.contains(signal)
                    ? mapping.sum().stream().map(List::of).toList()
                    : List.of(mapping.sum())) {
                parts.add(Feed.of(signal, names, source, map, finder));
            }
            ways.add(new Choice(parts, false));
        }
        return ways;
    }

    /** Gives the signal the first way that is good enough, and returns those that were tried. */
    private static List<Choice> choose(Signal signal, List<Choice> ways, int usualSeconds, Signals signals) {
        int most = ways.size() == 1
                ? -1
                : ways.stream().mapToInt(Choice::coverage).max().orElseThrow();
        int index = 0;
        while (most >= 0 && ways.get(index).coverage() < COMPARABLE_COVERAGE * most) {
            index++;
        }
        Choice chosen = ways.get(index);
        signals.source(signal, chosen.name());
        if (chosen.feeds().stream().anyMatch(Feed::looksMislabelled)) {
            signals.mislabelled().add(signal);
        }
        if (!chosen.problem().isEmpty()) {
            signals.drop(signal, chosen.problem());
            return ways;
        }
        if (index > 0) {
            String problem = ways.get(0).problem();
            signals.note(chosen.name() + " stands in for " + ways.get(0).name() + ", which "
                    + (problem.isEmpty() ? "has long gaps" : problem) + ".");
        }
        chosen.usable().forEach(feed -> feed.report(signals, usualSeconds));
        signals.put(signal, chosen.values());
        return ways.subList(0, index + 1);
    }
}
