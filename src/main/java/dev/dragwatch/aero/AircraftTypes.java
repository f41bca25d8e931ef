package dev.dragwatch.aero;

import dev.dragwatch.input.Bundled;
import dev.dragwatch.input.YamlBinder;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The known types by ICAO designator: the built-in ones, and an airline's own. */
public final class AircraftTypes {
    /** An airline flies a few of them, so each is read when it is first asked for. */
    private final Map<String, Path> builtIn = Bundled.yamlFiles(Bundled.path("aircraft"));

    private final Map<String, AircraftType> read = new ConcurrentHashMap<>();

    private AircraftTypes() {}

    public static AircraftTypes builtIn() {
        return new AircraftTypes();
    }

    /** The built-in types and those in {@code folder}, where a file with a built-in name changes only the keys it has. */
    public static AircraftTypes load(Path folder) {
        AircraftTypes types = builtIn();
        Bundled.yamlFiles(folder)
                .forEach((name, file) -> types.read.put(
                        normalise(name),
                        YamlBinder.read(
                                file, AircraftType.class, types.find(name).orElse(null))));
        return types;
    }

    public Optional<AircraftType> find(String designator) {
        String key = normalise(designator);
        Path file = builtIn.get(key);
        return Optional.ofNullable(
                file == null
                        ? read.get(key)
                        : read.computeIfAbsent(key, unused -> YamlBinder.read(file, AircraftType.class, null)));
    }

    public List<String> designators() {
        return Stream.concat(builtIn.keySet().stream(), read.keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    public static String normalise(String designator) {
        return designator.strip().toUpperCase(Locale.ROOT);
    }
}
