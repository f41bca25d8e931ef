package dev.dragwatch.recording.mapping;

import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.format.Source;
import dev.dragwatch.recording.time.Timing;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Finds a map's channels in a file, by whichever rows of its header the map was written for. It remembers them for every file with that header. */
public final class ChannelFinder {
    /** A row that gives a map only one name may be a row of descriptions, which has that word by chance. */
    private static final int FEWEST_NAMES = 2;

    private final RecorderMap map;
    private final List<ChannelIndex> rows;
    private final Set<Signal> found;
    private final Timing timing;
    private final Map<Sought, List<ChannelIndex.Match>> matches = new ConcurrentHashMap<>();

    private record Sought(String name, Signal signal) {}

    public ChannelFinder(RecorderMap map, List<ChannelIndex> header) {
        this.map = map;
        timing = map.timing();
        List<ChannelIndex> best = header.size() == 1
                ? header
                : header.stream()
                        .sorted(Comparator.comparing(row -> -found(List.of(row)).size()))
                        .toList();
        rows = Stream.concat(
                        best.stream().limit(1),
                        best.stream().skip(1).filter(row -> found(List.of(row)).size() >= FEWEST_NAMES))
                .toList();
        found = Collections.unmodifiableSet(found(rows));
    }

    public static List<ChannelIndex> header(Source source) {
        return source.headers().stream().map(ChannelIndex::new).toList();
    }

    /** The signals that the map finds by name alone. */
    public Set<Signal> found() {
        return found;
    }

    /** The first channel that gives a signal, or −1. */
    public int channelOf(Signal signal) {
        return Stream.ofNullable(map.channels().get(signal))
                .flatMap(mapping -> mapping.names().stream())
                .flatMap(name -> find(name, signal).stream())
                .mapToInt(ChannelIndex.Match::channel)
                .findFirst()
                .orElse(-1);
    }

    List<ChannelIndex.Match> find(String name, Signal signal) {
        return matches.computeIfAbsent(new Sought(name, signal), sought -> find(rows, name, signal));
    }

    /** Its map's. */
    Timing timing() {
        return timing;
    }

    private Set<Signal> found(List<ChannelIndex> among) {
        Set<Signal> signals = EnumSet.noneOf(Signal.class);
        map.channels().forEach((signal, channel) -> {
            if (findsAny(among, channel.names(), signal) || findsAny(among, channel.sum(), signal)) {
                signals.add(signal);
            }
        });
        return signals;
    }

    private static boolean findsAny(List<ChannelIndex> among, List<String> names, Signal signal) {
        for (String name : names) {
            if (!find(among, name, signal).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private static List<ChannelIndex.Match> find(List<ChannelIndex> among, String name, Signal signal) {
        for (ChannelIndex row : among) {
            List<ChannelIndex.Match> inRow =
                    row.find(name, SignalRule.of(signal).quantity());
            if (!inRow.isEmpty()) {
                return inRow;
            }
        }
        return List.of();
    }
}
