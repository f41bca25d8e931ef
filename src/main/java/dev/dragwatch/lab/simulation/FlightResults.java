package dev.dragwatch.lab.simulation;

import dev.dragwatch.aero.Air;
import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.Atmosphere;
import dev.dragwatch.aero.BookModel;
import dev.dragwatch.aero.Units;
import dev.dragwatch.estimation.CruiseSummary;
import dev.dragwatch.estimation.EngineSummary;
import dev.dragwatch.estimation.SensorSummary;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.trend.FlownFlight;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Simulates a {@link Scenario} at the level of flight results, with the physics and errors of its recordings but
 * thousands of times faster.
 */
public final class FlightResults {
    /** What recording and estimation add to a flight's apparent drag. It brings the whole scatter to 0.8 %. */
    private static final double ESTIMATION_NOISE = 0.003;

    private static final double BLOCK_HOURS = 2;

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
        book = new BookModel(type);
    }

    public List<Aircraft> fleet() {
        return IntStream.rangeClosed(1, scenario.tails())
                .mapToObj(tail -> new Aircraft(Scenario.tailName(tail), scenario.designator(), type, null, null))
                .toList();
    }

    /** Days count from 1. */
    public List<FlownFlight> flights(int day) {
        List<FlownFlight> flights = new ArrayList<>();
        for (int tail = 1; tail <= scenario.tails(); tail++) {
            String name = Scenario.tailName(tail);
            for (int number = 0; number < scenario.flightsPerDay(); number++) {
                Schedule.Leg leg = schedule.leg(tail, day, number);
                CruiseSummary cruise = cruise(leg);
                flights.add(new FlownFlight(name, leg.start(), cruise.fuelFlow() * BLOCK_HOURS * Units.HOUR, cruise));
            }
        }
        return flights;
    }

    public List<MaintenanceEvent> events(int day) {
        Instant endOfDay =
                scenario.firstDay().plusDays(day - 1L).atTime(23, 59, 59).toInstant(ZoneOffset.UTC);
        return scenario.faults().stream()
                .filter(fault -> fault.toDay() == day)
                .flatMap(fault -> fault.repair().stream()
                        .map(kind -> new MaintenanceEvent(Scenario.tailName(fault.tail()), endOfDay, kind, 0, "")))
                .toList();
    }

    /** The logarithm of a tail's true fuel flow on a day, on a usual route and without any flight's own errors. */
    public double trueLevel(int tail, int day) {
        AircraftState asBuilt = schedule.asBuilt(tail);
        double mass = 0.82 * type.maxTakeoffMassKg();
        double mach = physics.cruiseMach();
        double cl = 0.505;
        Air air = new Air(mass * Units.G / (cl * type.wingAreaM2() * Atmosphere.dynamicPressure(1, mach)), 220, mach);
        double drag = mass
                * Units.G
                / cl
                * physics.dragCoefficient(air, cl)
                * asBuilt.drag()
                * (1 + schedule.addedDrag(tail, day));
        double engines = 0;
        for (int i = 0; i < type.engines(); i++) {
            double added = scenario.sizeOf(tail, day, Fault.Kind.ENGINES)
                    + (i == 0 ? scenario.sizeOf(tail, day, Fault.Kind.ONE_ENGINE) : 0);
            engines += asBuilt.engines().get(i) * (1 + added / 100);
        }
        return Math.log(engines * physics.fuelFlow(air, drag / type.engines()));
    }

    private CruiseSummary cruise(Schedule.Leg leg) {
        FlightPlan plan = leg.plan();
        AircraftState state = leg.state();
        SplittableRandom random = leg.random();
        Air air = Air.at(plan.level(), Atmosphere.standardTemperature(plan.level()) + plan.isaDeviation(), plan.mach());
        double mass = plan.takeoffMass();
        double scale = air.dynamicPressure() * type.wingAreaM2();
        double cd = state.drag()
                * physics.dragCoefficient(air, mass * Units.G / scale)
                * (1 + ESTIMATION_NOISE * random.nextGaussian());
        double thrust = (scale * cd + mass * Units.G * state.pressureSlope()) / type.engines();
        List<EngineSummary> engines = new ArrayList<>();
        double total = 0;
        for (double wear : state.engines()) {
            double flow =
                    physics.fuelFlow(air, thrust) * wear * (1 + state.meterError() + 0.0003 * random.nextGaussian());
            total += flow;
            engines.add(new EngineSummary(
                    air.correctedFuelFlow(flow),
                    air.correctedFanSpeed(physics.fanSpeed(air, thrust)),
                    physics.pressureRatio(air, thrust)));
        }
        double recorded = mass * (1 + state.massError());
        return new CruiseSummary(
                plan.seconds() / 2,
                plan.level(),
                air.mach(),
                air.temperature(),
                recorded,
                book.liftCoefficient(air, recorded),
                cd,
                total,
                total / book.fuelFlow(air, recorded) - 1,
                engines,
                // The noises are a little above those of the simulated recordings.
                new SensorSummary(
                        state.longitudinalOffset() + 0.002 * random.nextGaussian(),
                        state.normalOffset() + 0.004 * random.nextGaussian(),
                        (state.leftVaneOffset() + state.rightVaneOffset()) / 2 + 3e-4 * random.nextGaussian(),
                        state.leftVaneOffset() - state.rightVaneOffset() + 3e-4 * random.nextGaussian(),
                        state.meterError() + 0.006 * random.nextGaussian()));
    }
}
