package dev.dragwatch.fleet;

import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.Dates;
import dev.dragwatch.input.InputTable;
import dev.dragwatch.input.Names;
import dev.dragwatch.input.TextSettings;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A row of a file in load-sheets/.
 *
 * @param tail as the file spells it. It need not be listed, since an airline's export has all its aircraft
 */
public record LoadSheet(long line, String tail, Instant departure, double zeroFuelMass) {
    private static final String MASS = "zero_fuel_mass_kg";
    private static final String POUNDS = "lbs?|pounds?";
    private static final String TONNES = "t|tonnes?";
    private static final Pattern IN_POUNDS = Pattern.compile(".*(" + POUNDS + ")");
    private static final Pattern IN_TONNES = Pattern.compile(".*(" + TONNES + ")");
    private static final String DATE = "(dep|departure|flight)?date(utc)?";
    /** A spreadsheet drops the zeros in front of 0745. */
    private static final Pattern BARE_TIME = Pattern.compile("(?i)(\\d{1,4}) ?Z?|\\d\\d?:\\d\\d.*");

    /** Gives the sheets one by one. A file that is refused as a whole gives none. */
    public static void read(
            Path file,
            Fleet fleet,
            TextSettings settings,
            Consumer<LoadSheet> sheets,
            Consumer<ConfigurationException> skipped) {
        InputTable table = new InputTable(file, settings, List.of("tail", "departure", MASS), List.of())
                .orCalled("tail", "(aircraft|ac)?(registration|reg|tail(number|no))")
                .orCalled(
                        MASS,
                        "(actual)?(zerofuel(mass|weight)|a?zf[mw])(in)?(kgs?|kilograms?|" + POUNDS + "|" + TONNES + ")")
                .orCalled("departure", DATE + "|departure(datetime)?(utc)?")
                .orCalled("date", DATE)
                .orCalled("time", "((dep|departure|offblock)?time|atd|std)(utc)?");
        Dates dates = Dates.of(settings, table, "departure", "date");
        table.forEach(
                row -> sheets.accept(new LoadSheet(
                        row.line(),
                        row.require("tail"),
                        departure(row, dates),
                        ZeroFuelMass.read(
                                row,
                                MASS,
                                unit(Names.key(row.heading(MASS))),
                                fleet.find(row.get("tail")).map(Aircraft::type).orElse(null),
                                ""))),
                skipped);
    }

    private static ZeroFuelMass.Given unit(String heading) {
        return IN_POUNDS.matcher(heading).matches()
                ? ZeroFuelMass.Given.POUNDS
                : IN_TONNES.matcher(heading).matches() ? ZeroFuelMass.Given.TONNES : ZeroFuelMass.Given.KILOGRAMS;
    }

    /** In one cell, or as a date and a time in two. */
    private static Instant departure(InputTable.Row row, Dates dates) {
        try {
            String cell = row.require("departure");
            boolean bare = BARE_TIME.matcher(cell).matches() && row.has("date");
            String day = bare ? row.require("date") : cell;
            Matcher time = BARE_TIME.matcher(bare ? cell : row.get("time"));
            Optional<Instant> moment = dates.momentOf(day);
            // Exports print a plain date with the time 00:00.
            if (time.matches()
                    && (bare
                            || moment.isEmpty()
                            || (moment.get().getEpochSecond() % 86_400 == 0
                                    && !Names.key(row.heading("departure")).equals("departure")))) {
                String clock = time.group(1) == null
                        ? time.group()
                        : String.format(
                                Locale.ROOT,
                                "%d:%02d",
                                Integer.parseInt(time.group(1)) / 100,
                                Integer.parseInt(time.group(1)) % 100);
                moment = dates.momentOf(LocalDate.ofInstant(dates.endOf(day), ZoneOffset.UTC) + " " + clock);
            }
            return moment.orElseThrow(
                    () -> row.error("the departure has no time of day. Write it as 2026-01-31 07:45, in UTC."));
        } catch (IllegalArgumentException e) {
            throw row.error(String.valueOf(e.getMessage()));
        }
    }
}
