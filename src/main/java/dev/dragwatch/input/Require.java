package dev.dragwatch.input;

import java.math.BigDecimal;

/** Checks for the constructors of settings records. {@link YamlBinder} adds the file and line to their messages. */
public final class Require {
    private Require() {}

    /** Refuses a value outside the closed range, or NaN. {@code key} is the setting's name as users spell it. */
    public static void between(String key, double value, double low, double high) {
        that(
                value >= low && value <= high,
                key + " must be between " + plain(low) + " and " + plain(high) + ", but is " + plain(value));
    }

    /** Refuses with the message, which should start with the setting's name. */
    public static void that(boolean holds, String message) {
        if (!holds) {
            throw new IllegalArgumentException(message);
        }
    }

    private static String plain(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }
}
