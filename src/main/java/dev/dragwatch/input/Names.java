package dev.dragwatch.input;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** How names are spelt in files, and which valid one a misspelt name was meant to be. */
public final class Names {
    private Names() {}

    /** {@code NO_CRUISE} is written {@code no-cruise}. */
    public static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The constant with this label, whatever the case, and with spaces or underscores for hyphens. */
    public static <E extends Enum<E>> Optional<E> parse(Class<E> type, String text) {
        String wanted = text.strip().toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> label(constant).equals(wanted))
                .findFirst();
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
