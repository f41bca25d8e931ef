package dev.dragwatch.recording;

import dev.dragwatch.input.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A file's channels by name, whatever the case, the punctuation, the group they are in and a unit in brackets. */
final class ChannelIndex {
    private static final Pattern BRACKETED = Pattern.compile("(.*\\S)\\s*[(\\[]([^(\\[]*)[)\\]]");

    private final Map<String, List<Match>> whole = new HashMap<>();
    private final Map<String, List<Match>> withUnit = new HashMap<>();

    /** @param unit the text in brackets after the name, or blank */
    record Match(int channel, String name, String unit) {}

    ChannelIndex(List<String> names) {
        for (int i = 0; i < names.size(); i++) {
            String path = names.get(i);
            Matcher bracketed = bracketed(path);
            add(whole, new Match(i, path, ""), path, bracketed == null ? path.length() : bracketed.end(1));
            if (bracketed != null) {
                add(withUnit, new Match(i, path, bracketed.group(2)), bracketed.group(1), bracketed.end(1));
            }
        }
    }

    /** Whether a header cell has one of these {@link Names#key}s, with or without a unit. */
    static boolean isAmong(String cell, Set<String> keys) {
        Matcher bracketed = bracketed(cell);
        return keys.contains(Names.key(cell)) || (bracketed != null && keys.contains(Names.key(bracketed.group(1))));
    }

    /** The channels that a map's name fits. More than one leaves it open which is meant. */
    List<Match> find(String name, Quantity quantity) {
        String key = Names.key(name);
        List<Match> matches = whole.get(key);
        if (matches == null) {
            // The (L) of "Fuel Qty (L)" is a side, so round brackets count only around a unit that fits.
            matches = withUnit.getOrDefault(key, List.of()).stream()
                    .filter(match -> match.name().endsWith("]")
                            || quantity == Quantity.SWITCH
                            || Quantity.isBlank(match.unit())
                            || (Quantity.isUnit(match.unit()) && match.unit().length() > 1)
                            || quantity.unit(match.unit()).isPresent())
                    .toList();
        }
        if (matches.size() > 1) {
            List<Match> exact =
                    matches.stream().filter(match -> match.name().equals(name)).toList();
            return exact.size() == 1 ? exact : matches;
        }
        return matches;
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
