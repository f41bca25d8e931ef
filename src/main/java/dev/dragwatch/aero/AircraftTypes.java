package dev.dragwatch.aero;

import dev.dragwatch.input.Bundled;
import dev.dragwatch.input.YamlBinder;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The known types by ICAO designator: the built-in ones, and an airline's own. */
public final class AircraftTypes {
    private final Map<String, AircraftType> byDesignator = new TreeMap<>();

    private AircraftTypes() {}

    public static AircraftTypes builtIn() {
        return new AircraftTypes().add(Bundled.path("aircraft"));
    }

    /** The built-in types and those in {@code folder}, where a file with a built-in name changes only the keys it has. */
    public static AircraftTypes load(Path folder) {
        return builtIn().add(folder);
    }

    public Optional<AircraftType> find(String designator) {
        return Optional.ofNullable(byDesignator.get(normalise(designator)));
    }

    public List<String> designators() {
        return List.copyOf(byDesignator.keySet());
    }

    public static String normalise(String designator) {
        return designator.strip().toUpperCase(Locale.ROOT);
    }

    private AircraftTypes add(Path folder) {
        Bundled.yamlFiles(folder)
                .forEach((name, file) -> byDesignator.put(
                        normalise(name), YamlBinder.read(file, AircraftType.class, byDesignator.get(normalise(name)))));
        return this;
    }
}
