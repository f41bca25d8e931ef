package dev.dragwatch.performance;

import dev.dragwatch.estimation.CruiseSummary;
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
import java.time.Instant;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One flight on its way through the filter, and what the tail's update made of it. */
final class Sighting {

    final Instant start;
    final CruiseSummary cruise;
    final boolean nominal;
    final Routes.@Nullable Leg leg;
    final Observation observation;
    final Effects effects;

    /** From 0 for a wild flight, to 1. */
    double weight = 1;

    /** The innovation of its fuel, in its standard deviations. */
    double surprise;

    FlightErrors.@Nullable Lesson lesson;

    Sighting(FlownFlight flight, Routes.@Nullable Leg leg, Observation observation, TypeState type) {
        start = flight.start();
        cruise = Objects.requireNonNull(flight.cruise());
        nominal = flight.nominalMass();
        this.leg = leg;
        this.observation = observation;
        effects = type.model.effects(
                cruise,
                observation,
                type.filter.rootMeans(),
                type.lasting.exhaustPerFlow(),
                nominal ? type.effectOfLoad() : null);
    }

    int direction() {
        return leg == null ? 0 : leg.direction();
    }

    /** {@code tail} has the means of its tail's states. What passes in a few days is left in, with the flight's own error. */
    NormalisedFlight normalised(TypeState type, double[] tail, TailLevels levels) {
        TypeModel model = type.model;
        double[] root = type.filter.rootMeans();
        double[] route = leg == null
                ? new double[0]
                : model.effectOf(model.route, type.filter.means(leg.route().states), effects, direction());
        double[] left = model.lessCurves(observation, root);
        Matrices.add(left, -1, route);
        Matrices.add(left, -1, model.effectOf(model.fleet, root, effects, 1));
        Matrices.add(
                left, -1, model.effectOf(model.tail, model.tail.only(tail, state -> !state.isPassing()), effects, 1));
        int fuel = Channel.FUEL.index();
        double[] engines = IntStream.range(
                        0,
                        observation.gauge() == PowerGauge.NONE
                                ? 0
                                : levels.engines().size())
                .mapToDouble(i -> levels.engines().get(i).value() + left[Channel.FLOW.index(i + 1)])
                .toArray();
        return new NormalisedFlight(
                start,
                Math.log1p(cruise.fuelDeviation()),
                leg == null ? 0 : route[fuel],
                type.misread(tail, effects),
                levels.fuel().value() + left[fuel],
                engines,
                weight,
                surprise);
    }
}
