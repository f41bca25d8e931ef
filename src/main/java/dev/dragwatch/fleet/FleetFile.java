package dev.dragwatch.fleet;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.AircraftTypes;
import dev.dragwatch.input.InputTable;
import dev.dragwatch.input.Names;
import dev.dragwatch.input.TextSettings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
        for (InputTable.Row row :
                InputTable.read(file, settings, List.of("tail", "type"), List.of(MASS, "recorder", "variant"))) {
            String tail = row.require("tail");
            if (Fleet.key(tail).isEmpty() || tail.chars().anyMatch(Character::isISOControl)) {
                throw row.error("the tail must be one line of text, such as XA-001. Check the row's quotes.");
            }
            Long earlier = lines.put(Fleet.key(tail), row.line());
            if (earlier != null) {
                throw row.error("the tail '" + tail + "' is already on line " + earlier
                        + " (case, spaces and hyphens do not count). Keep one row.");
            }
            String designator = row.require("type");
            AircraftType type = types.find(designator)
                    .orElseThrow(() -> row.error("unknown type '" + designator + "'."
                            + Names.suggestion(designator, types.designators())
                            + " A new type needs a file in jobs-config/aircraft/."));
            aircraft.add(new Aircraft(
                    tail,
                    AircraftTypes.normalise(designator),
                    type,
                    zeroFuelMass(row, type),
                    recorder(row, recorderNames),
                    row.get("variant").matches(NONE) ? "" : row.get("variant").replaceAll("\\s+", " ")));
        }
        return new Fleet(aircraft);
    }

    private static @Nullable Double zeroFuelMass(InputTable.Row row, AircraftType type) {
        String text = row.get(MASS);
        if (text.matches(NONE)) {
            return null;
        }
        return ZeroFuelMass.read(row, MASS, type, ", or leave it blank");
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
