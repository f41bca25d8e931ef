package dev.dragwatch.recording;

import java.util.Locale;

/** Wording that the checks share. */
public final class Messages {
    public static final String FIX_UNIT =
            "Correct the file, or set the true 'unit' with 'override-unit: true' in the recorder map.";

    public static final String DRAFT_A_MAP =
            "'dragwatch suggest-map' drafts a recorder map for it, and 'dragwatch inspect' lists its channels.";

    private static final int LONGEST_MESSAGE = 1500;

    private Messages() {}

    public static String format(String template, Object... values) {
        return String.format(Locale.ROOT, template, values);
    }

    /** One line of bounded length, since a file's own text goes into messages. */
    public static String line(String text) {
        String cut = text.length() > LONGEST_MESSAGE ? text.substring(0, LONGEST_MESSAGE) + "..." : text;
        return cut.chars().anyMatch(Character::isISOControl) ? cut.replaceAll("\\p{Cc}", " ") : cut;
    }
}
