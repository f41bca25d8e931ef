package dev.dragwatch.report;

import java.util.List;

/** The six coefficients as the paper names them, in the order of {@link Coefficients#NAMES}. */
public final class Symbols {
    public static final List<String> SHORT = List.of("C_L0", "C_Lα", "C_LM", "C_D0", "C_DL", "C_TV");

    public static final List<String> MEANINGS = List.of(
            "lift at zero angle",
            "lift per radian",
            "lift per Mach",
            "zero-lift drag",
            "induced drag",
            "kg/(N h) per Mach");

    private Symbols() {}

    /** The symbol with its meaning. */
    public static String full(int index) {
        return SHORT.get(index) + ", " + MEANINGS.get(index);
    }
}
