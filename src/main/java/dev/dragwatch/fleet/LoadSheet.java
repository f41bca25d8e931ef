package dev.dragwatch.fleet;

import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.Dates;
import dev.dragwatch.input.InputTable;
import dev.dragwatch.input.TextSettings;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;

/**
 * A row of a file in load-sheets/.
 *
 * @param tail as the file spells it. It need not be listed, since an airline's export has all its aircraft
 */
public record LoadSheet(long line, String tail, Instant departure, double zeroFuelMass) {
    private static final String MASS = "zero_fuel_mass_kg";

    /** Gives the sheets one by one. A file that is refused as a whole gives none. */
    public static void read(
            Path file,
            Fleet fleet,
            TextSettings settings,
            Consumer<LoadSheet> sheets,
            Consumer<ConfigurationException> skipped) {
        InputTable table = new InputTable(file, settings, List.of("tail", "departure", MASS), List.of());
        Dates dates = Dates.of(settings, table, "departure");
        table.forEach(
                row -> sheets.accept(new LoadSheet(
                        row.line(),
                        row.require("tail"),
                        departure(row, dates),
                        ZeroFuelMass.read(
                                row,
                                MASS,
                                fleet.find(row.get("tail")).map(Aircraft::type).orElse(null),
                                ""))),
                skipped);
    }

    private static Instant departure(InputTable.Row row, Dates dates) {
        try {
            return dates.momentOf(row.require("departure"))
                    .orElseThrow(
                            () -> row.error("the departure has no time of day. Write it as 2026-01-31 07:45, in UTC."));
        } catch (IllegalArgumentException e) {
            throw row.error(String.valueOf(e.getMessage()));
        }
    }
}
