package dev.dragwatch.performance.tail;

import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.filter.TreeFilter;
import dev.dragwatch.performance.filter.Whitener;
import dev.dragwatch.performance.model.FlightErrors;
import org.jspecify.annotations.Nullable;

/**
 * How much one flight counts, given how far it lies from what was expected.
 *
 * @param noise the covariance of its errors, widened where it is wild
 * @param weight of its fuel, from 0 to 1
 * @param surprise the innovation of its fuel, in its standard deviations
 * @param update what it says of the flights' errors, if they are learnt from it
 */
record FlightWeight(double[][] noise, double weight, double surprise, FlightErrors.@Nullable CovarianceUpdate update) {
    /** Tells {@code intermittence} of the flight. The fleet's own uncertainty is worked out only where it could matter. */
    static FlightWeight of(
            long day,
            int[] channels,
            TreeFilter.Forecast forecast,
            FlightErrors errors,
            Intermittence intermittence,
            double expectedDrag,
            boolean teaches) {
        double[] innovation = forecast.innovation();
        double[][] noise = errors.covariance(channels);
        double[][] known = teaches ? forecast.covariance() : forecast.localCovariance();
        Whitener usual = new Whitener(Matrices.plus(known, 1, noise));
        if (!teaches && FlightErrors.weights(channels, usual.whiten(innovation), 0)[0] < 1) {
            known = forecast.covariance();
            usual = new Whitener(Matrices.plus(known, 1, noise));
        }
        // Fuel is the first channel, and the only one that drag moves.
        double surprise = innovation[0] / Math.sqrt(known[0][0] + noise[0][0] + intermittence.variance());
        double[] drag = usual.whiten(Matrices.unit(channels.length, 0));
        double information = Matrices.dot(drag, drag);
        double[] white = usual.whiten(innovation);
        double seen = Matrices.dot(drag, white) / information;
        intermittence.add(
                day,
                expectedDrag + seen,
                1 / new Whitener(noise).distance(Matrices.unit(channels.length, 0)),
                1 / information);
        double added = intermittence.variance();
        noise[0][0] += added;
        double[] weights =
                FlightErrors.weights(channels, white, seen * seen * (information - 1 / (1 / information + added)));
        for (int i = 0; i < channels.length; i++) {
            Matrices.add(noise[i], 1 / weights[i] - 1, noise[i]);
        }
        return new FlightWeight(
                noise,
                weights[0],
                surprise,
                teaches && !intermittence.isFound()
                        ? FlightErrors.CovarianceUpdate.of(
                                channels, innovation, Matrices.plus(known, 1, noise), weights)
                        : null);
    }
}
