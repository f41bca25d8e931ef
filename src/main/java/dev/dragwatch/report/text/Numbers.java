package dev.dragwatch.report.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as reports print them: a decimal point, no negative zero, and blank for what is not finite. */
public final class Numbers {
    private static final int MAX_DECIMALS = 15;
    private static final double LARGEST_EXACT = 1e15;
    private static final long[] POWERS = new long[MAX_DECIMALS + 1];

    static {
        POWERS[0] = 1;
        for (int i = 1; i < POWERS.length; i++) {
            POWERS[i] = 10 * POWERS[i - 1];
        }
    }

    private Numbers() {}

    public static String fixed(double value, int decimals) {
        return append(new StringBuilder(12), value, decimals).toString();
    }

    /** As {@link #fixed}, without the cost of a formatter or a string: a backfill prints millions of numbers. */
    public static StringBuilder append(StringBuilder out, double value, int decimals) {
        if (!Double.isFinite(value)) {
            return out;
        }
        long unit = POWERS[decimals];
        double scaled = Math.abs(value) * unit;
        if (scaled >= LARGEST_EXACT) {
            return out.append(scientific(value, 6));
        }
        long digits = Math.round(scaled);
        if (value < 0 && digits != 0) {
            out.append('-');
        }
        out.append(digits / unit);
        if (decimals > 0) {
            long fraction = digits % unit;
            out.append('.');
            for (long place = unit / 10; place > Math.max(1, fraction); place /= 10) {
                out.append('0');
            }
            out.append(fraction);
        }
        return out;
    }

    /** With a plus sign too, unless it rounds to zero. */
    public static String signed(double value, int decimals) {
        String text = fixed(value, decimals);
        return Double.isFinite(value) && value * POWERS[decimals] >= 0.5 ? "+" + text : text;
    }

    /** To this many significant digits, with an exponent only where plain digits would be hard to read. */
    public static String significant(double value, int digits) {
        if (value == 0 || !Double.isFinite(value)) {
            return fixed(value, 0);
        }
        int exponent = (int) Math.floor(Math.log10(Math.abs(value)));
        return exponent < -4 || exponent > 8
                ? scientific(value, digits)
                : fixed(value, Math.max(0, Math.min(MAX_DECIMALS, digits - 1 - exponent)));
    }

    /** A whole number with commas between thousands. */
    public static String grouped(double value) {
        StringBuilder text = append(new StringBuilder(), value, 0);
        if (Math.abs(value) < LARGEST_EXACT) {
            int first = text.charAt(0) == '-' ? 1 : 0;
            for (int i = text.length() - 3; i > first; i -= 3) {
                text.insert(i, ',');
            }
        }
        return text.toString();
    }

    /** Rounded to three significant digits, which is more than a yearly projection is good for. */
    public static double roughly(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue()
                : value;
    }

    /** A count with its noun, which takes an s unless there is one. */
    public static String count(long number, String noun) {
        return grouped((double) number) + " " + noun + (number == 1 ? "" : "s");
    }

    private static String scientific(double value, int digits) {
        return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
    }
}
