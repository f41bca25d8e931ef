package dev.dragwatch.trend;

import java.io.Serializable;
import java.util.EnumMap;

/** Sums of flights' cubic terms, for each curve that has any. */
final class Terms implements Serializable {
    private final EnumMap<Curve, double[]> sums = new EnumMap<>(Curve.class);

    boolean has(Curve curve) {
        return sums.containsKey(curve);
    }

    double[] of(Curve curve) {
        double[] sum = sums.get(curve);
        if (sum == null) {
            sum = new double[Cubic.TERMS];
            sums.put(curve, sum);
        }
        return sum;
    }

    void add(Terms other, double weight) {
        for (Curve curve : Curve.ALL) {
            if (other.has(curve)) {
                double[] mine = of(curve);
                double[] theirs = other.of(curve);
                for (int i = 0; i < mine.length; i++) {
                    mine[i] += weight * theirs[i];
                }
            }
        }
    }
}
