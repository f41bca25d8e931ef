package dev.dragwatch.fleet;

import dev.dragwatch.input.Names;
import dev.dragwatch.input.table.TableRow;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The aircraft of fleet.csv. */
public final class Fleet {
    private static final Pattern IGNORED = Pattern.compile("[\\s\\p{Z}\\p{Pd}\\p{Cf}]");

    private final Map<String, Aircraft> byKey = new TreeMap<>();
    private final Map<String, Aircraft> byAnyKey = new HashMap<>();

    public Fleet(List<Aircraft> aircraft) {
        aircraft.forEach(each -> byKey.put(each.key(), each));
        aircraft.forEach(each -> each.keys().forEach(key -> byAnyKey.put(key, each)));
    }

    /** A tail without its case, spaces and hyphens, which registrations are written with and without. */
    public static String key(String tail) {
        return IGNORED.matcher(Normalizer.normalize(tail, Normalizer.Form.NFKC))
                .replaceAll("")
                .replace('\u2019', '\'')
                .toUpperCase(Locale.ROOT);
    }

    /** By its present tail or a former one. */
    public Optional<Aircraft> find(String tail) {
        return Optional.ofNullable(byAnyKey.get(key(tail)));
    }

    /** The keys of all the tails that this aircraft has had, whether it is listed or not. */
    public List<String> keys(String tail) {
        return find(tail).map(Aircraft::keys).orElse(List.of(key(tail)));
    }

    /** A sentence that names the tail nearest to an unknown one, or nothing for an empty fleet. */
    public String suggestion(String tail) {
        return Names.suggestion(
                tail, byKey.values().stream().map(Aircraft::tail).toList());
    }

    /** Every aircraft, in the order of their keys. */
    public List<Aircraft> aircraft() {
        return List.copyOf(byKey.values());
    }

    /** By designator, and then by variant, whose case does not count. */
    public List<Subfleet> subfleets() {
        return byKey.values().stream()
                .collect(Collectors.groupingBy(
                        each -> each.designator() + "\n" + each.variant().toUpperCase(Locale.ROOT),
                        TreeMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(tails -> {
                    Aircraft first = tails.get(0);
                    Set<String> others = byKey.values().stream()
                            .filter(each -> each.designator().equals(first.designator()))
                            .map(Aircraft::key)
                            .collect(Collectors.toCollection(TreeSet::new));
                    tails.forEach(each -> others.remove(each.key()));
                    return new Subfleet(first.designator(), first.variant(), first.type(), tails, others);
                })
                .toList();
    }

    /** The aircraft that a row of a table names. */
    Aircraft require(TableRow row) {
        String tail = tailOf(row);
        return find(tail)
                .orElseThrow(() -> new UnlistedTailException(
                        tail,
                        row.place() + ": the tail '" + tail + "' is not in fleet.csv."
                                + row.suggestion(
                                        tail,
                                        () -> byKey.values().stream()
                                                .map(Aircraft::tail)
                                                .toList())));
    }

    /** Messages from aircraft fill a registration out with dots in front. */
    String tailOf(TableRow row) {
        String tail = row.require("tail");
        return tail.startsWith(".") && find(tail).isEmpty() ? tail.replaceFirst("^\\.+(?=[^.])", "") : tail;
    }
}
