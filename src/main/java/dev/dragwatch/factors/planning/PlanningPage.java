package dev.dragwatch.factors.planning;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.Atmosphere;
import dev.dragwatch.aero.BookModel;
import dev.dragwatch.aero.Units;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.table.InputTable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Rows that share their units, as the file has them. A unit that is not stated is the only one that is possible.
 *
 * @param mass what its heading says, as do {@code level} and {@code flow}. {@code title} counts where they say nothing
 * @param error puts a line's place before a problem
 */
record PlanningPage(
        Caption title,
        Caption mass,
        Caption level,
        Caption flow,
        List<Point> points,
        BiFunction<Long, String, ConfigurationException> error) {

    // A type may sit 50 % from the book. Pounds for kilograms, and one engine for all, lie beyond.
    private static final double LOWEST = 0.6;
    private static final double HIGHEST = 1.7;

    // An altitude under the first is in thousands of feet, and under the second a flight level. No jet's table ends
    // under the third, in feet.
    private static final double HIGHEST_THOUSANDS = 60;
    private static final double HIGHEST_LEVEL = 600;
    private static final double HIGHEST_METRES = 14_000;

    private static final List<PrintedUnit> UNITS = List.of(
            new PrintedUnit(1, "kilograms", "kg"), new PrintedUnit(Units.POUND, "pounds", "lb"),
            new PrintedUnit(1000, "tonnes", "t"), new PrintedUnit(1000 * Units.POUND, "thousands of pounds", "klb"));

    private record PrintedUnit(double kilograms, String words, String symbol) {}

    /** Only its Mach number and temperature are known to be in SI units. {@code absolute} says that the latter is in degrees Celsius, and no deviation from ISA. */
    record Point(
            long line, double mass, double level, double mach, double temperature, boolean absolute, double flow) {}

    /** Where the aircraft cannot fly, a table has a blank, a dash, stars or a zero. */
    static boolean isGap(String flow) {
        return InputTable.isNone(flow) || flow.chars().allMatch(c -> "-*/xX.,0 \u2013\u2014".indexOf(c) >= 0);
    }

    /** In SI units, and in the order of its points, of which there must be some. */
    List<PlanningTable.Row> rows(AircraftType type) {
        double massUnit = massUnit(type);
        DoubleUnaryOperator altitude = altitude(type);
        List<PlanningTable.Row> rows = new ArrayList<>();
        for (Point point : points) {
            double metres = altitude.applyAsDouble(point.level);
            check(
                    point,
                    "the mass",
                    point.mass,
                    point.mass * massUnit > 0.6 * type.emptyMassKg()
                            && point.mass * massUnit < 1.25 * type.maxTakeoffMassKg(),
                    "one of this type");
            check(
                    point,
                    "the altitude",
                    point.level,
                    metres >= 0 && metres < 20_000,
                    "a cruise altitude or a flight level");
            check(point, "mach", point.mach, point.mach >= 0.2 && point.mach < 1, "a Mach number, such as 0.78");
            double isaDeviation =
                    point.temperature + (point.absolute ? 273.15 - Atmosphere.standardTemperature(metres) : 0);
            check(point, "the temperature", point.temperature, Math.abs(isaDeviation) <= 40, "within 40 K of ISA");
            check(point, "the fuel flow", point.flow, point.flow > 0, "above zero");
            rows.add(new PlanningTable.Row(point.mass * massUnit, metres, point.mach, isaDeviation, point.flow));
        }
        double flowUnit = flowUnit(type, rows, massUnit);
        rows.replaceAll(row -> new PlanningTable.Row(
                row.mass(), row.altitude(), row.mach(), row.isaDeviation(), row.fuelFlow() * flowUnit / Units.HOUR));
        return rows;
    }

    private double massUnit(AircraftType type) {
        double median =
                new Median().evaluate(points.stream().mapToDouble(Point::mass).toArray());
        List<PrintedUnit> possible = UNITS.stream()
                .filter(unit -> median * unit.kilograms > type.emptyMassKg()
                        && median * unit.kilograms < 1.1 * type.maxTakeoffMassKg())
                .toList();
        double stated = Double.isNaN(mass.massUnit()) ? title.massUnit() : mass.massUnit();
        if (Double.isNaN(stated) && possible.size() != 1) {
            throw refusal("the masses have no unit, and "
                    + (possible.isEmpty() ? "fit this type in none" : "could be kilograms or pounds")
                    + ". Name their column mass_kg, mass_t or mass_lb.");
        }
        if (!Double.isNaN(stated)
                && !possible.isEmpty()
                && possible.stream().noneMatch(unit -> Math.abs(unit.kilograms / stated - 1) < 1e-9)) {
            throw refusal("the masses fit this type only in " + possible.get(0).words
                    + ". If that is their unit, name their column mass_" + possible.get(0).symbol + ".");
        }
        return Double.isNaN(stated) ? possible.get(0).kilograms : stated;
    }

    private DoubleUnaryOperator altitude(AircraftType type) {
        double top = points.stream().mapToDouble(Point::level).max().orElseThrow();
        boolean low = top >= HIGHEST_LEVEL && top < HIGHEST_METRES;
        Caption stated = level.isInMetres() || level.isInFeet() ? level : title;
        if (low
                && stated.isInFeet()
                && !type.hasPropellers()
                && points.stream().allMatch(point -> point.level >= HIGHEST_LEVEL)) {
            throw refusal("the altitudes are too low to be feet. If they are metres, name their column altitude_m.");
        }
        if (top >= HIGHEST_LEVEL && (stated.isInMetres() || (low && !stated.isInFeet() && !type.hasPropellers()))) {
            return metres -> metres;
        }
        return value -> (top < HIGHEST_THOUSANDS ? 1000 : value < HIGHEST_LEVEL ? 100 : 1) * value * Units.FOOT;
    }

    /** In kilograms an hour of all engines. A twin's flow in pounds for one engine is nearly that in kilograms for both, so one engine is never guessed. */
    private double flowUnit(AircraftType type, List<PlanningTable.Row> rows, double massUnit) {
        BookModel book = BookModel.of(type);
        double ratio = new Median()
                .evaluate(rows.stream()
                        .mapToDouble(row -> row.fuelFlow() / Units.HOUR / PlanningTable.bookFlow(book, row))
                        .toArray());
        DoublePredicate fits = unit -> ratio * unit > LOWEST && ratio * unit < HIGHEST;
        int engines = flow.isForOneEngine() || title.isForOneEngine() ? type.engines() : 1;
        double stated = Double.isNaN(flow.flowUnit()) ? title.flowUnit() : flow.flowUnit();
        double likeTheMass = massUnit == 1 || massUnit == 1000 ? 1 : Units.POUND;
        double unit = Double.isNaN(stated) ? likeTheMass : stated;
        if (fits.test(unit * engines)) {
            return unit * engines;
        }
        PrintedUnit other = UNITS.stream()
                .filter(each -> fits.test(each.kilograms * engines))
                .findFirst()
                .orElse(null);
        boolean oneEngine = engines == 1 && fits.test(unit * type.engines());
        if (other != null && Double.isNaN(stated) && !oneEngine) {
            return other.kilograms * engines;
        }
        String name = "fuel_flow_" + (unit == Units.POUND ? "lb" : "kg") + "_h";
        List<String> remedies = new ArrayList<>();
        if (oneEngine) {
            remedies.add("If they are one engine's, name the column " + name
                    + "_per_engine, or give the flow of all engines together.");
        }
        if (engines > 1 && fits.test(unit)) {
            remedies.add("If they are those of all engines together, do not call them one engine's.");
        }
        if (other != null) {
            remedies.add(
                    "If they are in " + other.words + " an hour, name the column fuel_flow_" + other.symbol + "_h.");
        }
        throw refusal(String.format(
                        Locale.ROOT, "the fuel flows are %.2g times the book's for this type. ", ratio * unit * engines)
                + (remedies.isEmpty()
                        ? "Check their unit, and that the table is for this type."
                        : String.join(" ", remedies)));
    }

    private ConfigurationException refusal(String problem) {
        return error.apply(points.get(0).line, problem);
    }

    private void check(Point point, String what, double value, boolean right, String must) {
        if (!right) {
            throw error.apply(
                    point.line,
                    what + " is "
                            + BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() + ", but must be " + must
                            + ".");
        }
    }
}
