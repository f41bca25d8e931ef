package dev.dragwatch.recording.acms;

import java.util.List;
import java.util.Map;

/**
 * The whole lines of one message, by their names.
 *
 * @param line of its file, on which it begins
 */
record Message(String layout, long line, Map<String, List<String>> lines) {
    /** Blank where the message lacks it, or marks it as missing. */
    String field(String place) {
        List<String> fields = lines.getOrDefault(lineOf(place), List.of());
        int index = Integer.parseInt(place.substring(3)) - 1;
        String text = index < fields.size() ? fields.get(index).strip() : "";
        return text.chars().allMatch(c -> c == 'X' || c == '-' || c == '_') ? "" : text;
    }

    boolean hasLineOf(String place) {
        return lines.containsKey(lineOf(place));
    }

    static String lineOf(String place) {
        return place.substring(0, 2);
    }
}
