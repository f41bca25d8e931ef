package dev.dragwatch.lab.simulation;

import dev.dragwatch.aero.Units;
import dev.dragwatch.cruise.RouteEnds;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** A simulated fleet's flight log. Each flight is planned with its tail's true factor of a week before, and the plan misses its mass, its time and its route's habits. */
record SimulatedLog(Scenario scenario, FlightResults results) {

    static final String HEADER =
            "tail,departure,origin,destination,planned_trip_fuel_kg,trip_fuel_kg,planned_bias_pct,planned_takeoff_mass_kg,takeoff_mass_kg,planned_time_min,time_min";

    private static final int FACTOR_AGE_DAYS = 7;

    /** Empty for a flight that is not recorded from gate to gate. */
    Optional<List<String>> row(int tail, int day, Schedule.Leg leg, SimulatedFlight flight) {
        GateToGate whole = flight.path.whole;
        if (whole == null) {
            return Optional.empty();
        }
        SplittableRandom random = leg.random();
        RouteEnds route = leg.plan().route();
        String origin = route == null ? "" : airport(route.first());
        String destination = route == null ? "" : airport(route.last());
        double habit = route == null
                ? 0
                : 0.004 * new SplittableRandom(scenario.seed() + (origin + destination).hashCode()).nextGaussian();
        double heavier = 1 + 0.01 * random.nextGaussian();
        double longer = 1 + 0.03 * random.nextGaussian();
        double biasPct = Math.ceil(1000
                        * Math.expm1(
                                results.trueLevel(tail, Math.max(1, day - FACTOR_AGE_DAYS)) - results.cleanLevel()))
                / 10;
        double planned = flight.cleanTripFuel
                * (1 + biasPct / 100)
                * (1 + habit + 0.005 * random.nextGaussian())
                / Math.pow(heavier, 0.65)
                / Math.pow(longer, 0.9);
        double mass = leg.plan().takeoffMass() * (1 + leg.state().errors().mass());
        double minutes = (whole.landed - whole.takeOff) / 60.0;
        return Optional.of(Stream.of(
                        Scenario.tailName(tail),
                        leg.start(),
                        origin,
                        destination,
                        Math.round(planned),
                        10 * Math.round(flight.tripFuel / 10),
                        biasPct + 0.0,
                        Math.round(mass / heavier),
                        Math.round(mass),
                        Math.round(minutes / longer),
                        Math.round(minutes))
                .map(String::valueOf)
                .toList());
    }

    /** Named after its place. */
    private static String airport(RouteEnds.Position at) {
        return String.format(
                Locale.ROOT,
                "N%02.0fE%03.0f",
                at.latitude() / Units.DEGREE,
                (at.longitude() / Units.DEGREE + 360) % 360);
    }
}
