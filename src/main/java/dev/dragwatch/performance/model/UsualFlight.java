package dev.dragwatch.performance.model;

import dev.dragwatch.aero.Units;
import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.estimation.measurement.Measurements;
import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.model.FaultMode.Kind;
import dev.dragwatch.performance.model.Observation.Misreading;
import dev.dragwatch.phases.ClimbSummary;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The mean of a subfleet's latest flights, each by the length of its cruise. Levels hold at its conditions, and it says how a
 * wrong weight or wrong air data show in a tail's states.
 */
public final class UsualFlight {
    /** It is a mean over about this many days with flights. */
    private static final double DAYS = 30;

    /** A tail's own slope counts for at most this many units of the conditions: far from the usual ones, it is not straight. */
    private static final double FURTHEST = 3;

    // On a narrow-body, until there is a flight to tell.
    private static final double FUEL_PER_WEIGHT = 0.8;
    private static final double CLIMB_PER_DRAG = 0.55;
    private static final double PITCH_PER_WEIGHT = 5.5 * Units.DEGREE;

    /** A wrong reading, with a step for its slope. */
    private enum Slope {
        WEIGHT(Kind.WEIGHT, 0.01),
        MACH(Kind.AIRSPEED, 0.003),
        STATIC_PORT(Kind.STATIC_PRESSURE, 0.003),
        TEMPERATURE(Kind.TEMPERATURE, 1);

        final Kind fault;
        final double step;

        Slope(Kind fault, double step) {
            this.fault = fault;
            this.step = step;
        }

        Misreading misreading() {
            return new Misreading(
                    this == WEIGHT ? -step : 0,
                    this == MACH || this == STATIC_PORT ? step : 0,
                    this == STATIC_PORT,
                    this == TEMPERATURE ? step : 0);
        }
    }

    /** A flight that the mean is made of, and how much it counts. */
    public record Sample(Measurements measurements, Observation observation, Effects effects, double weight) {}

    /** Means of which each counts only the flights that have it. */
    private static final class Means {
        private double[] sums;
        private double[] weights;

        Means(int count) {
            sums = new double[count];
            weights = new double[count];
        }

        void fade() {
            Matrices.add(sums, -1 / DAYS, sums);
            Matrices.add(weights, -1 / DAYS, weights);
        }

        void add(double[] values, double weight) {
            for (int i = 0; i < values.length; i++) {
                if (Double.isFinite(values[i])) {
                    sums[i] += weight * values[i];
                    weights[i] += weight;
                }
            }
        }

        double get(int index, double otherwise) {
            return weights[index] > 0 ? sums[index] / weights[index] : otherwise;
        }

        void record(Codec codec) {
            sums = codec.vector(sums);
            weights = codec.vector(weights);
        }
    }

    private final TypeModel model;
    private final int channels;
    private final Means conditions;
    private final Means climbPerDrag = new Means(1);
    private final Map<Kind, Means> slopes = new EnumMap<>(Kind.class);

    public UsualFlight(TypeModel model) {
        this.model = model;
        channels = Channel.count(model.engines());
        conditions = new Means(Observation.power(model.engines()) + 1);
        Stream.of(Slope.values()).forEach(slope -> slopes.put(slope.fault, new Means(channels)));
    }

    double climbPerDrag() {
        return climbPerDrag.get(0, CLIMB_PER_DRAG);
    }

    public Effects effects(double exhaustPerFlow) {
        return new Effects(
                model.engines(),
                exhaustPerFlow,
                climbPerDrag(),
                slope(Kind.WEIGHT),
                new double[channels],
                new double[Observation.power(model.engines()) + 1]);
    }

    /** The usual effects, with the tails' own slopes at a flight's conditions. */
    public Effects effectsAt(@Nullable ClimbSummary climb, Observation flight, Effects usual) {
        double[] off = flight.conditions().clone();
        for (int i = 0; i < off.length; i++) {
            double apart = Double.isNaN(off[i]) ? 0 : off[i] - conditions.get(i, off[i]);
            off[i] = apart / Math.sqrt(1 + apart * apart / (FURTHEST * FURTHEST));
        }
        return new Effects(
                usual.engines(),
                usual.exhaustPerFlow(),
                climb == null ? usual.climbPerDrag() : climb.dragShare(model.type),
                usual.weight(),
                usual.load(),
                off);
    }

    /** The effect of a recorded weight at a flight's conditions. NaN in the channels that it lacks. */
    public double[] effectOfWeight(Measurements measured, Observation flight, double[] root) {
        return slope(Slope.WEIGHT, measured, flight, root);
    }

    /** Takes in a day. {@code root} has the curves. */
    public void add(List<Sample> flights, double[] root) {
        conditions.fade();
        climbPerDrag.fade();
        slopes.values().forEach(Means::fade);
        for (Sample flight : flights) {
            CruiseSummary cruise = flight.measurements().cruise();
            ClimbSummary climb = flight.measurements().climb();
            double weight = flight.weight() * (cruise != null ? cruise : Objects.requireNonNull(climb)).seconds();
            conditions.add(flight.observation().conditions(), weight);
            climbPerDrag.add(
                    new double[] {climb == null ? Double.NaN : flight.effects().climbPerDrag()}, weight);
            for (Slope slope : Slope.values()) {
                means(slope.fault)
                        .add(
                                slope == Slope.WEIGHT
                                        ? flight.effects().weight()
                                        : slope(slope, flight.measurements(), flight.observation(), root),
                                weight);
            }
        }
    }

    /** What one unit of a fault adds to a tail's states. */
    public double[] direction(FaultMode mode, double exhaustPerFlow) {
        StateLayout tail = model.tail;
        if (slopes.containsKey(mode.kind())) {
            // A wrong Mach number moves the air's temperature by far less than the weather does.
            double[] effect = slope(mode.kind());
            effect[Channel.AIR_TEMPERATURE.index()] *= mode.kind() == Kind.TEMPERATURE ? 1 : 0;
            return states(effect);
        }
        double[] direction = tail.each(slot -> slot.state() != mode.kind().state
                ? 0
                : slot.engine() == 0 ? 1 : mode.shareOf(slot.engine(), model.engines()));
        if (mode.kind() == Kind.TORQUE_METER) {
            // One that reads high makes its engine seem frugal.
            return tail.along(ModelState.GAUGE, mode.engine(), -PowerGauge.FLOW_EXPONENT / PowerGauge.POWER_EXPONENT);
        }
        if (mode.kind() == Kind.FLOW_METER) {
            // The engine seems thirsty, but it is no hotter, and the tanks disagree.
            Matrices.add(direction, -exhaustPerFlow, tail.along(ModelState.EXHAUST_PROBE, mode.engine(), 1));
            Matrices.add(
                    direction,
                    mode.engine() == 0 ? 1 : 1.0 / model.engines(),
                    tail.along(ModelState.TANK_GAUGES, 0, 1));
        }
        return direction;
    }

    /** The states that a radian more of angle of attack moves, at the same weight. A vane in the local flow moves by more. */
    double[] angleOfAttack() {
        double[] weight = slope(Kind.WEIGHT);
        double[] effect = Matrices.unit(channels, Channel.PITCH.index());
        effect[Channel.VANES.index()] = Math.max(-1, Math.min(2, weight[Channel.VANES.index()] / PITCH_PER_WEIGHT));
        return states(effect);
    }

    public void record(Codec codec) {
        conditions.record(codec);
        climbPerDrag.record(codec);
        slopes.values().forEach(means -> means.record(codec));
    }

    /** The tail's lasting states that give these channels. */
    private double[] states(double[] effect) {
        double pitch = effect[Channel.PITCH.index()];
        return model.tail.each(slot -> switch (slot.state()) {
            case DRAG -> effect[Channel.FUEL.index()];
            case CLIMB -> effect[Channel.CLIMB.index()] - climbPerDrag() * effect[Channel.FUEL.index()];
            case PITCH_REFERENCE -> pitch;
            case VANES -> effect[Channel.VANES.index()] + pitch;
            case LONGITUDINAL_ACCELEROMETER -> Units.G * pitch;
            case STABILISER -> effect[Channel.STABILISER.index()];
            case AIRSPEED -> effect[Channel.AIRSPEED.index()];
            case AIR_TEMPERATURE -> effect[Channel.AIR_TEMPERATURE.index()];
            case GAUGE -> effect[Channel.FLOW.index(slot.engine())];
            case EXHAUST_PROBE ->
                effect[Channel.EXHAUST.index(slot.engine())]
                        - Effects.EXHAUST_PER_GAUGE * effect[Channel.FLOW.index(slot.engine())];
            default -> 0;
        });
    }

    private double[] slope(Kind fault) {
        double[] first = new double[channels];
        if (fault == Kind.WEIGHT) {
            first[Channel.FUEL.index()] = FUEL_PER_WEIGHT;
            first[Channel.CLIMB.index()] = FUEL_PER_WEIGHT;
            first[Channel.PITCH.index()] = PITCH_PER_WEIGHT;
        }
        Arrays.setAll(first, i -> means(fault).get(i, first[i]));
        return first;
    }

    private Means means(Kind fault) {
        return Objects.requireNonNull(slopes.get(fault));
    }

    private double[] slope(Slope slope, Measurements measured, Observation flight, double[] root) {
        double[] read = model.lessCurves(flight, root);

        Observation misread = Observation.of(measured, model.type, flight.gauge(), flight.checks(), slope.misreading());
        double[] change = model.lessCurves(misread, root);

        Arrays.setAll(change, i -> (change[i] - read[i]) / slope.step);
        return change;
    }
}
