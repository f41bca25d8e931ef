package dev.dragwatch.input;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** How names are spelt in files, and which valid one a misspelt name was meant to be. */
public final class Names {
    private Names() {}

    /** The first six, and how many more there are. */
    public static String few(Collection<String> names) {
        return few(names, 6);
    }

    public static String few(Collection<String> names, int most) {
        return names.stream().limit(most).collect(Collectors.joining(", "))
                + (names.size() > most ? " and " + (names.size() - most) + " more" : "");
    }

    /** {@code NO_CRUISE} is written {@code no-cruise}. */
    public static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The constant with this label, whatever the case, and with spaces or underscores for hyphens. */
    public static <E extends Enum<E>> Optional<E> parse(Class<E> type, String text) {
        String wanted = key(text);
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> key(constant.name()).equals(wanted))
                .findFirst();
    }

    /** A name's letters and digits in lower case, which is what stays the same however it is typed. */
    public static String key(String name) {
        StringBuilder key = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            if (Character.isLetterOrDigit(name.charAt(i))) {
                key.append(Character.toLowerCase(name.charAt(i)));
            }
        }
        return key.toString();
    }

    /** Whether {@code name} is so near to {@code valid} that it was surely meant: one edit, and one more per seven letters. */
    public static boolean isSlipFor(String name, String valid) {
        String given = key(name);
        String meant = key(valid);
        char[] givenLetters = given.toCharArray();
        char[] meantLetters = meant.toCharArray();
        Arrays.sort(givenLetters);
        Arrays.sort(meantLetters);
        return Arrays.equals(givenLetters, meantLetters)
                || LevenshteinDistance.getDefaultInstance().apply(given, meant) <= 1 + meant.length() / 7;
    }

    /** The valid name that is fewest edits away. */
    public static Optional<String> nearest(String name, Collection<String> valid) {
        String lower = name.toLowerCase(Locale.ROOT);
        return valid.stream()
                .min(Comparator.<String>comparingInt(candidate -> LevenshteinDistance.getDefaultInstance()
                                .apply(lower, candidate.toLowerCase(Locale.ROOT)))
                        .thenComparing(Comparator.naturalOrder()));
    }

    /** A sentence to end an error with, or nothing when there are no valid names. */
    public static String suggestion(String name, Collection<String> valid) {
        return nearest(name, valid)
                .map(best -> " The nearest valid name is '" + best + "'.")
                .orElse("");
    }
}
