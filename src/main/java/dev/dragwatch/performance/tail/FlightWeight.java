package dev.dragwatch.performance.tail;

import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.filter.TreeFilter;
import dev.dragwatch.performance.filter.Whitener;
import dev.dragwatch.performance.model.Channel;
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
    /**
     * What is expected of a flight.
     *
     * @param own its {@link FlightErrors#ownVariances}
     * @param drag what drag does to each of its channels
     * @param dragLevel the tail's
     */
    record Expected(
            int[] channels,
            TreeFilter.Forecast forecast,
            FlightErrors errors,
            double[] own,
            double[] drag,
            double dragLevel) {}

    /** Tells {@code intermittence} of the flight. The fleet's own uncertainty is worked out only where it could matter. */
    static FlightWeight of(long day, Expected flight, Intermittence intermittence, boolean teaches) {
        int[] channels = flight.channels;
        double[] innovation = flight.forecast.innovation();
        double[][] noise = flight.errors.covariance(channels, flight.own);
        double[][] known = teaches ? flight.forecast.covariance() : flight.forecast.localCovariance();
        Whitener usual = new Whitener(Matrices.plus(known, 1, noise));
        if (!teaches
                && (FlightErrors.weights(channels, usual.whiten(innovation), 0)[0] < 1
                        || wildClimb(channels, usual, innovation) > 0)) {
            known = flight.forecast.covariance();
            usual = new Whitener(Matrices.plus(known, 1, noise));
        }
        double wildClimb = wildClimb(channels, usual, innovation);
        if (wildClimb > 0) {
            noise[1][1] += wildClimb;
            usual = new Whitener(Matrices.plus(known, 1, noise));
        }

        // The first channel is the fuel of the cruise or, with none, of the climb.
        double surprise = innovation[0] / Math.sqrt(known[0][0] + noise[0][0] + intermittence.variance());
        double[] drag = usual.whiten(flight.drag);
        double information = Matrices.dot(drag, drag);
        double[] white = usual.whiten(innovation);
        double seen = Matrices.dot(drag, white) / information;
        if (channels[0] == Channel.FUEL.index()) {
            intermittence.add(
                    day, flight.dragLevel + seen, 1 / new Whitener(noise).distance(flight.drag), 1 / information);
        }
        double added = intermittence.variance();
        Matrices.addCross(noise, added, new double[][] {flight.drag}, new double[][] {flight.drag});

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
                                channels, innovation, Matrices.plus(known, 1, noise), weights, flight.own)
                        : null);
    }

    /** The variance to add to a climb that the cruise of the same flight contradicts, so that the cruise keeps its weight. */
    private static double wildClimb(int[] channels, Whitener errors, double[] innovation) {
        if (channels.length < 2 || channels[1] != Channel.CLIMB.index()) {
            return 0;
        }
        double[] climb = errors.whiten(Matrices.unit(channels.length, 1));
        double information = Matrices.dot(climb, climb);
        double shown = Matrices.dot(climb, errors.whiten(innovation));
        return (1 / FlightErrors.weight(shown * shown / information, 1) - 1) / information;
    }
}
