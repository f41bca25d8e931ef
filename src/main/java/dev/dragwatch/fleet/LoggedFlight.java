package dev.dragwatch.fleet;

import dev.dragwatch.input.DecimalMark;
import dev.dragwatch.input.Names;
import dev.dragwatch.input.TextSettings;
import dev.dragwatch.input.table.ColumnHeading.Stage;
import dev.dragwatch.input.table.InputTable;
import dev.dragwatch.input.table.TableColumn;
import dev.dragwatch.input.table.TableColumn.Trait;
import dev.dragwatch.input.table.TableListener;
import dev.dragwatch.input.table.TableRow;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A row of a file in flight-log/. What it does not give is NaN.
 *
 * @param tail as the file spells it
 * @param cityPair blank where the file has none
 * @param fuel from take-off to landing, as is {@code plannedFuel}
 * @param plannedBiasPct the factor in that plan
 * @param massRatio the take-off mass over the planned one, and {@code timeRatio} the same for the time in the air
 */
public record LoggedFlight(
        String tail,
        Instant departure,
        String cityPair,
        double plannedFuel,
        double fuel,
        double plannedBiasPct,
        double massRatio,
        double timeRatio) {

    private static final String PLANNED = "planned_";
    private static final String FUEL = "trip_fuel_kg";
    private static final String MASS = "takeoff_mass_kg";
    private static final String TIME = "time_min";
    private static final String BIAS = "planned_bias_pct";

    private static final String FUEL_NAMES =
            "trip(fuel)?(burn|burnt|used)?|(fuel)?burn(off|t|ed)?|fuelused|enroutefuel";
    private static final String MASS_NAMES = "takeoff(mass|weight|wt|wgt)|to[mw]";
    private static final String TIME_NAMES = "(air|airborne|flight|flying|trip|enroute)time(minutes|mins)?";
    private static final Pattern AIRPORT = Pattern.compile("\\p{L}[^:/]*");
    /** A factor written as 1.025, and not as 2.5. */
    private static final Pattern MULTIPLIER = Pattern.compile("(1[.,]0|0?[.,]9)\\d\\d");

    private static final Pattern DURATION = Pattern.compile("(?i)\\d[\\d.,:hm+ ]*");
    private static final Pattern HOURS = Pattern.compile("(?i)(\\d\\d?) ?[:h+] ?([0-5]\\d)(?::\\d\\d|m)?");

    /** No factor is further from zero, and no flight of a jet or a turboprop burns under the first or over the second. */
    private static final double MOST_BIAS_PCT = 30;

    private static final double LEAST_FUEL = 30;
    private static final double MOST_FUEL = 300_000;

    private static final InputTable.Kind KIND = new InputTable.Kind(
            "flight-log",
            InputTable.MOST_ROWS,
            "tail,departure," + PLANNED + FUEL + "," + FUEL,
            List.of(
                    TableColumn.TAIL,
                    planned(FUEL, FUEL_NAMES).with(Trait.REQUIRED),
                    TableColumn.number(FUEL).with(Trait.REQUIRED).called(FUEL_NAMES),
                    planned(MASS, MASS_NAMES).called(Stage.PLANNED, "[ep]to[mw]"),
                    TableColumn.number(MASS).called(MASS_NAMES).called(Stage.ACTUAL, "ato[mw]"),
                    planned(TIME, TIME_NAMES)
                            .holding(DURATION.asMatchPredicate())
                            .called(Stage.PLANNED, "eet|ete"),
                    TableColumn.number(TIME)
                            .holding(DURATION.asMatchPredicate())
                            .called(TIME_NAMES),
                    TableColumn.number(BIAS)
                            .with(Trait.NEXT_BEST)
                            .called("(fuel|perf|performance|degradation)?(bias|factor)"),
                    TableColumn.text("origin")
                            .with(Trait.EXTRA)
                            .holding(AIRPORT.asMatchPredicate())
                            .called("from|orig|adep|(dep|departure|origin)(airport|apt|station|stn|icao|iata)?"),
                    TableColumn.text("destination")
                            .with(Trait.EXTRA)
                            .holding(AIRPORT.asMatchPredicate())
                            .called("to|ades|(arr|arrival|dest|destination)(airport|apt|station|stn|icao|iata)?"),
                    Departures.DATE_COLUMN,
                    Departures.TIME_COLUMN,
                    MassColumn.UNIT_COLUMN));

    private static TableColumn planned(String name, String others) {
        return TableColumn.number(PLANNED + name).with(Trait.PLANNED).called(others);
    }

    /** Gives the flights one by one. A row with no fuel at all, as of a flight that was cancelled, gives none. */
    public static void read(
            Path file, Fleet fleet, TextSettings settings, Consumer<LoggedFlight> flights, TableListener listener) {
        InputTable table = new InputTable(file, settings, KIND);
        table.read(
                row -> {},
                row -> {
                    double planned = fuel(row, PLANNED + FUEL);
                    double fuel = fuel(row, FUEL);
                    if (Double.isNaN(planned) && !Double.isNaN(fuel)) {
                        throw row.error(
                                "'" + row.heading(PLANNED + FUEL) + "' is blank. Fill it in, or delete the row.");
                    }
                    if (!Double.isNaN(planned)) {
                        String pair = row.value("origin").isEmpty()
                                        && row.value("destination").isEmpty()
                                ? ""
                                : Names.key(row.value("origin")) + "-" + Names.key(row.value("destination"));
                        flights.accept(new LoggedFlight(
                                fleet.tailOf(row),
                                Departures.of(row, table.title()),
                                pair,
                                planned,
                                fuel,
                                biasPct(row),
                                massRatio(row),
                                minutes(row, TIME) / minutes(row, PLANNED + TIME)));
                    }
                },
                TableListener.of(listener, columns -> {
                    table.requireOneOf(Departures.DEPARTURE, Departures.DATE);
                    listener.read(columns);
                }));
    }

    public LoggedFlight with(double recordedFuel) {
        return new LoggedFlight(
                tail, departure, cityPair, plannedFuel, recordedFuel, plannedBiasPct, massRatio, timeRatio);
    }

    /** Systems write a zero for what they lack. */
    private static Optional<TableRow.Entry> amount(TableRow row, String column) {
        return row.entry(column).filter(entry -> !entry.text().chars().allMatch(each -> "0.,:".indexOf(each) >= 0));
    }

    private static Optional<MassUnit> unit(TableRow row, TableRow.Entry entry) {
        return MassUnit.of(entry.heading().unit())
                .or(() -> MassUnit.of(row.get(MassColumn.UNIT)))
                .or(() -> Optional.of(MassUnit.KILOGRAMS)
                        .filter(unit -> entry.heading().isMapped()));
    }

    private static double fuel(TableRow row, String column) {
        return amount(row, column)
                .map(entry -> {
                    MassUnit unit = unit(row, entry)
                            .orElseThrow(
                                    () -> row.error(
                                            "'" + entry.heading().text()
                                                    + "' has no unit, and could be kilograms or pounds. Put the unit in the heading, as in 'Trip fuel kg'."));
                    return valid(
                            row,
                            entry,
                            unit.mass(entry.text(), kg -> kg >= LEAST_FUEL && kg <= MOST_FUEL),
                            "a trip's fuel in " + unit.words());
                })
                .orElse(Double.NaN);
    }

    /** Two masses with no unit are taken to have the same. */
    private static double massRatio(TableRow row) {
        ToDoubleFunction<String> mass = column -> amount(row, column)
                .map(entry -> valid(
                        row,
                        entry,
                        unit(row, entry)
                                .map(Stream::of)
                                .orElse(Stream.of(MassUnit.KILOGRAMS, MassUnit.TONNES))
                                .mapToDouble(unit -> unit.mass(entry.text(), kg -> kg >= 2000 && kg < 2_000_000))
                                .filter(Double::isFinite)
                                .findFirst()
                                .orElse(Double.NaN),
                        "a take-off mass"))
                .orElse(Double.NaN);
        return mass.applyAsDouble(MASS) / mass.applyAsDouble(PLANNED + MASS);
    }

    private static double minutes(TableRow row, String column) {
        return amount(row, column)
                .map(entry -> {
                    Matcher hours = HOURS.matcher(entry.text());
                    double number = hours.matches()
                            ? 60 * Integer.parseInt(hours.group(1)) + Integer.parseInt(hours.group(2))
                            : DecimalMark.of(Stream.of(entry.text())).parse(entry.text())
                                    * (entry.heading().unit().startsWith("h") ? 60 : 1);
                    return valid(
                            row, entry, number > 0 ? number : Double.NaN, "minutes, or hours and minutes as in 1:45");
                })
                .orElse(Double.NaN);
    }

    private static double biasPct(TableRow row) {
        return row.entry(BIAS)
                .map(entry -> {
                    double pct = row.percent(BIAS);
                    return valid(
                            row,
                            entry,
                            Math.abs(pct) <= MOST_BIAS_PCT
                                            && !MULTIPLIER.matcher(entry.text()).matches()
                                    ? pct
                                    : Double.NaN,
                            "a percentage, such as 2.3 for 2.3 % more fuel");
                })
                .orElse(Double.NaN);
    }

    private static double valid(TableRow row, TableRow.Entry entry, double value, String wanted) {
        if (Double.isNaN(value)) {
            throw row.error(entry.heading().text() + " is '" + entry.text() + "', but must be " + wanted + ".");
        }
        return value;
    }
}
