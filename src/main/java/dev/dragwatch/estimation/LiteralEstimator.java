package dev.dragwatch.estimation;

import dev.dragwatch.aero.Coefficients;
import dev.dragwatch.aero.ForceModel;
import dev.dragwatch.cruise.Observations;
import java.util.Arrays;
import org.ojalgo.matrix.MatrixR064;

/** The paper's update, equation by equation, on its measurement vector [α, q, θ, V, a_x, a_z]. */
final class LiteralEstimator implements Estimator {
    private static final int MEASUREMENTS = 6;
    private static final int AX = 4;
    private static final int AZ = 5;

    /** The next step's covariance. Leaving it alone is what makes the gain constant. */
    interface CovarianceUpdate {
        MatrixR064 next(MatrixR064 covariance, MatrixR064 gain, MatrixR064 jacobian);
    }

    private final CovarianceUpdate update;

    LiteralEstimator(CovarianceUpdate update) {
        this.update = update;
    }

    @Override
    public Trace run(Observations seen, Tuning tuning) {
        double[][] trace = new double[Coefficients.COUNT][seen.size()];
        MatrixR064 theta = MatrixR064.FACTORY.column(tuning.start().toArray());
        MatrixR064 p = diagonal(tuning.p0().toArray());
        // The states predict themselves, so their variances have no effect; they only keep S invertible.
        MatrixR064 r = diagonal(tuning.rx(), tuning.rx(), tuning.rx(), tuning.rx(), tuning.rx(), tuning.rz());
        for (int k = 0; k < seen.size(); k++) {
            Coefficients current = Coefficients.of(theta.toRawCopy1D());
            ForceModel.Acceleration predicted = tuning.model().predict(current, seen.state(k));
            MatrixR064 error = measurement(seen, k, seen.ax()[k], seen.az()[k])
                    .subtract(measurement(seen, k, predicted.x(), predicted.z()));
            MatrixR064 h = jacobian(tuning.model(), current, seen.state(k));
            MatrixR064 s = h.multiply(p).multiply(h.transpose()).add(r);
            if (!Arrays.stream(s.toRawCopy1D()).allMatch(Double::isFinite)) {
                for (double[] series : trace) {
                    Arrays.fill(series, k, series.length, Double.NaN);
                }
                break;
            }
            MatrixR064 gain = p.multiply(h.transpose()).multiply(s.invert());
            theta = theta.add(gain.multiply(error));
            p = update.next(p, gain, h);
            for (int j = 0; j < Coefficients.COUNT; j++) {
                trace[j][k] = theta.doubleValue(j);
            }
        }
        return new Trace(trace);
    }

    private static MatrixR064 measurement(Observations seen, int k, double ax, double az) {
        return MatrixR064.FACTORY.column(
                new double[] {seen.alpha()[k], seen.pitchRate()[k], seen.pitch()[k], seen.airspeed()[k], ax, az});
    }

    private static MatrixR064 jacobian(ForceModel model, Coefficients at, ForceModel.State state) {
        MatrixR064.DenseReceiver h = MatrixR064.FACTORY.newDenseBuilder(MEASUREMENTS, Coefficients.COUNT);
        for (int j = 0; j < Coefficients.COUNT; j++) {
            ForceModel.Acceleration slope = FiniteDifferences.slope(model, at, state, j);
            h.set(AX, j, slope.x());
            h.set(AZ, j, slope.z());
        }
        return h.get();
    }

    private static MatrixR064 diagonal(double... values) {
        MatrixR064.DenseReceiver matrix = MatrixR064.FACTORY.newDenseBuilder(values.length, values.length);
        for (int i = 0; i < values.length; i++) {
            matrix.set(i, i, values[i]);
        }
        return matrix.get();
    }
}
