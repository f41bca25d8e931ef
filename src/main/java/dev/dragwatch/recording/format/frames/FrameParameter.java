package dev.dragwatch.recording.format.frames;

import dev.dragwatch.input.Require;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A number in a frame.
 *
 * @param parts the most significant first
 * @param signed two's complement, over the joined width
 * @param bcd each part is a decimal digit, or several of four bits each
 */
public record FrameParameter(
        List<FrameField> parts,
        @Nullable Boolean signed,
        @Nullable Boolean bcd) {
    private static final int MOST_BITS = 48;
    private static final int DIGIT_BITS = 4;

    public FrameParameter {
        Require.that(!parts.isEmpty(), "parts is missing. List the words and bits, the most significant first");
        Require.that(
                parts.stream().mapToInt(FrameField::width).sum() <= MOST_BITS, "parts has over 48 bits. Check them");
        Require.that(
                !Boolean.TRUE.equals(signed) || !Boolean.TRUE.equals(bcd),
                "signed and bcd cannot both be true. Keep one");
        for (int i = 0; i < parts.size(); i++) {
            Require.that(
                    Objects.requireNonNullElse(parts.get(i).overlap(), 0)
                            < (i == 0 ? 1 : parts.get(i - 1).width()),
                    "parts has an overlap that the part before it cannot hold. Put it on the less significant part");
        }
    }

    /** Joins each part's bits. NaN for a digit over nine. */
    double value(int[] bits) {
        return Boolean.TRUE.equals(bcd) ? decimal(bits) : binary(bits);
    }

    private double binary(int[] bits) {
        long value = 0;
        int width = 0;
        for (int i = 0; i < bits.length; i++) {
            int own = parts.get(i).width();
            int added = own - Objects.requireNonNullElse(parts.get(i).overlap(), 0);
            // The bits that two parts share show a carry that the coarser has missed.
            long coarse = (value << added) + ((1L << added) >> 1);
            value = added == own
                    ? (value << own) | bits[i]
                    : bits[i] + (Math.floorDiv(coarse - bits[i] + (1L << (own - 1)), 1L << own) << own);
            width += added;
        }
        int spare = Long.SIZE - width;
        return (double) (Boolean.TRUE.equals(signed) ? (value << spare) >> spare : (value << spare) >>> spare);
    }

    private double decimal(int[] bits) {
        double value = 0;
        for (int i = 0; i < bits.length; i++) {
            for (int shift = (parts.get(i).width() - 1) / DIGIT_BITS * DIGIT_BITS; shift >= 0; shift -= DIGIT_BITS) {
                int digit = (bits[i] >> shift) & 0xF;
                value = digit > 9 ? Double.NaN : 10 * value + digit;
            }
        }
        return value;
    }
}
