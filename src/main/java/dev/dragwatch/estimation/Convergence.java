package dev.dragwatch.estimation;

import dev.dragwatch.aero.Coefficients;
import dev.dragwatch.cruise.Segment;
import java.util.ArrayList;
import java.util.List;

/**
 * The paper's gate: each coefficient's mean, s.d. and coefficient of variation over the last part of a trace.
 *
 * @param cv as fractions
 * @param unsettled the names of the coefficients that are over their limits
 */
public record Convergence(Coefficients mean, Coefficients sd, Coefficients cv, List<String> unsettled) {
    public static Convergence of(Trace trace, EstimatorSettings settings) {
        Segment window = settings.window(trace.size());
        double[] limits = settings.cvLimits().toArray();
        double[] mean = new double[Coefficients.COUNT];
        double[] sd = new double[Coefficients.COUNT];
        double[] cv = new double[Coefficients.COUNT];
        List<String> unsettled = new ArrayList<>();
        for (int j = 0; j < Coefficients.COUNT; j++) {
            double[] series = trace.values()[j];
            mean[j] = window.mean(series);
            double squares = 0;
            for (int i = window.start(); i < window.end(); i++) {
                squares += (series[i] - mean[j]) * (series[i] - mean[j]);
            }
            sd[j] = Math.sqrt(squares / (window.seconds() - 1));
            cv[j] = sd[j] == 0 ? 0 : sd[j] / Math.abs(mean[j]);
            // Written so that an estimate that has run off to NaN fails too.
            if (!(cv[j] < limits[j])) {
                unsettled.add(Coefficients.NAMES.get(j));
            }
        }
        return new Convergence(Coefficients.of(mean), Coefficients.of(sd), Coefficients.of(cv), List.copyOf(unsettled));
    }

    public boolean converged() {
        return unsettled.isEmpty();
    }
}
