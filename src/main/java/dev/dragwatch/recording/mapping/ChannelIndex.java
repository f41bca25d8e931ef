package dev.dragwatch.recording.mapping;

import dev.dragwatch.input.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A file's channels by name, whatever the case, the punctuation, the group they are in and a unit after it. */
public final class ChannelIndex {
    private static final Pattern BRACKETED = Pattern.compile("(.*\\S)\\s*[(\\[]([^(\\[]*)[)\\]]");

    private static final int LONGEST_SUFFIX = 10;

    private final Map<String, List<Match>> whole = new HashMap<>();
    private final Map<String, List<Match>> withUnit = new HashMap<>();

    /** @param unit the text after the name, or blank */
    record Match(int channel, String name, String unit) {}

    ChannelIndex(List<String> names) {
        for (int i = 0; i < names.size(); i++) {
            String path = names.get(i);
            Matcher bracketed = bracketed(path);
            add(whole, new Match(i, path, ""), path, bracketed == null ? path.length() : bracketed.end(1));
            if (bracketed != null) {
                add(withUnit, new Match(i, path, bracketed.group(2)), bracketed.group(1), bracketed.end(1));
            } else {
                for (int end : unitSuffixes(path)) {
                    add(withUnit, new Match(i, path, path.substring(end + 1).strip()), path.substring(0, end), end);
                }
            }
        }
    }

    /** Whether a header cell has one of these {@link Names#key}s, with or without a unit. */
    static boolean isAmong(String cell, Set<String> keys) {
        Matcher bracketed = bracketed(cell);
        return keys.contains(Names.key(cell))
                || unitSuffixes(cell).stream().anyMatch(end -> keys.contains(Names.key(cell.substring(0, end))))
                || (bracketed != null && keys.contains(Names.key(bracketed.group(1))));
    }

    /** The channels that a map's name fits. More than one leaves it open which is meant. */
    List<Match> find(String name, Dimension quantity) {
        String key = Names.key(name);
        List<Match> matches = whole.get(key);
        if (matches == null && !withUnit.containsKey(key)) {
            return List.of();
        }
        if (matches == null) {
            matches = withUnit.getOrDefault(key, List.of()).stream()
                    .filter(match -> takesUnit(match, quantity))
                    .toList();
        }
        if (matches.size() < 2) {
            return matches;
        }
        List<Match> exact =
                matches.stream().filter(match -> match.name().equals(name)).toList();
        return exact.isEmpty() ? matches : exact;
    }

    /** The (L) of "Fuel Qty (L)" is a side, so round brackets count only around a unit, and bare text only as one that fits. */
    private static boolean takesUnit(Match match, Dimension quantity) {
        if (match.name().endsWith(")")) {
            return (Dimension.isBlank(match.unit()) && !match.unit().equals("1"))
                    || (quantity.unit(match.unit()).isPresent() && Dimension.isUnit(match.unit()))
                    || (match.unit().length() > 1 && (quantity == Dimension.SWITCH || Dimension.isUnit(match.unit())));
        }
        return match.name().endsWith("]") || quantity.unit(match.unit()).isPresent();
    }

    /** Where a name such as GW_kg or "FF1, kg/h" may end, and its unit begin. */
    private static List<Integer> unitSuffixes(String name) {
        List<Integer> ends = new ArrayList<>();
        for (int end = Math.max(1, name.length() - LONGEST_SUFFIX); end < name.length() - 1; end++) {
            if (" _,".indexOf(name.charAt(end)) >= 0
                    && " _,".indexOf(name.charAt(end - 1)) < 0
                    && Dimension.isUnit(name.substring(end + 1))) {
                ends.add(end);
            }
        }
        return ends;
    }

    private static @Nullable Matcher bracketed(String name) {
        if (name.length() > 200 || !(name.endsWith(")") || name.endsWith("]"))) {
            return null;
        }
        Matcher matcher = BRACKETED.matcher(name);
        return matcher.matches() ? matcher : null;
    }

    private static void add(Map<String, List<Match>> index, Match match, String path, int nameEnd) {
        index.computeIfAbsent(Names.key(path), key -> new ArrayList<>()).add(match);
        int slash = path.lastIndexOf('/', nameEnd - 1);
        if (slash > 0) {
            index.computeIfAbsent(Names.key(path.substring(slash)), key -> new ArrayList<>())
                    .add(match);
        }
    }
}
