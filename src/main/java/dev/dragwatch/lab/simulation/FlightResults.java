package dev.dragwatch.lab.simulation;

import dev.dragwatch.aero.Air;
import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.Atmosphere;
import dev.dragwatch.aero.BookModel;
import dev.dragwatch.aero.Gravity;
import dev.dragwatch.aero.Units;
import dev.dragwatch.cruise.Wind;
import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.estimation.measurement.EngineSummary;
import dev.dragwatch.estimation.measurement.Measurements;
import dev.dragwatch.estimation.measurement.SensorSummary;
import dev.dragwatch.estimation.measurement.Witnesses;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.KnownItem;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.fleet.Subfleet;
import dev.dragwatch.performance.model.FlownFlight;
import dev.dragwatch.phases.ClimbSummary;
import dev.dragwatch.phases.Trip;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Simulates a {@link Scenario} at the level of flight results, with the physics and errors of its recordings but
 * thousands of times faster.
 */
public final class FlightResults {

    private static final double BLOCK_HOURS = 2;
    private static final double DITHERED_STEP = 0.1 * Units.DEGREE;

    private final Scenario scenario;
    private final AircraftType type;
    private final Schedule schedule;
    private final TruePhysics physics;
    private final BookModel book;

    public FlightResults(Scenario scenario, AircraftType type) {
        this.scenario = scenario;
        this.type = type;
        schedule = new Schedule(scenario, type);
        physics = new TruePhysics(type);
        book = BookModel.of(type);
    }

    public Subfleet fleet() {
        return Subfleet.of(IntStream.rangeClosed(1, scenario.tails())
                .mapToObj(tail -> new Aircraft(Scenario.tailName(tail), scenario.designator(), type, null, null))
                .toList());
    }

    /** Days count from 1. */
    public List<FlownFlight> flights(int day) {
        List<FlownFlight> flights = new ArrayList<>();
        boolean recorded = scenario.world().records(World.Omission.WEIGHT);
        for (int tail = 1; tail <= scenario.tails(); tail++) {
            String name = Scenario.tailName(tail);
            for (int number = 0; number < scenario.flightsPerDay() && schedule.flies(tail, day); number++) {
                Schedule.Leg leg = schedule.leg(tail, day, number);
                CruiseSummary cruise = cruise(leg);
                Measurements measured = Measurements.of(cruise, climb(leg, tail));
                flights.add(new FlownFlight(
                        name,
                        leg.start(),
                        cruise.fuelFlow() * BLOCK_HOURS * Units.HOUR,
                        Trip.UNKNOWN,
                        recorded
                                ? measured
                                : measured.heavierBy(
                                        schedule.nominalZeroFuelMass() + schedule.takeoffFuel() - cruise.mass(), type),
                        !recorded));
            }
        }
        return flights;
    }

    /** As a home would read them: with the installations of engines.csv, of which the first come on day 1. */
    public List<MaintenanceEvent> events(int day) {
        List<MaintenanceEvent> installed = Stream.concat(
                        day == 1 ? schedule.installations(0).stream() : Stream.empty(),
                        schedule.installations(day).stream())
                .toList();
        return Stream.concat(
                        installed.stream(),
                        schedule.events(day).stream()
                                .filter(event ->
                                        installed.isEmpty() || event.kind() != MaintenanceEvent.Kind.ENGINE_CHANGE))
                .toList();
    }

    public List<KnownItem> knownItems() {
        return scenario.knownItems();
    }

    /** What a wash of the airframe (0) or of an engine would truly save after a day, in percent of the aircraft's fuel. */
    public double trueWashGainPct(int tail, int day, int engine) {
        Upkeep upkeep = new Upkeep(scenario, tail);
        return engine == 0
                ? 100 * (level(1 + upkeep.dirt(day + 1) / 100, 1) - cleanLevel())
                : upkeep.fouling(engine - 1, day + 1) / type.engines();
    }

    /** The logarithm of a tail's true fuel flow on a day, for a usual load sheet. It has the fleet's errors, and no route's. */
    public double trueLevel(int tail, int day) {
        AircraftState asBuilt = schedule.asBuilt(tail);
        World world = scenario.world();
        double engines = IntStream.range(0, type.engines())
                .mapToDouble(i -> schedule.engineAsBuilt(tail, day, i).flow() * (1 + schedule.addedFlow(tail, day, i)))
                .average()
                .orElseThrow();
        double unlisted = (world.holidayWeight(day) + scenario.sizeOf(tail, day, Fault.Kind.WEIGHT)) / 100;
        // Every second flight takes its fuel at the hub.
        return level(
                        asBuilt.drag()
                                * (1
                                        + schedule.addedDrag(tail, day)
                                        + new Individuality(scenario, tail).dragAtMach(-world.slowdown(day), day)),
                        1 + unlisted)
                + Math.log(engines
                        * (1
                                + world.supplierEffect(day) / 200
                                + World.WINTER_BLEED_SHARE * world.winterBleed(day) / 100));
    }

    /** The fuel flow of a new aircraft in steady cruise, at standard gravity. */
    public double cleanFuelFlow(double mass, double altitude, double mach, double isaDeviation) {
        Air air = Air.at(altitude, Atmosphere.standardTemperature(altitude) + isaDeviation, mach);
        double scale = air.dynamicPressure() * type.wingAreaM2();
        double lift = mass * Units.G / scale;
        return type.engines() * physics.fuelFlow(air, scale * physics.dragCoefficient(air, lift) / type.engines());
    }

    /** What {@link #trueLevel} gives for a new aircraft. */
    public double cleanLevel() {
        return level(1, 1);
    }

    private double level(double dragFactor, double weightFactor) {
        double weight = 0.82 * type.maxTakeoffMassKg() * Units.G;
        double mach = physics.cruiseMach();
        double cl = Schedule.USUAL_LIFT;
        Air air = new Air(
                weight / (cl * type.wingAreaM2() * Atmosphere.dynamicPressure(1, mach)),
                book.usual().air().temperature(),
                mach);
        double drag = weight / cl * physics.dragCoefficient(air, cl * weightFactor) * dragFactor;
        return Math.log(type.engines() * physics.fuelFlow(air, drag / type.engines()));
    }

    /** The sensors' noises are a little above those of the simulated recordings. */
    CruiseSummary cruise(Schedule.Leg leg) {
        FlightPlan plan = leg.plan();
        AircraftState state = leg.state();
        AircraftState.Misreadings errors = state.errors();
        SplittableRandom random = leg.random();
        World world = scenario.world();
        Air air = Air.at(plan.level(), Atmosphere.standardTemperature(plan.level()) + plan.isaDeviation(), plan.mach());
        Air read = errors.air(air);
        double gravity = Gravity.apparent(
                Math.PI / 4, plan.level(), air.trueAirspeed(), air.trueAirspeed() * Math.sin(plan.bearing()));
        double weight = plan.takeoffMass() * gravity;
        double scale = air.dynamicPressure() * type.wingAreaM2();
        double cd = state.drag()
                * physics.dragCoefficient(air, weight / scale)
                * (1 + world.draw(World.Size.ESTIMATION_PCT, random) / 100);
        double thrust = (scale * cd + weight * state.pressureSlope()) / type.engines();
        boolean gauged = world.records(World.Omission.FAN_SPEED);
        List<EngineSummary> engines = new ArrayList<>();
        double total = 0;
        double meterError = 0;
        for (AircraftState.Engine engine : state.engines()) {
            double flow = physics.fuelFlow(air, thrust)
                    * engine.flow()
                    * (1 + engine.meterError() + 0.0003 * random.nextGaussian());
            total += flow;
            meterError += engine.meterError() / type.engines();
            boolean fan = gauged && !type.hasPropellers();
            engines.add(new EngineSummary(
                    read.correctedFuelFlow(flow),
                    fan
                            ? read.correctedFanSpeed(physics.fanSpeed(air, thrust) * (1 + engine.fanSpeedError()))
                            : Double.NaN,
                    fan ? physics.pressureRatio(air, thrust) : Double.NaN,
                    world.records(World.Omission.EXHAUST)
                            ? read.correctedTemperature(physics.exhaustTemperature(air, thrust) + engine.exhaustRise())
                            : Double.NaN,
                    gauged && !fan
                            ? read.correctedFuelFlow(physics.power(air, thrust) * (1 + engine.fanSpeedError()))
                            : Double.NaN));
        }
        double mass = plan.takeoffMass() * (1 + errors.mass());
        double alpha =
                physics.angleOfAttack(air.mach(), weight / scale * state.trim().wingLift());
        double pitchError = pitch(alpha + errors.pitch() + state.pressureSlope()) - alpha;
        SensorSummary sensors = new SensorSummary(
                errors.longitudinal() - gravity * pitchError + 0.002 * random.nextGaussian(),
                errors.normal() + 0.004 * random.nextGaussian(),
                (errors.leftVane() + errors.rightVane()) / 2 - pitchError + 3e-4 * random.nextGaussian(),
                errors.leftVane() - errors.rightVane() + 3e-4 * random.nextGaussian(),
                meterError + 0.006 * random.nextGaussian());

        AircraftState.Trim trim = world.records(World.Omission.TRIM)
                ? state.trim()
                : new AircraftState.Trim(1, Double.NaN, Double.NaN, Double.NaN);
        return new CruiseSummary(
                plan.seconds() / 2,
                plan.level(),
                read.mach(),
                read.temperature(),
                mass,
                book.liftCoefficient(read, mass * gravity / Units.G),
                cd,
                total,
                total / book.fuelFlow(read, mass * gravity / Units.G) - 1,
                engines,
                sensors,
                new Witnesses(
                        gravity,
                        alpha + pitchError,
                        physics.stabiliser(air.mach(), weight / scale) + trim.stabiliser(),
                        trim.aileron(),
                        trim.rudder(),
                        wind(plan, read.trueAirspeed() - air.trueAirspeed(), random),
                        world.records(World.Omission.POSITION) ? plan.route() : null));
    }

    /** At its middle. Each tail's engines have a slope of their own up to climb power. */
    private ClimbSummary climb(Schedule.Leg leg, int tail) {
        FlightPlan plan = leg.plan();
        AircraftState state = leg.state();
        SplittableRandom random = leg.random();
        double altitude = 0.56 * plan.level();
        Air air = Air.at(
                altitude,
                Atmosphere.standardTemperature(altitude) + plan.isaDeviation(),
                (0.77 + 0.015 * random.nextGaussian()) * plan.mach());
        double mass = plan.takeoffMass();
        double scale = air.dynamicPressure() * type.wingAreaM2();
        double drag = state.drag() * scale * physics.dragCoefficient(air, mass * Units.G / scale);
        double thrust = 0.1 * type.maxTakeoffMassKg() * Units.G * (1 + 0.03 * random.nextGaussian());
        double ownSlope = (0.1 + scenario.world().get(World.Size.OWN_SLOPE_PCT))
                * scenario.stream(tail, 6).nextGaussian();
        double flow = physics.fuelFlow(air, thrust / type.engines())
                * state.engines().stream()
                        .mapToDouble(engine -> engine.flow() * (1 + engine.meterError()))
                        .sum()
                * (1 + (ownSlope + scenario.world().draw(World.Size.CLIMB_PCT, random)) / 100);
        double gradient = (thrust - drag) / (mass * Units.G);
        return new ClimbSummary(
                        720,
                        altitude,
                        0.23 * plan.level(),
                        air.mach(),
                        air.temperature(),
                        mass,
                        gradient,
                        flow / book.climbFuelFlow(air, mass, gradient) - 1,
                        scenario.world().records(World.Omission.POSITION) ? plan.route() : null)
                .readAs(state.errors().air(air), mass * (1 + state.errors().mass()), type);
    }

    /** As ground speed less airspeed gives it. */
    private static Wind wind(FlightPlan plan, double airspeedError, SplittableRandom random) {
        FlightPlan.Weather wind = Objects.requireNonNull(plan.wind());
        double heading = plan.route() == null ? random.nextDouble(2 * Math.PI) : plan.bearing();
        return new Wind(
                wind.north() * Math.cos(heading) + wind.east() * Math.sin(heading) - airspeedError,
                wind.east() * Math.cos(heading) - wind.north() * Math.sin(heading),
                heading);
    }

    /** As recorded, or NaN. Noise averages a fine step out, and hardly reaches the next of a coarse one. */
    private double pitch(double truth) {
        double step = scenario.world().get(World.Size.PITCH_STEP_DEG) * Units.DEGREE;
        return !scenario.world().records(World.Omission.ATTITUDE)
                ? Double.NaN
                : step > DITHERED_STEP ? step * Math.rint(truth / step) : truth;
    }
}
