package dev.dragwatch.report.content;

import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The palette. Colour only ever repeats what a word or a shape says, so a grey print loses nothing. */
public enum Ink {
    TEXT("0.10 0.13 0.18"),
    MUTED("0.36 0.40 0.46"),
    POINT("0.50 0.58 0.68"),
    RULE("0.80 0.83 0.86"),
    GRID("0.91 0.92 0.94"),
    PANEL("0.95 0.96 0.97"),
    BAND("0.85 0.91 0.97"),
    WHITE("1 1 1"),
    NAVY("0.06 0.24 0.45"),
    ALERT("0.68 0.11 0.11"),
    CAUTION("0.99 0.83 0.45"),
    GOOD("0.10 0.45 0.27");

    /** Red, green and blue, each from 0 to 1. */
    public final String rgb;

    /** The same, as a style sheet has it. */
    public final String hex;

    Ink(String rgb) {
        this.rgb = rgb;
        hex = Stream.of(rgb.split(" ", -1))
                .map(part -> HexFormat.of().toHexDigits((byte) Math.round(255 * Double.parseDouble(part))))
                .collect(Collectors.joining("", "#", ""));
    }
}
