package dev.dragwatch.recording.acms;

import dev.dragwatch.input.Dates;
import dev.dragwatch.input.DecimalMark;
import dev.dragwatch.recording.time.TimeParser;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The moments of a table's rows, and whether they lie apart as reports do. */
final class ReportTimes {
    // A tail's rows are a recording where this many follow each other within the first gap, or where the second number
    // climb or descend by a third or more, within the second.
    private static final int RECORDED_ROWS = 10;
    private static final Duration RECORDED_GAP = Duration.ofSeconds(150);
    private static final int PROFILE_ROWS = 6;
    private static final Duration PROFILE_GAP = Duration.ofMinutes(20);
    private static final double PROFILE_HEIGHTS = 1.5;

    /** Such a number may be a spreadsheet's date, and is far more often a count of seconds. */
    private static final Pattern COUNT = Pattern.compile("\\d{1,8}([.,]\\d+)?");

    private ReportTimes() {}

    /** {@code altitude} is in any unit. */
    record Row(String tail, Instant time, double altitude) {}

    /**
     * Empty for a cell that lacks a date or a time of day.
     *
     * @throws IllegalArgumentException for a date that is not valid or is ambiguous
     */
    static Optional<Instant> moment(String cell, Dates dates) {
        if (cell.isEmpty() || COUNT.matcher(cell).matches()) {
            return Optional.empty();
        }
        return Dates.isDate(cell)
                ? dates.momentOf(cell)
                : Optional.ofNullable(TimeParser.epoch(DecimalMark.POINT.parse(cell)));
    }

    /** Whether some tail's rows follow each other as a recorder's do, however slow that is. */
    static boolean isRecording(List<Row> rows) {
        Map<String, NavigableMap<Instant, Double>> byTail = new HashMap<>();
        rows.forEach(row ->
                byTail.computeIfAbsent(row.tail, unused -> new TreeMap<>()).put(row.time, row.altitude));
        return byTail.values().stream()
                        .anyMatch(own ->
                                runs(own, RECORDED_GAP).stream().anyMatch(run -> run.getCount() >= RECORDED_ROWS)
                                        || runs(own, PROFILE_GAP).stream()
                                                .anyMatch(run -> run.getCount() >= PROFILE_ROWS
                                                        && run.getMax() > PROFILE_HEIGHTS * Math.max(0, run.getMin())))
                // A few seconds of a recording have many rows.
                || (byTail.size() == 1
                        && rows.size() >= RECORDED_ROWS / 2
                        && runs(byTail.values().iterator().next(), Duration.ofSeconds(10))
                                        .size()
                                == 1);
    }

    /** The altitudes of each run of rows with no longer gap. */
    private static List<DoubleSummaryStatistics> runs(NavigableMap<Instant, Double> rows, Duration gap) {
        List<DoubleSummaryStatistics> runs = new ArrayList<>();
        Instant last = null;
        for (Map.Entry<Instant, Double> row : rows.entrySet()) {
            if (last == null || last.plus(gap).isBefore(row.getKey())) {
                runs.add(new DoubleSummaryStatistics());
            }
            runs.get(runs.size() - 1).accept(row.getValue());
            last = row.getKey();
        }
        return runs;
    }
}
