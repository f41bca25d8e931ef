package dev.dragwatch.factors;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.AircraftTypes;
import dev.dragwatch.aero.Units;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.fleet.Subfleet;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.DecimalMark;
import dev.dragwatch.input.InputTable;
import dev.dragwatch.input.Names;
import dev.dragwatch.input.TableFiles;
import dev.dragwatch.input.TextSettings;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** Reads the cruise tables in jobs-config/planning/. */
public final class PlanningFiles {
    // A type may sit 50 % from the book. Pounds for kilograms, and one engine for all, lie beyond.
    private static final double LOWEST = 0.6;
    private static final double HIGHEST = 1.7;

    /** An altitude under this many feet is a flight level. */
    private static final double HIGHEST_LEVEL = 600;

    private static final List<String> MASSES = List.of("mass_kg", "mass_lb");
    private static final List<String> ALTITUDES = List.of("altitude_ft", "flight_level");
    private static final List<String> FLOWS = List.of("fuel_flow_kg_h", "fuel_flow_lb_h");
    private static final String ISA = "isa_deviation_k";

    private PlanningFiles() {}

    /** By {@link Subfleet#name}. A variant without a table of its own takes its type's. */
    public static Map<String, PlanningTable> read(
            Path folder, Fleet fleet, AircraftTypes types, TextSettings settings) {
        Map<String, Path> files = new HashMap<>();
        List<String> names = fleet.subfleets().stream().map(Subfleet::name).toList();
        for (Path file : TableFiles.in(folder)) {
            String name = TableFiles.stem(file);
            String designator = AircraftTypes.normalise(name.split("-", 2)[0]);
            boolean flown = fleet.aircraft().stream()
                    .anyMatch(aircraft -> aircraft.designator().equals(designator));
            if (types.find(designator).isEmpty()
                    || (flown
                            && name.contains("-")
                            && names.stream().map(Names::key).noneMatch(Names.key(name)::equals))) {
                throw new ConfigurationException(file + " is named after no type or variant of fleet.csv."
                        + Names.suggestion(name, names) + " Rename it, or move it away.");
            }
            Path twin = files.put(Names.key(name), file);
            if (twin != null) {
                throw new ConfigurationException(
                        file + " and " + twin.getFileName() + " are tables for the same aircraft. Keep one.");
            }
        }
        Map<String, PlanningTable> tables = new TreeMap<>();
        for (Subfleet subfleet : fleet.subfleets()) {
            Path file = files.getOrDefault(Names.key(subfleet.name()), files.get(Names.key(subfleet.designator())));
            if (file != null) {
                tables.put(subfleet.name(), read(file, subfleet.type(), settings));
            }
        }
        return tables;
    }

    public static PlanningTable read(Path file, AircraftType type, TextSettings settings) {
        List<InputTable.Row> rows = InputTable.read(
                file,
                settings,
                List.of("mach", ISA),
                Stream.of(MASSES, ALTITUDES, FLOWS).flatMap(List::stream).toList());
        if (rows.isEmpty()) {
            throw new ConfigurationException(file + " has no rows. Fill it in, or move it away.");
        }
        String massColumn = either(file, rows.get(0), MASSES);
        String altitudeColumn = either(file, rows.get(0), ALTITUDES);
        String flowColumn = either(file, rows.get(0), FLOWS);
        DecimalMark mark =
                DecimalMark.of(rows.stream().map(row -> row.get("mach").replaceFirst("^[Mm]\\h*", "")));
        PlanningTable table = new PlanningTable(type);
        DoubleStream.Builder ratios = DoubleStream.builder();
        for (InputTable.Row row : rows) {
            // Where the aircraft cannot fly, a table has a blank, a dash, stars or a zero.
            if (row.get(flowColumn).matches("(?i)[-\\p{Pd}*/x.,0 ]*|#?n/?a|null|nan")) {
                continue;
            }
            double mass = number(row, massColumn, "", mark) * (massColumn.endsWith("lb") ? Units.POUND : 1);
            double level = number(row, altitudeColumn, "FL", mark);
            double altitude = (level < HIGHEST_LEVEL ? 100 : 1) * level * Units.FOOT;
            double mach = number(row, "mach", "M", mark);
            double isaDeviation = row.get(ISA).equalsIgnoreCase("ISA") ? 0 : number(row, ISA, "ISA", mark);
            double flow =
                    number(row, flowColumn, "", mark) * (flowColumn.contains("lb") ? Units.POUND : 1) / Units.HOUR;
            check(
                    row,
                    massColumn,
                    mass > 0.6 * type.emptyMassKg() && mass < 1.25 * type.maxTakeoffMassKg(),
                    "a mass of this type. For pounds, name the columns mass_lb and fuel_flow_lb_h");
            check(
                    row,
                    altitudeColumn,
                    altitude >= 0 && altitude < 20_000,
                    "a cruise altitude in feet, or a flight level");
            check(row, "mach", mach >= 0.2 && mach < 1, "a Mach number, such as 0.78");
            check(row, ISA, Math.abs(isaDeviation) <= 40, "a deviation from ISA within 40 K");
            check(row, flowColumn, flow > 0, "a fuel flow");
            if (!table.add(isaDeviation, mach, altitude, mass, flow)) {
                throw row.error("an earlier row has another fuel flow for these conditions. Keep one.");
            }
            ratios.add(flow / table.book(isaDeviation, mach, altitude, mass));
        }
        double ratio = new Median().evaluate(ratios.build().toArray());
        if (!(ratio > LOWEST && ratio < HIGHEST)) {
            throw new ConfigurationException(file
                    + (Double.isNaN(ratio)
                            ? " has no fuel flows. Fill it in, or move it away."
                            : String.format(
                                    Locale.ROOT,
                                    " has fuel flows %.2g times the book's for this type. Give the flow of all engines together; for pounds, name the column fuel_flow_lb_h.",
                                    ratio)));
        }
        return table;
    }

    private static String either(Path file, InputTable.Row row, List<String> columns) {
        List<String> present = columns.stream().filter(row::has).toList();
        if (present.size() != 1) {
            throw new ConfigurationException(
                    file + " needs exactly one of the columns " + String.join(" and ", columns) + ".");
        }
        return present.get(0);
    }

    private static double number(InputTable.Row row, String column, String prefix, DecimalMark mark) {
        double number = mark.parse(row.require(column).replaceFirst("(?i)^" + prefix + "\\h*", ""));
        check(row, column, !Double.isNaN(number), "a number");
        return number;
    }

    private static void check(InputTable.Row row, String column, boolean right, String what) {
        if (!right) {
            throw row.error(column + " is '" + row.get(column) + "', but must be " + what + ".");
        }
    }
}
