package dev.dragwatch.advice;

import dev.dragwatch.input.Require;
import java.util.List;

/**
 * A line of an inspection list.
 *
 * @param ata chapters, as text because of their leading zeros
 */
public record Inspection(String check, List<String> ata) {
    public Inspection {
        Require.that(!check.isBlank(), "check must say what to inspect");
        check = check.strip().replaceAll("\\s+", " ");
        ata = ata.stream()
                .map(chapter -> chapter.replaceAll("[\\s,]+", " ").strip())
                .filter(chapter -> !chapter.isEmpty())
                .toList();
    }
}
