package dev.dragwatch.lab.simulation;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.Atmosphere;
import dev.dragwatch.aero.Units;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws the tails and the flights of a {@link Scenario}: who flies where and when, and with which errors. */
record Schedule(Scenario scenario, AircraftType type) {
    /** One flight, and the stream that its remaining noise comes from. */
    record Leg(Instant start, AircraftState state, FlightPlan plan, SplittableRandom random) {}

    /** Tails and days count from 1, and a day's legs from 0. */
    Leg leg(int tail, int day, int leg) {
        Instant start = scenario.firstDay()
                .plusDays(day - 1L)
                .atTime(5, 0)
                .toInstant(ZoneOffset.UTC)
                .plus(Duration.ofMinutes(leg * 16L * 60 / scenario.flightsPerDay() + tail % 60));
        // Each flight has its own stream, so a longer scenario starts with the flights of a shorter one.
        SplittableRandom random = stream(tail, day * 100L + leg);
        AircraftState asBuilt = asBuilt(tail);

        double allEngines = scenario.sizeOf(tail, day, Fault.Kind.ENGINES) / 100;
        double firstEngine = scenario.sizeOf(tail, day, Fault.Kind.ONE_ENGINE) / 100;
        double fuelAndBleed = 1 + 0.003 * random.nextGaussian();
        AircraftState state = new AircraftState(
                asBuilt.drag() * (1 + addedDrag(tail, day)) * (1 + 0.003 * random.nextGaussian()),
                IntStream.range(0, type.engines())
                        .mapToObj(i ->
                                asBuilt.engines().get(i) * fuelAndBleed * (1 + allEngines + (i == 0 ? firstEngine : 0)))
                        .toList(),
                0.007 * random.nextGaussian(),
                scenario.sizeOf(tail, day, Fault.Kind.FLOW_METER) / 100,
                1.5e-4 * random.nextGaussian(),
                asBuilt.longitudinalOffset() + scenario.sizeOf(tail, day, Fault.Kind.ACCELEROMETER) / 1000 * Units.G,
                asBuilt.normalOffset(),
                asBuilt.leftVaneOffset() + scenario.sizeOf(tail, day, Fault.Kind.VANE) * Units.DEGREE,
                asBuilt.rightVaneOffset());
        FlightPlan plan = plan(day, scenario.sizeOf(tail, day, Fault.Kind.HEAVY_ROUTES) != 0, random);
        return new Leg(start, state, plan, random);
    }

    double addedDrag(int tail, int day) {
        return (scenario.sizeOf(tail, day, Fault.Kind.DRAG_STEP) + scenario.sizeOf(tail, day, Fault.Kind.DRAG_DRIFT))
                / 100;
    }

    AircraftState asBuilt(int tail) {
        SplittableRandom random = stream(tail, 0);
        double engines = 1 + 0.008 * random.nextGaussian();
        return new AircraftState(
                1 + 0.008 * random.nextGaussian(),
                Stream.generate(() -> engines * (1 + 0.003 * random.nextGaussian()))
                        .limit(type.engines())
                        .toList(),
                0,
                0,
                0,
                0.008 * Units.G * random.nextGaussian(),
                0.01 * Units.G * random.nextGaussian(),
                0.3 * Units.DEGREE * random.nextGaussian(),
                0.3 * Units.DEGREE * random.nextGaussian());
    }

    /** The level is the one, in thousands of feet, at which the weight gives a usual lift coefficient. */
    private FlightPlan plan(int day, boolean heavyRoutes, SplittableRandom random) {
        double burn = 0.03 * scenario.flightMinutes() / 60;
        double load = Math.max(
                heavyRoutes ? random.nextDouble(0.9, 0.98) : random.nextDouble(0.72, 0.92), Math.min(1, 0.62 + burn));
        double mass = load * type.maxTakeoffMassKg();
        double mach = new TruePhysics(type).cruiseMach() + random.nextDouble(-0.025, 0.01);
        double cl = heavyRoutes ? random.nextDouble(0.56, 0.62) : random.nextDouble(0.44, 0.57);
        double pressure = mass * Units.G / (cl * type.wingAreaM2() * 0.7 * mach * mach);
        int level = 20;
        while (level < 39 && Atmosphere.pressure((level + 0.5) * 1000 * Units.FOOT) > pressure) {
            level++;
        }
        double season = scenario.warmingK() * ((day - 0.5) / scenario.days() - 0.5);
        return new FlightPlan(
                scenario.flightMinutes() * 60,
                mass,
                level * 1000 * Units.FOOT,
                mach,
                season + 3 * random.nextGaussian(),
                true);
    }

    private SplittableRandom stream(int tail, long flight) {
        return new SplittableRandom(new SplittableRandom(scenario.seed()).nextLong() + tail * 10_000_019L + flight)
                .split();
    }
}
