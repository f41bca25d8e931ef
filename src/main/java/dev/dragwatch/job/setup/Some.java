package dev.dragwatch.job.setup;

import java.util.Collection;
import java.util.stream.Collectors;

/** Names a few of many. */
final class Some {
    private static final int NAMED = 6;

    private Some() {}

    static String of(Collection<String> names) {
        return names.stream().limit(NAMED).collect(Collectors.joining(", "))
                + (names.size() > NAMED ? " and " + (names.size() - NAMED) + " more" : "");
    }
}
