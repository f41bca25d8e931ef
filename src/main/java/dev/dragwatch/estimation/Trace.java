package dev.dragwatch.estimation;

import dev.dragwatch.aero.Coefficients;
import java.util.Arrays;

/** The estimates after each second: one array for each coefficient, in the order of {@link Coefficients#NAMES}. */
public record Trace(double[][] values) {
    public int size() {
        return values[0].length;
    }

    public Coefficients at(int second) {
        return Coefficients.of(
                Arrays.stream(values).mapToDouble(series -> series[second]).toArray());
    }
}
