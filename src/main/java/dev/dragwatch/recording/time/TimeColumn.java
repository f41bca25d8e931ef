package dev.dragwatch.recording.time;

import dev.dragwatch.input.CsvLayout;
import dev.dragwatch.input.Names;
import dev.dragwatch.recording.file.UnreadableException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which of a table's columns hold the time.
 *
 * @param indices one, or those of the hour, the minute and the second
 * @param unit as its name gives it, or blank
 */
public record TimeColumn(List<Integer> indices, String unit) {
    private static final Pattern WITH_UNIT =
            Pattern.compile("(.*\\S)\\s*[(\\[]([^(\\[]*)[)\\]]|(.*\\S)[_,\\s]+(\\p{L}+)");
    private static final int LONGEST_NAME = 100;
    private static final List<String> USUAL_NAMES = List.of(
            "time timestamp datetime timeutc utctime timestamputc utc gmt t seconds sec elapsed elapsedtime clock"
                    .split(" "));
    private static final List<Pattern> USUAL_PARTS = Stream.of(
                    "hours?|hrs?|hh", "minutes?|mins?|mm", "seconds?|secs?|ss")
            .map(part -> Pattern.compile("(gmt|utc|time|clock)?(" + part + ")(gmt|utc)?"))
            .toList();

    public static boolean isUsualName(String name) {
        return USUAL_NAMES.contains(Names.key(name));
    }

    /** By the map's names, and then by the usual ones. {@code cells} gives a column's first. */
    public static Optional<TimeColumn> find(List<List<String>> header, IntFunction<List<String>> cells, Timing timing) {
        Map<String, TimeColumn> byKey = new LinkedHashMap<>();
        header.forEach(row -> IntStream.range(0, row.size())
                .forEach(i -> byKey.putIfAbsent(Names.key(row.get(i)), named(row.get(i), i))));
        boolean plain = USUAL_NAMES.stream().anyMatch(name -> !name.startsWith("sec") && byKey.containsKey(name));
        header.forEach(row -> IntStream.range(0, row.size()).forEach(i -> addWithoutUnit(byKey, row.get(i), i)));
        Function<List<String>, Optional<TimeColumn>> first = names -> names.stream()
                .map(name -> byKey.get(Names.key(name)))
                .filter(Objects::nonNull)
                .findFirst();
        Function<Stream<List<String>>, Optional<TimeColumn>> parts =
                names -> inParts(names.map(first).flatMap(Optional::stream).toList(), cells);
        Stream<List<String>> usualParts = USUAL_PARTS.stream()
                .map(part ->
                        byKey.keySet().stream().filter(part.asMatchPredicate()).toList());
        return parts.apply(timing.clock().stream())
                .or(() -> parts.apply(timing.columns().stream().map(List::of)))
                .or(() -> first.apply(timing.columns()))
                .or(() -> plain ? Optional.empty() : parts.apply(usualParts))
                .or(() -> first.apply(USUAL_NAMES));
    }

    public static UnreadableException missing() {
        return new UnreadableException("The table has no time column. Call it 'time', or set 'time' to its name in the"
                + " recorder map; for hour, minute and second in three columns, map 'utc-hour', 'utc-minute' and 'utc-second';"
                + " for evenly spaced rows without one, set 'rows-per-second' there.");
    }

    public int index() {
        return indices.get(indices.size() - 1);
    }

    private static TimeColumn named(String name, int index) {
        Matcher parts = WITH_UNIT.matcher(name);
        return new TimeColumn(
                List.of(index),
                name.length() < LONGEST_NAME && parts.matches() ? parts.group(parts.group(1) != null ? 2 : 4) : "");
    }

    private static void addWithoutUnit(Map<String, TimeColumn> byKey, String name, int index) {
        Matcher parts = WITH_UNIT.matcher(name);
        if (name.length() < LONGEST_NAME
                && parts.matches()
                && (parts.group(1) != null || !Double.isNaN(TimeParser.secondsIn(parts.group(4))))) {
            byKey.putIfAbsent(Names.key(parts.group(parts.group(1) != null ? 1 : 3)), named(name, index));
        }
    }

    /** Three columns are an hour, a minute and a second if most of their cells are numbers under 60. */
    private static Optional<TimeColumn> inParts(List<TimeColumn> columns, IntFunction<List<String>> sample) {
        List<Integer> indices =
                columns.stream().map(TimeColumn::index).distinct().toList();
        return indices.size() == USUAL_PARTS.size()
                        && indices.stream()
                                .map(sample::apply)
                                .allMatch(cells -> 2
                                                * cells.stream()
                                                        .filter(cell -> cell.matches("[0-5]?\\d([.,]\\d+)?"))
                                                        .count()
                                        > cells.size())
                ? Optional.of(new TimeColumn(indices, "s"))
                : Optional.empty();
    }

    /** The only column of clock times, under any name. */
    public static Optional<TimeColumn> onlyClock(CsvLayout table) {
        List<Integer> clocks = IntStream.range(0, table.header().size())
                .filter(i -> 2
                                * table.column(i).stream()
                                        .limit(20)
                                        .filter(TimeParser::isClock)
                                        .count()
                        > 20)
                .boxed()
                .toList();
        return clocks.size() == 1 ? Optional.of(new TimeColumn(clocks, "")) : Optional.empty();
    }
}
