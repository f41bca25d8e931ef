package dev.dragwatch.trend;

import dev.dragwatch.trend.curve.Cubic;
import java.io.Serializable;

/** Sums of flights' cubic terms: in lift coefficient, and in each engine's work. */
final class Terms implements Serializable {
    /** Lift first, and then the engines by position. */
    final double[][] sums;

    Terms(int engines) {
        sums = new double[1 + engines][Cubic.TERMS];
    }

    int engines() {
        return sums.length - 1;
    }

    double[] lift() {
        return sums[0];
    }

    double[] meanEngine() {
        double[] mean = new double[Cubic.TERMS];
        for (int engine = 1; engine < sums.length; engine++) {
            for (int i = 0; i < mean.length; i++) {
                mean[i] += sums[engine][i] / engines();
            }
        }
        return mean;
    }

    Terms combine(double weight, Terms other, double otherWeight) {
        Terms sum = new Terms(engines());
        for (int load = 0; load < sums.length; load++) {
            for (int i = 0; i < Cubic.TERMS; i++) {
                sum.sums[load][i] = weight * sums[load][i] + otherWeight * other.sums[load][i];
            }
        }
        return sum;
    }
}
