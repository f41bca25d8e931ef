package dev.dragwatch.performance;

import dev.dragwatch.estimation.CruiseSummary;
import dev.dragwatch.performance.model.Effects;
import dev.dragwatch.performance.model.FlightErrors;
import dev.dragwatch.performance.model.FlownFlight;
import dev.dragwatch.performance.model.Observation;
import java.time.Instant;
import java.util.Objects;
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
}
