package dev.dragwatch.lab.simulation;

import dev.dragwatch.aero.Units;
import dev.dragwatch.lab.simulation.AircraftState.Engine;
import dev.dragwatch.lab.simulation.AircraftState.Misreadings;
import dev.dragwatch.lab.simulation.AircraftState.Trim;
import dev.dragwatch.lab.simulation.Fault.Kind;
import dev.dragwatch.lab.simulation.World.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/**
 * How a simulated tail differs in kind from the textbook's: it has slopes of its own, it wanders, its boxes are swapped, and its faults have
 * side effects. Wander is a sum of waves, and swaps are steps of bounded size, because the model takes them to be neither.
 */
record Individuality(Scenario scenario, int tail) {
    /** Its streams. Those of flights are positive. */
    private static final int SLOPES = -1;

    private static final int IDLE = -50;
    private static final int WANDER = -100;
    private static final int BOXES = -200;
    private static final int FAULTS = -1000;

    /** The wander of drag, which really burns fuel. */
    double drag(int day) {
        return wander(0, day) / 100;
    }

    /** The same for an engine's flow. Engines count from 0. */
    double flow(int engine, int day) {
        return wander(10 + engine, day) / 100;
    }

    /** Its drag, for a Mach number that is this much over the usual one. */
    double dragAtMach(double over, int day) {
        return over / 0.02 * (slope(0) + 0.15 * sideEffect(0, day)) / 100;
    }

    /** {@code machOver} and {@code liftOver} are the flight's Mach number and lift coefficient, less the usual ones. */
    AircraftState changed(AircraftState state, int day, double machOver, double liftOver) {
        double lift = liftOver / 0.06 / 100;
        List<Engine> engines = new ArrayList<>();
        for (int i = 0; i < state.engines().size(); i++) {
            Engine engine = state.engines().get(i);
            engines.add(new Engine(
                    engine.flow() * (1 + lift * slope(2 + i) / 2),
                    engine.meterError() + 0.0025 * box(10 + i, 0, day),
                    engine.exhaustRise()
                            + 5 * box(20 + i, 0, day)
                            + 15 * wander(20 + i, day)
                            + 4 * engineSideEffect(i, 0, day),
                    (0.2 * wander(30 + i, day) + 0.12 * engineSideEffect(i, 1, day)) / 100,
                    idle(i, day)));
        }
        Trim trim = state.trim();
        Misreadings errors = state.errors();
        return new AircraftState(
                state.drag() * (1 + dragAtMach(machOver, day) + lift * (slope(1) / 2 + 0.15 * sideEffect(1, day))),
                engines,
                state.pressureSlope(),
                new Trim(
                        trim.wingLift() * (1 + 0.01 * sideEffect(2, day)),
                        trim.stabiliser() + 0.1 * Units.DEGREE * sideEffect(3, day),
                        trim.aileron() + 0.3 * Units.DEGREE * sideEffect(4, day),
                        trim.rudder() + 0.2 * Units.DEGREE * sideEffect(5, day)),
                new Misreadings(
                        errors.mass(),
                        errors.longitudinal() + 0.003 * Units.G * box(0, 1, day),
                        errors.normal() + 0.003 * Units.G * box(0, 2, day),
                        errors.leftVane() + 0.2 * Units.DEGREE * box(1, 0, day),
                        errors.rightVane() + 0.2 * Units.DEGREE * box(2, 0, day),
                        errors.pitch() + Units.DEGREE * (0.035 * box(0, 0, day) + 0.08 * wander(1, day)),
                        errors.mach() + 0.0006 * box(3, 0, day),
                        errors.totalTemperature() + 0.3 * box(4, 0, day)));
    }

    /** An engine's idle is set by its own control, and goes with it to another wing. */
    private double idle(int engine, int day) {
        return scenario.world()
                        .draw(
                                Size.IDLE_ENGINE_PCT,
                                scenario.stream(scenario.firstTailOf(tail, day, engine), IDLE - (long) engine))
                / 100;
    }

    private double slope(int which) {
        double size = scenario.world().get(Size.OWN_SLOPE_PCT);
        return size == 0
                ? 0
                : size * scenario.stream(tail, SLOPES - (long) which).nextGaussian();
    }

    /** In percent. */
    private double wander(int which, int day) {
        double size = scenario.world().get(Size.WANDER_PCT);
        double sum = 0;
        SplittableRandom random = scenario.stream(tail, WANDER - (long) which);
        for (int wave = 0; wave < 4 && size != 0; wave++) {
            double period = scenario.world().get(Size.WANDER_DAYS) * Math.pow(3, random.nextDouble(-1, 1));
            sum += Math.sin(2 * Math.PI * (day / period + random.nextDouble()));
        }
        return size * sum / Math.sqrt(2);
    }

    /** One error of the box that is fitted on a day, in usual standard deviations. A sound box lies anywhere within its tolerance. */
    private double box(int which, int error, int day) {
        double size = scenario.world().get(Size.BOX_ERRORS);
        double days = 365 / Math.max(0.001, scenario.world().get(Size.BOX_SWAPS_A_YEAR));
        SplittableRandom random = scenario.stream(tail, BOXES - (long) which);
        double fitted = 0;
        for (double from = 0; from < day && size != 0; from += days * random.nextExponential()) {
            fitted = random.doubles(3, -1, 1).toArray()[error];
        }
        return size * Math.sqrt(3) * fitted;
    }

    /** One side effect of its drag faults, summed over each percent of them. */
    private double sideEffect(int which, int day) {
        return sideEffect(
                which,
                day,
                kind -> kind == Kind.DRAG_STEP
                        || kind == Kind.DRAG_DRIFT
                        || kind == Kind.KNOWN_ITEM
                        || (kind == Kind.SPOILER && which < 4));
    }

    private double engineSideEffect(int engine, int which, int day) {
        return sideEffect(
                10 + 2 * engine + which, day, kind -> kind == Kind.ENGINES || (kind == Kind.ONE_ENGINE && engine == 0));
    }

    /** A fault has each of them half the time. */
    private double sideEffect(int which, int day, Predicate<Kind> kinds) {
        double size = scenario.world().get(Size.SIDE_EFFECTS);
        double sum = 0;
        for (Fault fault : size == 0 ? List.<Fault>of() : scenario.faults()) {
            if (fault.tail() == tail && kinds.test(fault.kind())) {
                SplittableRandom random = scenario.stream(tail, FAULTS - 30L * fault.fromDay() - which);
                sum += random.nextBoolean() ? size * fault.sizeOn(day) * random.nextGaussian() : 0;
            }
        }
        return sum;
    }
}
