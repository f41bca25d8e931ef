package dev.dragwatch.input;

import java.text.Normalizer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The two ways to write a number: 1,234.5 and 1.234,5. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> power * 10).limit(EXACT_DIGITS + 1).toArray();

    private final char mark;
    private final Pattern number;
    private final Pattern grouping;

    @SuppressWarnings("ImmutableEnumChecker")
    DecimalMark(char mark, char other) {
        this.mark = mark;
        String group = "[" + other + "'\u2019\\p{Z}]";
        grouping = Pattern.compile(group);
        number = Pattern.compile("[-+\u2212]?(?=[" + mark + "]?\\d)(\\d{0,40}|[1-9]\\d{0,2}(" + group
                + "\\d{3}){1,5})([" + mark + "]\\d{0,60})?([eE][-+]?\\d{1,3})?");
    }

    /** The mark that more of these cells can only be read with; the point on a tie. */
    public static DecimalMark of(Stream<String> cells) {
        int forComma = cells.mapToInt(
                        cell -> Boolean.compare(Double.isNaN(POINT.parse(cell)), Double.isNaN(COMMA.parse(cell))))
                .sum();
        return forComma > 0 ? COMMA : POINT;
    }

    /** The number in a stripped cell, or NaN. Thousands may be grouped, in threes. */
    public double parse(String text) {
        // A recording has millions of cells. Up to 15 digits, one division gives the correctly rounded value.
        int length = text.length();
        int start = length > 0 && text.charAt(0) == '-' ? 1 : 0;
        long digits = 0;
        int markAt = -1;
        for (int i = start; i < length; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + (c - '0');
            } else if (c == mark && markAt < 0) {
                markAt = i;
            } else {
                return parseAnyForm(text);
            }
        }
        int count = length - start - (markAt < 0 ? 0 : 1);
        if (count == 0) {
            return Double.NaN;
        }
        if (count > EXACT_DIGITS) {
            return Double.parseDouble(text.replace(mark, '.'));
        }
        double value = digits / POWERS_OF_TEN[markAt < 0 ? 0 : length - 1 - markAt];
        return start == 0 ? value : -value;
    }

    private double parseAnyForm(String cell) {
        String text = Normalizer.normalize(cell, Normalizer.Form.NFKC);
        // Accountants' formats write a negative number in brackets, or with the minus behind it.
        if (text.length() > 2 && text.startsWith("(") && text.endsWith(")")) {
            text = "-" + text.substring(1, text.length() - 1);
        } else if (text.endsWith("-")) {
            text = "-" + text.substring(0, text.length() - 1);
        }
        return number.matcher(text).matches()
                ? Double.parseDouble(
                        grouping.matcher(text).replaceAll("").replace(mark, '.').replace('\u2212', '-'))
                : Double.NaN;
    }
}
