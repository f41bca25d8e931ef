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
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** The known types by ICAO designator: the built-in ones, and an airline's own. */
public final class AircraftTypes {
    /** An airline flies a few of them, so each is read when it is first asked for. */
    private final Map<String, Path> builtIn = Bundled.yamlFiles(Bundled.path("aircraft"));

    private final Map<String, AircraftType> read = new ConcurrentHashMap<>();

    /** Types that are not built in, by the built-in one of their family. */
    private static final Map<String, String> RELATIVES = Map.ofEntries(
            Map.entry("RJ70|RJ85|B46[123]", "RJ1H"),
            Map.entry("A19N", "A20N"),
            Map.entry("B731", "B732"),
            Map.entry("B721", "B722"),
            Map.entry("B741|B74S", "B742"),
            Map.entry("B778|B779", "B77W"),
            Map.entry("CRJ7|CRJX", "CRJ9"),
            Map.entry("E275", "E290"),
            Map.entry("E45X", "E145"),
            Map.entry("AT4[34]|DH8[ABC]", "AT45"),
            Map.entry("AT7[23]|F50|MA60", "AT75"),
            Map.entry("SB20", "DH8D"));

    /** Designators of one family share this many characters. */
    private static final int FAMILY_CHARS = 3;

    private static final double FAR_FROM_THE_BOOK = 0.25;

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

    /** Sentences for a designator that is not known, with the remedy. Only a type of its own family is offered, since a like spelling says nothing of its class. */
    public String unknown(String designator) {
        String name = normalise(designator);
        String family = name.substring(0, Math.min(name.length(), FAMILY_CHARS));
        Optional<String> nearest = relative(name)
                .or(() -> Names.nearest(
                        name,
                        designators().stream()
                                .filter(each -> each.startsWith(family))
                                .toList()));
        return "unknown type '" + designator + "'. "
                + nearest.map(valid ->
                                "The nearest valid name is '" + valid + "'. To add a type, write 'like: " + valid + "'")
                        .orElse(
                                "Give its ICAO designator, such as A320 or AT76. To add a type, write 'like:' with a built-in jet or turboprop of its own class and size,")
                + " and whatever differs in jobs-config/aircraft/" + name + ".yaml.";
    }

    /** A warning for a type whose flights' fuel deviations lie too far from its book. */
    public static Optional<String> farFromTheBook(String designator, double[] deviations) {
        double usual = new Median().evaluate(deviations);
        return Optional.of(usual)
                .filter(deviation -> Math.abs(deviation) > FAR_FROM_THE_BOOK)
                .map(deviation -> String.format(
                        Locale.ROOT,
                        "The flights of the %s burn %.0f %% %s than its book. Check the type in fleet.csv and the units of the files, since a wrong type misjudges weight and speed.",
                        designator,
                        100 * Math.abs(deviation),
                        deviation > 0 ? "more" : "less"));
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
