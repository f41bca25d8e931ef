package dev.dragwatch.performance.model;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.filter.TreeFilter;
import dev.dragwatch.performance.model.ModelState.Owner;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** How a flight of one type observes the states. The filter's root has the fleet's states, and then the curves'. */
public final class TypeModel {

    /** The variance of a state that is known to be zero, where the filter needs an inverse. */
    private static final double ALL_BUT_ZERO = 1e-12;

    /** With no route known, what passes is this many times as large. */
    private static final double WITHOUT_A_ROUTE = 4;

    public final AircraftType type;
    public final StateLayout fleet = new StateLayout(Owner.FLEET, 0);
    public final StateLayout route = new StateLayout(Owner.ROUTE, 0);
    public final StateLayout tail;

    private final int rootStates;

    private interface TermVisitor {
        void term(int channel, int state, double value);
    }

    public TypeModel(AircraftType type) {
        this.type = type;
        tail = new StateLayout(Owner.TAIL, type.engines());
        rootStates = fleet.size() + Curve.ALL.stream().mapToInt(Curve::size).sum();
    }

    public int engines() {
        return type.engines();
    }

    public double[] rootVariances() {
        return DoubleStream.concat(
                        Arrays.stream(fleet.variances()).map(variance -> Math.max(variance, ALL_BUT_ZERO)),
                        Curve.ALL.stream().flatMapToDouble(Curve::deviations).map(deviation -> deviation * deviation))
                .toArray();
    }

    /** Each channel, less what the curves expect of it. */
    public double[] lessCurves(Observation flight, double[] root) {
        double[] left = flight.values().clone();
        visitTerms(flight, (channel, state, value) -> left[channel] -= value * root[state]);
        return left;
    }

    /** {@code direction} is 1 or −1 along a route, and 0 where that is not known. */
    public TreeFilter.Equations measurement(Observation flight, Effects effects, int direction) {
        int count = flight.values().length;
        double[][] shared = Matrices.zeros(count, 1 + rootStates + route.size());
        double[][] own = Matrices.zeros(count, tail.size());
        visitTerms(flight, (channel, state, value) -> shared[channel][1 + state] = value);
        load(shared, 1, fleet, effects, direction);
        load(own, 0, tail, effects, direction);
        if (direction != 0) {
            load(shared, 1 + rootStates, route, effects, direction);
        }
        int[] channels = flight.channels();
        for (int channel : channels) {
            shared[channel][0] = -flight.values()[channel];
        }
        return new TreeFilter.Equations(rows(shared, channels), rows(own, channels));
    }

    /** What a group's states add to each channel. */
    public double[] effectOf(StateLayout group, double[] states, Effects effects, int direction) {
        double[] sum = new double[Channel.count(engines())];
        for (int i = 0; i < group.size(); i++) {
            StateLayout.Slot slot = group.slot(i);
            double size = scale(slot.state(), direction) * states[i];
            if (size != 0) {
                effects.visit(slot.state().quantity, slot.engine(), (channel, effect) -> sum[channel] += size * effect);
            }
        }
        return sum;
    }

    private static double scale(ModelState state, int direction) {
        return state.isByDirection() ? direction : state.standsInForTheRoute() && direction == 0 ? WITHOUT_A_ROUTE : 1;
    }

    private static void load(double[][] rows, int firstColumn, StateLayout group, Effects effects, int direction) {
        for (int i = 0; i < group.size(); i++) {
            ModelState state = group.slot(i).state();
            double scale = scale(state, direction);
            int column = firstColumn + i;
            effects.visit(
                    state.quantity,
                    group.slot(i).engine(),
                    (channel, effect) -> rows[channel][column] += scale * effect);
        }
    }

    private void visitTerms(Observation flight, TermVisitor visitor) {
        int first = fleet.size();
        for (Curve curve : Curve.ALL) {
            boolean byLift = curve.gauge == PowerGauge.NONE;
            int count = byLift
                    ? (curve.channel.isAnEngines() ? engines() : 1)
                    : curve.gauge == flight.gauge().curves() ? engines() : 0;
            for (int engine = 1; engine <= count; engine++) {
                for (int i = 0; i < curve.size(); i++) {
                    visitor.term(
                            curve.channel.index(engine),
                            first + i,
                            curve.term(i, flight.conditions(), byLift ? Observation.LIFT : Observation.power(engine)));
                }
            }
            first += curve.size();
        }
    }

    private static double[][] rows(double[][] all, int[] chosen) {
        return Arrays.stream(chosen).mapToObj(i -> all[i]).toArray(double[][]::new);
    }
}
