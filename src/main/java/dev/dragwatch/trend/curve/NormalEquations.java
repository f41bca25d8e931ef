package dev.dragwatch.trend.curve;

import java.io.Serializable;
import java.util.List;

/** The sums of a regression in which each period of each tail has a level of its own. */
final class NormalEquations implements Serializable {
    /** The lower triangle. */
    final double[][] xx = new double[Cubic.TERMS][Cubic.TERMS];

    final double[] xy = new double[Cubic.TERMS];
    final double[] sumOfTerms = new double[Cubic.TERMS];

    /** What errors of unit variance in recorded weight would have added to {@link #xy}. */
    final double[] weightErrorEffect = new double[Cubic.TERMS];

    double yy;
    double weight;
    int degreesOfFreedom;

    /** One flight. */
    record Row(CurvePoint point, double[] terms) {
        double response() {
            return point.response();
        }
    }

    NormalEquations copy() {
        NormalEquations copy = new NormalEquations();
        for (int i = 0; i < Cubic.TERMS; i++) {
            copy.xx[i] = xx[i].clone();
            copy.xy[i] = xy[i];
            copy.weightErrorEffect[i] = weightErrorEffect[i];
            copy.sumOfTerms[i] = sumOfTerms[i];
        }
        copy.yy = yy;
        copy.weight = weight;
        copy.degreesOfFreedom = degreesOfFreedom;
        return copy;
    }

    /** Only differences within the period count, so neither a tail's own level nor its ageing can steer the curve. */
    void add(List<Row> period, double[] weights) {
        double total = 0;
        double meanResponse = 0;
        double[] meanTerms = new double[Cubic.TERMS];
        for (int row = 0; row < weights.length; row++) {
            total += weights[row];
            meanResponse += weights[row] * period.get(row).response();
            for (int i = 0; i < Cubic.TERMS; i++) {
                meanTerms[i] += weights[row] * period.get(row).terms()[i];
            }
        }
        meanResponse /= total;
        for (int i = 0; i < Cubic.TERMS; i++) {
            sumOfTerms[i] += meanTerms[i];
            meanTerms[i] /= total;
        }
        weight += total;
        degreesOfFreedom += weights.length - 1;
        double[] x = new double[Cubic.TERMS];
        for (int row = 0; row < weights.length; row++) {
            double y = period.get(row).response() - meanResponse;
            double[] terms = period.get(row).terms();
            yy += weights[row] * y * y;
            period.get(row).point().addWeightErrorEffect(weights[row] * (1 - weights[row] / total), weightErrorEffect);
            for (int i = 0; i < Cubic.TERMS; i++) {
                x[i] = terms[i] - meanTerms[i];
                double weighted = weights[row] * x[i];
                xy[i] += weighted * y;
                double[] line = xx[i];
                for (int j = 0; j <= i; j++) {
                    line[j] += weighted * x[j];
                }
            }
        }
    }
}
