package dev.dragwatch.fleet;

import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.Dates;
import dev.dragwatch.input.InputTable;
import dev.dragwatch.input.Names;
import dev.dragwatch.input.TextSettings;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A row of factor-decisions.csv.
 *
 * @param tail as fleet.csv spells it
 * @param biasPct the factor to publish; for an acceptance, the lowest that is accepted, or null for the one held
 * @param until an override's last day; null for no end
 */
public record FactorDecision(
        String tail,
        LocalDate date,
        Kind kind,
        @Nullable Double biasPct,
        @Nullable LocalDate until,
        String note) {
    private static final String BIAS = "fuel_bias_pct";
    private static final double LIMIT = 9.9;

    /** What the fuel engineer has decided. */
    public enum Kind {
        ACCEPT,
        OVERRIDE
    }

    /** As factor-decisions.csv would have it. */
    public String row() {
        return String.join(
                ",",
                tail,
                date.toString(),
                Names.label(kind),
                Objects.toString(biasPct, ""),
                Objects.toString(until, ""),
                note);
    }

    /** In order of date, and then of the file. An acceptance for a type gives one for each of its tails. */
    public static List<FactorDecision> read(
            Path file, Fleet fleet, TextSettings settings, Consumer<ConfigurationException> skipped) {
        return new InputTable(file, settings, List.of("tail", "date", "decision"), List.of(BIAS, "until", "note"))
                        .<List<FactorDecision>>readSkipping(
                                rows -> {
                                    Dates dates = Dates.of(settings, rows, "date", "until");
                                    return row -> of(row, fleet, dates);
                                },
                                skipped)
                        .stream()
                        .flatMap(List::stream)
                        .sorted(Comparator.comparing(FactorDecision::date))
                        .toList();
    }

    private static List<FactorDecision> of(InputTable.Row row, Fleet fleet, Dates dates) {
        String name = row.require("tail");
        List<Aircraft> ofType = fleet.find(name).isPresent()
                ? List.of()
                : fleet.subfleets().stream()
                        .filter(subfleet -> Fleet.key(subfleet.designator()).equals(Fleet.key(name))
                                || Fleet.key(subfleet.name()).equals(Fleet.key(name)))
                        .flatMap(subfleet -> subfleet.aircraft().stream())
                        .toList();
        List<Aircraft> aircraft = ofType.isEmpty() ? List.of(fleet.require(row)) : ofType;
        LocalDate date = row.day("date", dates);
        Kind kind = row.choice("decision", Kind.class);
        if (kind == Kind.OVERRIDE && !ofType.isEmpty()) {
            throw row.error("an override is for one tail, and '" + name + "' is a type. Give each tail a row.");
        }
        LocalDate until = row.get("until").matches(FleetFile.NONE) ? null : row.day("until", dates);
        if (until != null && until.isBefore(date)) {
            throw row.error("until is before the date. Correct one of them.");
        }
        Double bias = kind == Kind.ACCEPT && row.get(BIAS).matches(FleetFile.NONE) ? null : bias(row);
        String note = row.get("note").replaceAll("\\s+", " ");
        return aircraft.stream()
                .map(each -> new FactorDecision(each.tail(), date, kind, bias, until, note))
                .toList();
    }

    private static double bias(InputTable.Row row) {
        double bias = row.percent(BIAS);
        // A spreadsheet stores 2.5 % as 0.025, which must not pass for a factor of nothing.
        if (!(Math.abs(bias) <= LIMIT) || Math.abs(10 * bias - Math.rint(10 * bias)) > 1e-6) {
            throw row.error(BIAS + " is '" + row.get(BIAS)
                    + "', but must be from -9.9 to 9.9, in steps of 0.1. Write 2.5 for 2.5 %.");
        }
        return bias;
    }
}
