package dev.dragwatch.job;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The first few messages about rows, and a count of the rest. A file in the wrong unit has as many bad rows as it has rows. */
public final class FirstFew {

    private static final int MOST_NAMED = 20;

    private final List<String> named = new ArrayList<>();
    private long count;

    public static List<String> of(Stream<String> messages) {
        FirstFew few = new FirstFew();
        messages.forEachOrdered(few::add);
        return few.lines();
    }

    public void add(String message) {
        if (count++ < MOST_NAMED) {
            named.add(message);
        }
    }

    public long count() {
        return count;
    }

    public List<String> lines() {
        return count <= MOST_NAMED
                ? named
                : Stream.concat(
                                named.stream(),
                                Stream.of("And " + (count - MOST_NAMED)
                                        + " more rows. They are named once these are mended."))
                        .toList();
    }
}
