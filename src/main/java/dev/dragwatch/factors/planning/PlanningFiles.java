package dev.dragwatch.factors.planning;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.AircraftTypes;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.fleet.Subfleet;
import dev.dragwatch.input.ConfigurationException;
import dev.dragwatch.input.Names;
import dev.dragwatch.input.TextSettings;
import dev.dragwatch.input.table.TableFiles;
import dev.dragwatch.input.table.TableListener;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads the cruise tables in jobs-config/planning/. */
public final class PlanningFiles {
    private PlanningFiles() {}

    /** By {@link Subfleet#name}. A variant without a table of its own takes its type's. */
    public static Map<String, PlanningTable> read(
            Path folder, Fleet fleet, AircraftTypes types, TextSettings settings, TableListener listener) {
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
        Map<Path, PlanningTable> byFile = new HashMap<>();
        for (Subfleet subfleet : fleet.subfleets()) {
            Path file = files.getOrDefault(Names.key(subfleet.name()), files.get(Names.key(subfleet.designator())));
            if (file != null) {
                tables.put(
                        subfleet.name(),
                        byFile.computeIfAbsent(file, unused -> read(file, subfleet.type(), settings, listener)));
            }
        }
        return tables;
    }

    static PlanningTable read(Path file, AircraftType type, TextSettings settings, TableListener listener) {
        List<PlanningPage> pages = PlanningMatrix.isOne(file, settings)
                ? PlanningMatrix.read(file, settings, listener)
                : PlanningRows.read(file, settings, listener).stream().toList();
        if (pages.isEmpty()) {
            throw new ConfigurationException(file + " has no fuel flows. Fill it in, or move it away.");
        }
        List<Placed> all = new ArrayList<>();
        for (PlanningPage page : pages) {
            List<PlanningTable.Row> rows = page.rows(type);
            for (int i = 0; i < rows.size(); i++) {
                all.add(new Placed(rows.get(i), page, page.points().get(i).line()));
            }
        }
        List<PlanningTable.Row> rows = all.stream().map(Placed::row).toList();
        all.sort(Comparator.comparing(each -> each.row.point(), Arrays::compare));
        for (int i = 1; i < all.size(); i++) {
            Placed one = all.get(i - 1);
            Placed other = all.get(i);
            if (Arrays.equals(one.row.point(), other.row.point()) && one.row.fuelFlow() != other.row.fuelFlow()) {
                throw other.page
                        .error()
                        .apply(
                                other.line,
                                "line " + one.line
                                        + " has another fuel flow for the same mass, level, Mach number and temperature. Keep one. If they differ in something else, such as anti-ice, keep what you plan with.");
            }
        }
        return new PlanningTable(type, rows);
    }

    private record Placed(PlanningTable.Row row, PlanningPage page, long line) {}
}
