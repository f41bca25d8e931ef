package dev.dragwatch.input;

/**
 * Answers to what a text file leaves open.
 *
 * @param legacyEncoding the code page of files that are neither UTF-8 nor UTF-16 nor UTF-32
 */
public record TextSettings(DateOrder dateOrder, String legacyEncoding) {
    public static final TextSettings DEFAULTS = new TextSettings(DateOrder.AUTO, "windows-1252");

    /** How to read 03/05/2026. */
    public enum DateOrder {
        /** As the file's other dates prove; an error where they do not. */
        AUTO,
        DAY_FIRST,
        MONTH_FIRST
    }

    public TextSettings {
        TextFiles.codePage(legacyEncoding);
    }
}
