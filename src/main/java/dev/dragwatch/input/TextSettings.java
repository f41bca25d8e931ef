package dev.dragwatch.input;

import java.util.List;
import java.util.Map;

/**
 * Answers to what a text file leaves open.
 *
 * @param legacyEncoding the code page of files that are neither UTF-8 nor UTF-16 nor UTF-32
 * @param headings for each table, the column that each of an export's headings stands for
 *
 */
public record TextSettings(DateOrder dateOrder, String legacyEncoding, Map<String, Map<String, String>> headings) {
    public static final TextSettings DEFAULTS = new TextSettings(DateOrder.AUTO, "windows-1252", Map.of());

    /** A heading that is mapped to this is not read. */
    public static final String IGNORE = "ignore";

    private static final List<String> TABLES = List.of(
            "fleet",
            "maintenance-events",
            "engines",
            "known-items",
            "factor-decisions",
            "load-sheets",
            "planning",
            "flight-log");

    /** How to read 03/05/2026. */
    public enum DateOrder {
        /** As the file's other dates prove; an error where they do not. */
        AUTO,
        DAY_FIRST,
        MONTH_FIRST
    }

    public TextSettings {
        TextFiles.codePage(legacyEncoding);
        headings.keySet()
                .forEach(table -> Require.that(
                        TABLES.contains(table),
                        "headings has the unknown table '" + table + "'." + Names.suggestion(table, TABLES)));
    }
}
