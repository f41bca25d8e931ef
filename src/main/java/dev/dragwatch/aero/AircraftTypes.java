package dev.dragwatch.aero;

import dev.dragwatch.input.Bundled;
import dev.dragwatch.input.Names;
import dev.dragwatch.input.YamlBinder;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The known types by ICAO designator: the built-in ones, and an airline's own. */
public final class AircraftTypes {
    /** An airline flies a few of them, so each is read when it is first asked for. */
    private final Map<String, Path> builtIn = Bundled.yamlFiles(Bundled.path("aircraft"));

    private final Map<String, AircraftType> read = new ConcurrentHashMap<>();

    /** Types that are not built in, by the built-in one of their family. */
    private static final Map<String, String> RELATIVES = Map.of(
            "RJ70|RJ85|B46[123]",
            "RJ1H",
            "A19N",
            "A20N",
            "B731",
            "B732",
            "B721",
            "B722",
            "B741|B74S",
            "B742",
            "B778|B779",
            "B77W",
            "CRJ7|CRJX",
            "CRJ9",
            "E275",
            "E290",
            "E45X",
            "E145");

    private AircraftTypes() {}

    public static AircraftTypes builtIn() {
        return new AircraftTypes();
    }

    /** The built-in types and those in {@code folder}, where a file with a built-in name changes only the keys it has. */
    public static AircraftTypes load(Path folder) {
        AircraftTypes types = builtIn();
        Map<String, Path> own = new TreeMap<>();
        Bundled.yamlFiles(folder).forEach((name, file) -> own.put(normalise(name), file));
        List.copyOf(own.keySet()).forEach(name -> types.readOwn(name, own));
        return types;
    }

    /** Takes each file from {@code unread} as it begins it, so that two which are like each other do not go round for ever. */
    private void readOwn(String designator, Map<String, Path> unread) {
        Path file = unread.remove(designator);
        if (file != null) {
            read.put(
                    designator,
                    YamlBinder.readLike(
                            file, AircraftType.class, find(designator).orElse(null), like -> {
                                readOwn(normalise(like), unread);
                                return find(like)
                                        .orElseThrow(
                                                () -> new IllegalArgumentException("'like' names the unknown type '"
                                                        + like + "'." + Names.suggestion(like, designators())));
                            }));
        }
    }

    /** The built-in type of the same family, for a real type that is not built in. */
    public Optional<String> relative(String designator) {
        return RELATIVES.entrySet().stream()
                .filter(family -> normalise(designator).matches(family.getKey()))
                .map(Map.Entry::getValue)
                .filter(builtIn::containsKey)
                .findFirst();
    }

    /** Sentences for a designator that is not known, with the remedy. */
    public String unknown(String designator) {
        String nearest = relative(designator)
                .or(() -> Names.nearest(designator, designators()))
                .orElseThrow();
        return "unknown type '" + designator + "'. The nearest valid name is '" + nearest
                + "'. To add a type, write 'like: " + nearest + "' and whatever differs in jobs-config/aircraft/"
                + normalise(designator) + ".yaml.";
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
