package dev.dragwatch.trend;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;

/** Sums of flights' cubic terms, for each curve that has any. */
final class Terms implements Serializable {
    private final EnumMap<Curve, double[]> sums = new EnumMap<>(Curve.class);

    double[] of(Curve curve) {
        return sums.computeIfAbsent(curve, unused -> new double[Cubic.TERMS]);
    }

    void add(Terms other, double weight) {
        other.sums.forEach((curve, theirs) -> {
            double[] mine = of(curve);
            for (int i = 0; i < mine.length; i++) {
                mine[i] += weight * theirs[i];
            }
        });
    }

    /** The sum of {@code part} over the curves. */
    double total(ToDoubleBiFunction<Curve, double[]> part) {
        double total = 0;
        for (Map.Entry<Curve, double[]> each : sums.entrySet()) {
            total += part.applyAsDouble(each.getKey(), each.getValue());
        }
        return total;
    }
}
