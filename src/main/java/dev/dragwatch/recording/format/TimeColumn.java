package dev.dragwatch.recording.format;

import dev.dragwatch.input.CsvLayout;
import dev.dragwatch.input.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which column of a table holds the time.
 *
 * @param unit as its name gives it, or blank
 */
record TimeColumn(int index, String unit) {
    private static final Pattern WITH_UNIT =
            Pattern.compile("(.*\\S)\\s*[(\\[]([^(\\[]*)[)\\]]|(.*\\S)[_,\\s]+(\\p{L}+)");
    private static final int LONGEST_NAME = 100;
    private static final List<String> USUAL_NAMES = List.of(
            "time timestamp datetime timeutc utctime timestamputc utc gmt t seconds sec elapsed elapsedtime clock"
                    .split(" "));

    static boolean isUsualName(String name) {
        return USUAL_NAMES.contains(Names.key(name));
    }

    /** By the map's names, then by the usual ones, then as the only column of clock times. */
    static TimeColumn find(CsvLayout table, List<String> names) throws UnreadableException {
        Map<String, TimeColumn> byKey = new HashMap<>();
        for (int i = table.header().size() - 1; i >= 0; i--) {
            String name = table.header().get(i);
            Matcher parts = WITH_UNIT.matcher(name);
            String unit = "";
            if (name.length() < LONGEST_NAME && parts.matches()) {
                boolean bracketed = parts.group(1) != null;
                unit = parts.group(bracketed ? 2 : 4);
                if (bracketed || !Double.isNaN(RowClock.secondsIn(unit))) {
                    byKey.putIfAbsent(Names.key(parts.group(bracketed ? 1 : 3)), new TimeColumn(i, unit));
                }
            }
            byKey.put(Names.key(name), new TimeColumn(i, unit));
        }
        for (String name : Stream.concat(names.stream(), USUAL_NAMES.stream()).toList()) {
            TimeColumn column = byKey.get(Names.key(name));
            if (column != null) {
                return column;
            }
        }
        int[] clocks = IntStream.range(0, table.header().size())
                .filter(i -> 2
                                * table.column(i).stream()
                                        .limit(20)
                                        .filter(RowClock::isClock)
                                        .count()
                        > 20)
                .toArray();
        if (clocks.length == 1) {
            return new TimeColumn(clocks[0], "");
        }
        throw new UnreadableException("The table has no time column. Call it 'time', or set 'time' to its name in the"
                + " recorder map; for evenly spaced rows without one, set 'rows-per-second' there.");
    }
}
