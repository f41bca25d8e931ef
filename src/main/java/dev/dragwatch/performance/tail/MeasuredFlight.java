package dev.dragwatch.performance.tail;

import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.performance.estimate.NormalisedFlight;
import dev.dragwatch.performance.estimate.TailLevels;
import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.model.Channel;
import dev.dragwatch.performance.model.Effects;
import dev.dragwatch.performance.model.FlightErrors;
import dev.dragwatch.performance.model.FlownFlight;
import dev.dragwatch.performance.model.Observation;
import dev.dragwatch.performance.model.PowerGauge;
import dev.dragwatch.performance.model.TypeModel;
import dev.dragwatch.performance.model.UsualFlight;
import dev.dragwatch.performance.shared.Route;
import dev.dragwatch.performance.shared.SharedState;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One flight, and what its tail's update made of it.
 *
 * @param weight from 0 for a wild flight, to 1
 * @param surprise the innovation of its fuel, in its standard deviations
 * @param update what it says of the flights' errors, if they are learnt from it
 */
public record MeasuredFlight(
        FlownFlight flown,
        Route.@Nullable Leg leg,
        Observation observation,
        Effects effects,
        double weight,
        double surprise,
        FlightErrors.@Nullable CovarianceUpdate update) {
    /**
     * A flight as it is known at the end of its day.
     *
     * @param fleet what the fleet's states gave each channel
     * @param route what its route added to the fuel
     * @param own each channel, less its conditions, its route and the fleet
     */
    record Corrected(MeasuredFlight flight, double[] fleet, double route, double[] own) {
        /** Each channel, less some values of its tail's states too. */
        double[] less(TypeModel model, double[] states) {
            double[] left = own.clone();
            Matrices.add(left, -1, model.effectOf(model.tail, states, flight.effects(), flight.direction()));
            return left;
        }

        /** {@code lasting} has the means of its tail's states. What passes in a few days is left in, with the flight's own error. */
        NormalisedFlight normalised(TypeModel model, double[] lasting, TailLevels levels, double misread) {
            double[] left = less(model, lasting);
            double[] engines = IntStream.range(
                            0,
                            flight.observation().gauge() == PowerGauge.NONE
                                    ? 0
                                    : levels.engines().size())
                    .mapToDouble(i -> levels.engines().get(i).value() + left[Channel.FLOW.index(i + 1)])
                    .toArray();
            return new NormalisedFlight(
                    flight.flown().start(),
                    Math.log1p(flight.cruise().fuelDeviation()),
                    route,
                    misread,
                    levels.fuel().value() + left[Channel.FUEL.index()],
                    engines,
                    flight.weight(),
                    flight.surprise());
        }
    }

    public CruiseSummary cruise() {
        return Objects.requireNonNull(flown.cruise());
    }

    /** Whether it has more than a climb. */
    public boolean hasCruise() {
        return flown.cruise() != null;
    }

    public boolean nominal() {
        return flown.nominalMass();
    }

    public UsualFlight.Sample sample() {
        return new UsualFlight.Sample(flown.measurements(), observation, effects, weight);
    }

    /** Of its own error in cruise. */
    double fuelVariance(SharedState shared) {
        return shared.errors(flown.errorKind())
                .covariance(
                        new int[] {Channel.FUEL.index()},
                        FlightErrors.ownVariances(flown.measurements(), observation.values().length))[0][0];
    }

    int direction() {
        return leg == null ? 0 : leg.direction();
    }

    Corrected corrected(SharedState shared) {
        TypeModel model = shared.model;
        double[] root = shared.filter.rootMeans();
        double[] fleet = model.effectOf(model.fleet, root, effects, 1);
        double[] own = model.lessCurves(observation, root);
        Matrices.add(own, -1, fleet);
        double[] route = leg == null
                ? new double[own.length]
                : model.effectOf(model.route, shared.filter.means(leg.route().states), effects, direction());
        Matrices.add(own, -1, route);
        return new Corrected(this, fleet, route[Channel.FUEL.index()], own);
    }
}
