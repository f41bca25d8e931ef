package dev.dragwatch.fleet;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.AircraftTypes;
import dev.dragwatch.input.Dates;
import dev.dragwatch.input.InputTable;
import dev.dragwatch.input.Names;
import dev.dragwatch.input.TextSettings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads fleet.csv. */
public final class FleetFile {
    private static final String MASS = "zero_fuel_mass_kg";

    /** What spreadsheets and exports write for an empty cell. */
    static final String NONE = "(?i)|-|n/?a|#n/a|null|none|nan";

    private FleetFile() {}

    /** Every row is checked; the first wrong one is a {@link ConfigurationException}. */
    public static Fleet read(Path file, AircraftTypes types, Collection<String> recorderNames, TextSettings settings) {
        List<Aircraft> aircraft = new ArrayList<>();
        Map<String, Long> lines = new HashMap<>();
        List<InputTable.Row> rows = InputTable.read(
                file,
                settings,
                List.of("tail", "type"),
                List.of(MASS, "recorder", "variant", "former_tails", "retired"));
        Dates dates = Dates.of(settings, rows, "retired");
        for (InputTable.Row row : rows) {
            String tail = row.require("tail");
            if (Fleet.key(tail).isEmpty() || tail.chars().anyMatch(Character::isISOControl)) {
                throw row.error("the tail must be one line of text, such as XA-001. Check the row's quotes.");
            }
            List<String> former = Stream.of(row.get("former_tails").split("[;,]"))
                    .map(String::strip)
                    .filter(each -> !each.matches(NONE) && !Fleet.key(each).isEmpty())
                    .toList();
            for (String name : Stream.concat(Stream.of(tail), former.stream()).toList()) {
                Long earlier = lines.put(Fleet.key(name), row.line());
                if (earlier != null) {
                    throw row.error("the tail '" + name + "' is already on line " + earlier
                            + " (case, spaces and hyphens do not count). Name it once, as a tail or as a former tail.");
                }
            }
            String designator = row.get("type");
            if (designator.isEmpty()) {
                throw row.error(
                        "'type' is blank. Fill in the aircraft's ICAO designator, such as A321, or delete the row.");
            }
            AircraftType type = types.find(designator).orElseThrow(() -> row.error(types.unknown(designator)));
            aircraft.add(new Aircraft(
                    tail,
                    AircraftTypes.normalise(designator),
                    type,
                    zeroFuelMass(row, type),
                    recorder(row, recorderNames),
                    row.get("variant").matches(NONE) ? "" : row.get("variant").replaceAll("\\s+", " "),
                    former,
                    row.get("retired").matches(NONE) ? null : row.day("retired", dates)));
        }
        return new Fleet(aircraft);
    }

    private static @Nullable Double zeroFuelMass(InputTable.Row row, AircraftType type) {
        String text = row.get(MASS);
        if (text.matches(NONE)) {
            return null;
        }
        return ZeroFuelMass.read(row, MASS, ZeroFuelMass.Given.KILOGRAMS, type, ", or leave it blank");
    }

    private static @Nullable String recorder(InputTable.Row row, Collection<String> names) {
        String name = row.get("recorder");
        if (name.isEmpty()) {
            return null;
        }
        return names.stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> row.error("unknown recorder '" + name + "'." + Names.suggestion(name, names)
                        + " A new recorder needs a file in jobs-config/recorders/."));
    }
}
