package dev.dragwatch.history.audit;

import dev.dragwatch.factors.FactorBreakdown;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.history.JudgedDays;
import dev.dragwatch.history.store.Cells;
import dev.dragwatch.history.store.Database;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How each published factor was made up, as it was stored on its date. */
public final class ExplanationAudit {
    /**
     * One factor's.
     *
     * @param madeWith sentences on the version, the settings and the work that it rests on
     * @param behind sentences on what may have moved it, if it changed on that date
     * @param judgedUpTo marks the judged flights that stood then
     */
    public record Stored(
            LocalDate date, FactorBreakdown breakdown, List<String> madeWith, List<String> behind, long judgedUpTo) {}

    /** A flight behind a factor. The raw deviation and the three corrections add up to {@code fuelPct}. */
    public record JudgedFlight(
            Instant start,
            String file,
            double rawPct,
            double conditionsPct,
            double routePct,
            double sensorsPct,
            double fuelPct,
            double weight) {}

    private final Database database;

    public ExplanationAudit(Database database) {
        this.database = database;
    }

    /** Replaces those of this date and of any later one, as the publication does. All are given by tail. */
    public void publish(
            LocalDate date,
            Map<String, FactorBreakdown> breakdowns,
            Function<String, List<String>> madeWith,
            Function<String, List<String>> behind) {
        database.update("DELETE FROM factor_explanation WHERE business_date >= ?", date);
        long judged = JudgedDays.lastId(database);
        List<List<@Nullable Object>> rows = new ArrayList<>();
        breakdowns.forEach((tail, breakdown) -> rows.add(new ArrayList<>(List.of(
                date,
                Cells.text(Fleet.key(tail)),
                breakdown.parts().stream()
                        .map(part -> part.name() + "\t" + part.fuelPct() + "\t" + line(part.note()))
                        .collect(Collectors.joining("\n")),
                lines(breakdown.leftOut()),
                lines(madeWith.apply(tail)),
                lines(behind.apply(tail)),
                judged))));
        Cells.insert(
                database.jdbc(),
                "factor_explanation",
                "business_date, tail_key, parts, left_out, made_with, behind, judged_up_to",
                rows);
    }

    /** That of the last night on which a tail's factor was published, up to a date. */
    public Optional<Stored> on(LocalDate date, List<String> keys) {
        return keys.stream()
                .flatMap(key -> database
                        .query(
                                "SELECT business_date, parts, left_out, made_with, behind, judged_up_to FROM factor_explanation WHERE business_date <= ? AND tail_key = ? ORDER BY business_date DESC LIMIT 1",
                                (row, number) -> new Stored(
                                        row.getObject(1, LocalDate.class),
                                        new FactorBreakdown(
                                                row.getString(2)
                                                        .lines()
                                                        .map(line -> line.split("\t", 3))
                                                        .map(cells -> new FactorBreakdown.Term(
                                                                cells[0], Double.parseDouble(cells[1]), cells[2]))
                                                        .toList(),
                                                row.getString(3).lines().toList()),
                                        row.getString(4).lines().toList(),
                                        row.getString(5).lines().toList(),
                                        row.getLong(6)),
                                date,
                                Cells.text(key))
                        .stream())
                .max(Comparator.comparing(Stored::date));
    }

    /** Oldest first, and each as it was judged then. */
    public List<JudgedFlight> flights(Stored explanation, List<String> keys) {
        return keys.stream()
                .flatMap(key -> database
                        .query(
                                "SELECT j.raw_pct, j.conditions_pct, j.route_pct, j.sensors_pct, j.fuel_pct, j.weight, f.started, f.file || f.entry FROM flight f"
                                        + " JOIN judged_flight j ON j.flight_id = f.id JOIN judged_day d ON d.id = j.day_id"
                                        + " WHERE f.tail_key = ? AND d.flight_date <= ? AND d.id <= ? AND (d.replaced_by IS NULL OR d.replaced_by > ?)",
                                (row, number) -> {
                                    double[] values = Cells.numbers(row, 1, 6);
                                    return new JudgedFlight(
                                            Instant.ofEpochMilli(row.getLong(7)),
                                            row.getString(8),
                                            values[0],
                                            values[1],
                                            values[2],
                                            values[3],
                                            values[4],
                                            values[5]);
                                },
                                Cells.text(key),
                                explanation.date,
                                explanation.judgedUpTo,
                                explanation.judgedUpTo)
                        .stream())
                .sorted(Comparator.comparing(JudgedFlight::start))
                .toList();
    }

    private static String lines(List<String> sentences) {
        return sentences.stream().map(ExplanationAudit::line).collect(Collectors.joining("\n"));
    }

    private static String line(String text) {
        return text.replaceAll("\\p{Cntrl}", " ");
    }
}
