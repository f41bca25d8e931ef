package dev.dragwatch.fleet;

import dev.dragwatch.input.table.TableColumn;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Engines' positions, as people write them. They count from the left, from 1. */
final class EnginePositions {

    /** Any engine, or all of them. */
    static final int ALL = 0;

    static final int UNKNOWN = -1;

    private static final Pattern FILLER = Pattern.compile("eng(ine)?|e|pos(ition|n)?|no|nr|number|side|hand|wing");
    private static final String NUMBER = "(?:no\\.? ?|#)?0?([1-4])(?![\\p{L}\\d]|[-.,:/]\\d)";
    private static final Pattern IN_NOTE = Pattern.compile(
            "(?i)(?:\\beng(?:ine)?\\.?[ -]?(?:(?:position|pos\\.?) ?)?|(?<![\\p{L}\\d])(?=#)|\\b(?=no\\.? ?[1-4] eng))"
                    + NUMBER);
    private static final Pattern LONE_DIGIT = Pattern.compile("(?<![\\p{L}\\d])[1-4](?![\\p{L}\\d])");
    private static final Pattern SIDE_BEFORE = Pattern.compile(
            "(?i)\\b(?:(l/?h|left)|(r/?h|right))(?:[ -]hand)?\\b(?:([ -]eng(?:ine)?\\b)|(?= *(?:and|&|\\+|/|,) *(?:l/?h|r/?h|left|right)\\b))");

    /** "Left" and "right" have other senses, as in "engine left in the hangar". */
    private static final Pattern SIDE_AFTER = Pattern.compile(
            "(?i)\\beng(?:ine)?\\b\\.?(?: (?:change|wash|repair|position|pos))?[ :,(-]+(?:(l/?h\\b|left%1$s)|(r/?h\\b|right%1$s))"
                    .formatted("(?=[ -](?:hand|side|\\w+ed\\b)| *(?:$|[^\\w ]))"));

    private static final Pattern SEVERAL =
            Pattern.compile("(?i)\\b(both|all|engines)\\b|(and|&|\\+|/) *(l/?h|r/?h|left|right)\\b");

    private EnginePositions() {}

    static TableColumn column(String name) {
        return TableColumn.text(name)
                .with(TableColumn.Trait.NUMBERED)
                .holding(cell -> inCell(cell, 2) != UNKNOWN || inCell(cell, 4) != UNKNOWN)
                .called("(engine|eng)?(position|posn?|side)(number|no)?|(engine|eng)(location|station)|wing|lhrh")
                .called("(engine|eng)(number|num|nbr|nr|no)?");
    }

    /** A cell that names one position, perhaps twice, as in "1 (LH)". The aircraft need not have it. */
    static int inCell(String cell, int engines) {
        if (cell.matches("(?i)all|both")) {
            return ALL;
        }
        Set<Integer> named = new HashSet<>();
        Set<String> places = new TreeSet<>();
        for (String word : cell.toLowerCase(Locale.ROOT)
                .replaceAll("\\b([lrio])/([hb])\\b", "$1$2")
                .replaceFirst("(?<=\\d)[.,]0+$", "")
                .split("[^\\p{L}\\d]+|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})", -1)) {
            if (word.matches("0{0,3}[0-4]")) {
                named.add(Integer.parseInt(word));
            } else if (!word.isEmpty() && !FILLER.matcher(word).matches()) {
                places.add(
                        switch (word) {
                            case "l", "lh", "left", "port" -> "left";
                            case "r", "rh", "right", "stbd", "starboard" -> "right";
                            case "c", "ctr", "centre", "center" -> "centre";
                            case "ib", "inb", "inbd", "inboard", "inner" -> "inner";
                            case "ob", "outb", "outbd", "outboard", "outer" -> "outer";
                            default -> "?";
                        });
            }
        }
        List<String> wing = engines == 4
                ? List.of("left outer", "inner left", "inner right", "outer right")
                : engines == 3 ? List.of("left", "centre", "right") : List.of("left", "right");
        if (!places.isEmpty()) {
            int position = wing.indexOf(String.join(" ", places)) + 1;
            named.add(position == 0 ? UNKNOWN : position);
        }
        return named.size() == 1 ? named.iterator().next() : UNKNOWN;
    }

    /** The one engine that a note names. Any other small number, as in "engine 1 and 2", leaves room for doubt. Only a twin has one engine on each side. */
    static int inNote(String text, int engines) {
        String note = engines != 2
                ? text
                : SIDE_AFTER
                        .matcher(SIDE_BEFORE
                                .matcher(text)
                                .replaceAll(side ->
                                        (side.group(3) == null ? "" : "engine ") + (side.group(1) != null ? 1 : 2)))
                        .replaceAll(side -> "engine " + (side.group(1) != null ? 1 : 2));
        Set<String> named =
                IN_NOTE.matcher(note).results().map(hit -> hit.group(1)).collect(Collectors.toSet());
        boolean certain = named.size() == 1
                && !SEVERAL.matcher(note).find()
                && LONE_DIGIT.matcher(note).results().allMatch(hit -> named.contains(hit.group()));
        int position = certain ? Integer.parseInt(named.iterator().next()) : ALL;
        return position <= engines ? position : ALL;
    }
}
