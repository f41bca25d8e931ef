package dev.dragwatch.lab.simulation;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.Atmosphere;
import dev.dragwatch.aero.Units;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.lab.simulation.AircraftState.Engine;
import dev.dragwatch.lab.simulation.AircraftState.Misreadings;
import dev.dragwatch.lab.simulation.AircraftState.Trim;
import dev.dragwatch.lab.simulation.Fault.Kind;
import dev.dragwatch.lab.simulation.World.Size;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws the tails and the flights of a {@link Scenario}: who flies where and when, and with which errors. */
record Schedule(Scenario scenario, AircraftType type) {
    // For each percent of the chord that the centre of gravity lies forward. SAWE paper 2162 has 0.05 to 0.2 % of drag.
    private static final double TRIM_DRAG = 0.0006;
    private static final double TRIM_LIFT = 0.0021;
    private static final double TRIM_STABILISER_DEG = -0.17;

    // What holds the wings level against each percent of a floating spoiler's drag.
    private static final double SPOILER_AILERON_DEG = 0.5;
    private static final double SPOILER_RUDDER_DEG = -0.15;

    // The mean flight's Mach number under the type's usual one, and its lift coefficient.
    private static final double USUAL_MACH_BELOW = 0.0075;
    static final double USUAL_LIFT = 0.505;

    /** The share of flights on which a loose door opens. */
    static final double DOOR_SHARE = 0.4;

    /** One flight, and the stream that its remaining noise comes from. */
    record Leg(Instant start, AircraftState state, FlightPlan plan, SplittableRandom random) {}

    /** Tails and days count from 1, and a day's legs from 0. */
    Leg leg(int tail, int day, int leg) {
        Instant start = scenario.firstDay()
                .plusDays(day - 1L)
                .atTime(5, 0)
                .toInstant(ZoneOffset.UTC)
                .plus(Duration.ofMinutes(leg * 16L * 60 / scenario.flightsPerDay() + tail % 60));
        World world = scenario.world();
        Network.Shared shared = new Network(scenario).shared(tail, day, leg);
        SplittableRandom random = scenario.stream(tail, day * 100L + leg);
        SplittableRandom witnesses = scenario.stream(tail, day * 100L + leg + 50);
        AircraftState asBuilt = asBuilt(tail);
        SplittableRandom chance = scenario.stream(tail, day * 100L + leg + 25);
        double bleed = chance.nextDouble() < World.WINTER_BLEED_SHARE ? world.winterBleed(day) : 0;
        double door =
                scenario.sizeOf(tail, day, Kind.DOOR) * ((chance.nextDouble() < DOOR_SHARE ? 1 : 0) - DOOR_SHARE) / 100;
        double fuel = 1 + (world.draw(Size.FUEL_FLIGHT_PCT, random) + shared.fuel() + bleed) / 100;
        double forward = world.draw(Size.CG_FLIGHT_PCT, witnesses) + shared.centreOfGravity();
        double drag = asBuilt.drag()
                * (1 + addedDrag(tail, day) + door)
                * (1 + world.draw(Size.DRAG_FLIGHT_PCT, random) / 100 + TRIM_DRAG * forward);
        double mass = (world.draw(Size.WEIGHT_FLIGHT_PCT, random)
                        + world.get(Size.WEIGHT_WILD_PCT) * student(chance)
                        - shared.unlistedWeight()
                        - scenario.sizeOf(tail, day, Kind.WEIGHT))
                / 100;
        List<Engine> engines = new ArrayList<>();
        for (int i = 0; i < type.engines(); i++) {
            Engine built = engineAsBuilt(tail, day, i);
            double added = addedFlow(tail, day, i);
            engines.add(new Engine(
                    built.flow() * fuel * (1 + added),
                    (scenario.sizeOf(tail, day, Kind.FLOW_METER)
                                    + (i == 0 ? scenario.sizeOf(tail, day, Kind.ONE_FLOW_METER) : 0))
                            / 100,
                    built.exhaustRise()
                            + 100 * added * world.get(Size.EXHAUST_K_PER_PCT)
                            + world.draw(Size.EXHAUST_FLIGHT_K, witnesses)));
        }
        double spoiler = scenario.sizeOf(tail, day, Kind.SPOILER);
        Trim trim = new Trim(
                1 + TRIM_LIFT * forward,
                asBuilt.trim().stabiliser()
                        + (TRIM_STABILISER_DEG * forward + world.draw(Size.STABILISER_DEG, witnesses)) * Units.DEGREE,
                asBuilt.trim().aileron()
                        + (SPOILER_AILERON_DEG * spoiler + world.draw(Size.AILERON_DEG, witnesses)) * Units.DEGREE,
                asBuilt.trim().rudder()
                        + (SPOILER_RUDDER_DEG * spoiler + world.draw(Size.RUDDER_DEG, witnesses)) * Units.DEGREE);
        Misreadings built = asBuilt.errors();
        Misreadings errors = new Misreadings(
                mass,
                built.longitudinal() + scenario.sizeOf(tail, day, Kind.ACCELEROMETER) / 1000 * Units.G,
                built.normal(),
                built.leftVane() + scenario.sizeOf(tail, day, Kind.VANE) * Units.DEGREE,
                built.rightVane(),
                built.pitch()
                        + (scenario.sizeOf(tail, day, Kind.PITCH) + world.draw(Size.PITCH_FLIGHT_DEG, witnesses))
                                * Units.DEGREE,
                built.mach() + scenario.sizeOf(tail, day, Kind.AIRSPEED) / 1000,
                built.totalTemperature() + scenario.sizeOf(tail, day, Kind.TEMPERATURE));
        AircraftState state = new AircraftState(drag, engines, world.draw(Size.RISING_AIR_RAD, random), trim, errors);
        FlightPlan plan =
                plan(day, scenario.sizeOf(tail, day, Kind.HEAVY_ROUTES) != 0, shared, random, wind(day, chance));
        double lift = plan.takeoffMass()
                * Units.G
                / (type.wingAreaM2() * Atmosphere.dynamicPressure(Atmosphere.pressure(plan.level()), plan.mach()));
        return new Leg(
                start,
                new Individuality(scenario, tail)
                        .changed(
                                state,
                                day,
                                plan.mach() - new TruePhysics(type).cruiseMach() + USUAL_MACH_BELOW,
                                lift - USUAL_LIFT),
                plan,
                random);
    }

    /** A day's wind is westerly, and each flight meets it a little changed. */
    private FlightPlan.Weather wind(int day, SplittableRandom own) {
        SplittableRandom air = scenario.stream(0, day * 100L + 1);
        double speed = air.nextDouble(15, 40);
        double towards = (90 + 50 * air.nextGaussian()) * Units.DEGREE;
        return new FlightPlan.Weather(
                speed * Math.cos(towards) + scenario.world().draw(Size.WIND_FLIGHT_M_S, own),
                speed * Math.sin(towards) + scenario.world().draw(Size.WIND_FLIGHT_M_S, own));
    }

    /** With three degrees of freedom. */
    private static double student(SplittableRandom random) {
        double squares = DoubleStream.generate(random::nextGaussian)
                .limit(3)
                .map(each -> each * each)
                .sum();
        return random.nextGaussian() / Math.sqrt(squares / 3);
    }

    boolean flies(int tail, int day) {
        return scenario.sizeOf(tail, day, Kind.PARKED) == 0
                && scenario.stream(tail, day * 100L + 99).nextDouble(100)
                        < scenario.world().get(Size.FLYING_DAYS_PCT);
    }

    /** The work that is logged at the end of a day. */
    List<MaintenanceEvent> events(int day) {
        Instant time = endOf(day);
        return Stream.concat(
                        scenario.faults().stream()
                                .flatMap(fault -> fault.logged(day).stream()
                                        .map(kind -> new MaintenanceEvent(
                                                Scenario.tailName(fault.tail()),
                                                time,
                                                kind,
                                                kind == MaintenanceEvent.Kind.ENGINE_CHANGE ? 1 : 0,
                                                "",
                                                "",
                                                fault.trial(),
                                                null))),
                        IntStream.rangeClosed(1, scenario.tails())
                                .boxed()
                                .flatMap(tail -> new Upkeep(scenario, tail)
                                        .logged(day)
                                        .map(kind -> new MaintenanceEvent(Scenario.tailName(tail), time, kind, 0, ""))))
                .toList();
    }

    /** The engines that engines.csv installs at the end of a day, which is 0 for the first ones. Only a fleet with a swap has serials. */
    List<MaintenanceEvent> installations(int day) {
        List<MaintenanceEvent> installed = new ArrayList<>();
        for (int tail = 1;
                tail <= scenario.tails()
                        && scenario.faults().stream().anyMatch(fault -> fault.kind() == Kind.ENGINE_SWAP);
                tail++) {
            for (int engine = 0; engine < type.engines(); engine++) {
                int first = scenario.firstTailOf(tail, day + 1, engine);
                boolean bought = engine == 0
                        && scenario.sizeOf(tail, day + 1, Kind.NEW_ENGINE)
                                != scenario.sizeOf(tail, day, Kind.NEW_ENGINE);
                if (day == 0 || bought || first != scenario.firstTailOf(tail, day, engine)) {
                    installed.add(new MaintenanceEvent(
                            Scenario.tailName(tail),
                            endOf(day),
                            MaintenanceEvent.Kind.ENGINE_CHANGE,
                            engine + 1,
                            "",
                            "ESN-" + (100 * first + engine + (bought ? 11 : 1)),
                            "",
                            null));
                }
            }
        }
        return installed;
    }

    private Instant endOf(int day) {
        return scenario.date(day).atTime(23, 59, 59).toInstant(ZoneOffset.UTC);
    }

    /** The engine that a tail has in a position on a day, counted from 0. */
    Engine engineAsBuilt(int tail, int day, int engine) {
        return asBuilt(scenario.firstTailOf(tail, day, engine)).engines().get(engine);
    }

    boolean isWhole() {
        return scenario.flightMinutes() >= GateToGate.SHORTEST_MINUTES;
    }

    /** In thousands of feet. A short flight from gate to gate has no time to climb far. */
    int highestLevel() {
        Pace pace = Pace.of(type);
        return isWhole()
                ? Math.min(pace.highestLevel(), GateToGate.highestLevel(scenario.flightMinutes(), pace))
                : pace.highestLevel();
    }

    /** At that level. */
    double fastestMach() {
        return Atmosphere.machFromCalibratedAirspeed(
                GateToGate.FASTEST, Atmosphere.pressure(highestLevel() * 1000 * Units.FOOT));
    }

    double takeoffFuel() {
        return SimulatedFlight.takeoffFuel(type, 60 * scenario.flightMinutes());
    }

    double nominalZeroFuelMass() {
        return Math.rint(0.82 * type.maxTakeoffMassKg() - takeoffFuel());
    }

    /** On a mean flight. */
    double addedDrag(int tail, int day) {
        return (new Upkeep(scenario, tail).dirt(day)
                                + DOOR_SHARE * scenario.sizeOf(tail, day, Kind.DOOR)
                                + scenario.sizeOf(tail, day, Kind.DRAG_STEP)
                                + scenario.sizeOf(tail, day, Kind.DRAG_DRIFT)
                                + scenario.sizeOf(tail, day, Kind.KNOWN_ITEM)
                                + scenario.sizeOf(tail, day, Kind.TRIAL)
                                + scenario.sizeOf(tail, day, Kind.SPOILER))
                        / 100
                + new Individuality(scenario, tail).drag(day);
    }

    /** An engine's fuel flow over that of its first day, less one. Engines count from 0. */
    double addedFlow(int tail, int day, int engine) {
        double bleed = scenario.sizeOf(tail, day, Kind.BLEED);
        int first = scenario.firstTailOf(tail, day, engine);
        double own = engine == 0
                ? scenario.sizeOf(first, day, Kind.ONE_ENGINE) + scenario.sizeOf(first, day, Kind.NEW_ENGINE) + bleed
                : -bleed / (type.engines() - 1);
        return (scenario.sizeOf(tail, day, Kind.ENGINES) + own + new Upkeep(scenario, tail).addedFlow(engine, day))
                        / 100
                + new Individuality(scenario, first).flow(engine, day);
    }

    AircraftState asBuilt(int tail) {
        World world = scenario.world();
        SplittableRandom random = scenario.stream(tail, 0);
        SplittableRandom witnesses = scenario.stream(tail, 1);
        double engines = 1 + world.draw(Size.ENGINES_TAIL_PCT, random) / 100;
        return new AircraftState(
                1 + world.draw(Size.DRAG_TAIL_PCT, random) / 100,
                Stream.generate(() -> new Engine(
                                engines * (1 + 0.003 * random.nextGaussian()), 0, 10 * witnesses.nextGaussian()))
                        .limit(type.engines())
                        .toList(),
                0,
                new Trim(
                        1,
                        0.3 * Units.DEGREE * witnesses.nextGaussian(),
                        0.5 * Units.DEGREE * witnesses.nextGaussian(),
                        0.5 * Units.DEGREE * witnesses.nextGaussian()),
                new Misreadings(
                        0,
                        0.008 * Units.G * random.nextGaussian(),
                        0.01 * Units.G * random.nextGaussian(),
                        0.3 * Units.DEGREE * random.nextGaussian(),
                        0.3 * Units.DEGREE * random.nextGaussian(),
                        world.draw(Size.PITCH_TAIL_DEG, witnesses) * Units.DEGREE,
                        world.draw(Size.MACH_TAIL, witnesses),
                        world.draw(Size.TEMPERATURE_TAIL_K, witnesses)));
    }

    /** The level is the one, in thousands of feet, at which the weight gives a usual lift coefficient. */
    private FlightPlan plan(
            int day, boolean heavyRoutes, Network.Shared shared, SplittableRandom random, FlightPlan.Weather wind) {
        double burn = 0.03 * scenario.flightMinutes() / 60;
        double load = heavyRoutes
                ? random.nextDouble(0.9, 0.98)
                : shared.ends() == null
                        ? random.nextDouble(0.72, 0.92)
                        : shared.load() + random.nextDouble(-0.06, 0.06);
        double mass = Math.max(load, Math.min(1, 0.62 + burn)) * type.maxTakeoffMassKg();
        double mach = new TruePhysics(type).cruiseMach()
                + random.nextDouble(-0.025, 0.01)
                - scenario.world().slowdown(day);
        double cl = heavyRoutes ? random.nextDouble(0.56, 0.62) : random.nextDouble(0.44, 0.57);
        double pressure = mass * Units.G / (cl * type.wingAreaM2() * 0.7 * mach * mach);
        int level = Pace.of(type).lowestLevel();
        while (level < 39 && Atmosphere.pressure((level + 0.5) * 1000 * Units.FOOT) > pressure) {
            level++;
        }
        level = Math.min(level, highestLevel())
                - (shared.low() && highestLevel() >= Pace.of(type).lowestLevel() ? 2 : 0);
        double altitude = level * 1000 * Units.FOOT;
        double season = scenario.warmingK() * ((day - 0.5) / scenario.days() - 0.5);
        return new FlightPlan(
                scenario.flightMinutes() * 60,
                mass,
                altitude,
                mach * Math.min(1, fastestMach() / new TruePhysics(type).cruiseMach()),
                season + shared.isaDeviation() + scenario.world().draw(Size.AIR_FLIGHT_K, random),
                true,
                shared.ends(),
                wind,
                isWhole());
    }
}
