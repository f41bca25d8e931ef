package dev.dragwatch.fleet;

import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.Dates;
import dev.dragwatch.input.DecimalMark;
import dev.dragwatch.input.InputTable;
import dev.dragwatch.input.TextSettings;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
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

    /** In order of date, and then of the file. */
    public static List<FactorDecision> read(
            Path file, Fleet fleet, TextSettings settings, Consumer<ConfigurationException> skipped) {
        return InputTable.<FactorDecision>readSkipping(
                        file,
                        settings,
                        List.of("tail", "date", "decision"),
                        List.of(BIAS, "until", "note"),
                        rows -> {
                            Dates dates = Dates.of(settings, rows, "date", "until");
                            return row -> of(row, fleet, dates);
                        },
                        skipped)
                .stream()
                .sorted(Comparator.comparing(FactorDecision::date))
                .toList();
    }

    private static FactorDecision of(InputTable.Row row, Fleet fleet, Dates dates) {
        Aircraft aircraft = fleet.require(row);
        LocalDate date = row.day("date", dates);
        Kind kind = row.choice("decision", Kind.class);
        LocalDate until = row.get("until").matches(FleetFile.NONE) ? null : row.day("until", dates);
        if (until != null && until.isBefore(date)) {
            throw row.error("until is before the date. Correct one of them.");
        }
        return new FactorDecision(
                aircraft.tail(),
                date,
                kind,
                kind == Kind.ACCEPT && row.get(BIAS).matches(FleetFile.NONE) ? null : bias(row),
                until,
                row.get("note").replaceAll("\\s+", " "));
    }

    private static double bias(InputTable.Row row) {
        String text = row.require(BIAS).replaceFirst("\\h*%$", "");
        double bias = DecimalMark.of(Stream.of(text)).parse(text);
        // A spreadsheet stores 2.5 % as 0.025, which must not pass for a factor of nothing.
        if (!(Math.abs(bias) <= LIMIT) || Math.abs(10 * bias - Math.rint(10 * bias)) > 1e-6) {
            throw row.error(BIAS + " is '" + row.get(BIAS)
                    + "', but must be from -9.9 to 9.9, in steps of 0.1. Write 2.5 for 2.5 %.");
        }
        return bias;
    }
}
