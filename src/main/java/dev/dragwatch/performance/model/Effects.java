package dev.dragwatch.performance.model;

import dev.dragwatch.aero.Units;
import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.filter.Tape;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/**
 * What one unit of each quantity does to each channel, on one flight. Those of weight and air data come from the book and
 * the curves at its conditions.
 *
 * @param exhaustPerFlow the rise in the logarithm of exhaust temperature for one in that of flow, as an engine wears
 */
public record Effects(
        int engines, double exhaustPerFlow, double[] weight, double[] load, double[] mach, double[] temperature) {

    /** The same, where only the gauge has moved: exhaust temperature goes with about a third of flow's power of it. */
    private static final double EXHAUST_PER_GAUGE = 0.35;

    /** {@code engine} counts from 1, or is 0 for all of them. The result must not be changed. */
    public double[] of(Quantity quantity, int engine) {
        return switch (quantity) {
            case WEIGHT -> weight;
            case LOAD -> load;
            case MACH -> mach;
            case TOTAL_TEMPERATURE -> temperature;
            case DRAG -> in(Channel.FUEL);
            case HEATING_VALUE -> inEngines(0, 1, 1, 0, 0);
            case CONSUMPTION -> inEngines(engine, 1, 1, exhaustPerFlow, 0);
            case GAUGE -> inEngines(engine, 0, 1, EXHAUST_PER_GAUGE, 0);
            case EXHAUST_PROBE -> inEngines(engine, 0, 0, 1, 0);
            case FLOW_METER -> inEngines(engine, 1, 1, 0, 1);
            case TANK_GAUGES -> in(Channel.FUEL_MISMATCH);
            case PITCH_REFERENCE -> {
                // The vanes and the accelerometer are measured against pitch.
                double[] effect = in(Channel.PITCH);
                effect[Channel.VANES.index()] = -1;
                effect[Channel.LONGITUDINAL.index()] = -Units.G;
                yield effect;
            }
            case ANGLE_OF_ATTACK -> in(Channel.PITCH);
            case STABILISER -> in(Channel.STABILISER);
            case VANES -> in(Channel.VANES);
            case VANE_SPLIT -> in(Channel.VANE_SPLIT);
            case LONGITUDINAL_ACCELEROMETER -> in(Channel.LONGITUDINAL);
            case NORMAL_ACCELEROMETER -> in(Channel.NORMAL);
            case RATE -> new double[weight.length];
        };
    }

    /** The share of fuel that one unit really burns. What a sensor misreads burns none. */
    public double burn(Quantity quantity, int engine) {
        return switch (quantity) {
            case DRAG, HEATING_VALUE -> 1;
            case WEIGHT -> weight[Channel.FUEL.index()];
            case CONSUMPTION -> engine == 0 ? 1 : 1.0 / engines;
            default -> 0;
        };
    }

    /** As on a usual flight of a narrow-body, until there is a flight to tell. */
    public static Effects usual(int engines, double exhaustPerFlow) {
        double[] none = new double[Channel.count(engines)];
        double[] weight = none.clone();
        weight[Channel.FUEL.index()] = 0.8;
        weight[Channel.PITCH.index()] = 5.5 * Units.DEGREE;
        return new Effects(engines, exhaustPerFlow, weight, none, none, none);
    }

    /** On a flight whose weight is nominal. */
    public Effects withLoad(double[] effect) {
        return new Effects(engines, exhaustPerFlow, effect, effect, mach, temperature);
    }

    /** These, moved by a share of the way to others. */
    public Effects towards(Effects other, double share) {
        BinaryOperator<double[]> moved = (from, to) -> IntStream.range(0, from.length)
                .mapToDouble(i -> from[i] + share * (to[i] - from[i]))
                .toArray();
        return new Effects(
                engines,
                other.exhaustPerFlow,
                moved.apply(weight, other.weight),
                load,
                moved.apply(mach, other.mach),
                moved.apply(temperature, other.temperature));
    }

    public Effects record(Tape tape) {
        return new Effects(
                engines,
                tape.number(exhaustPerFlow),
                tape.vector(weight),
                tape.vector(load),
                tape.vector(mach),
                tape.vector(temperature));
    }

    private double[] in(Channel channel) {
        return Matrices.unit(weight.length, channel.index());
    }

    private double[] inEngines(int engine, double fuel, double flow, double exhaust, double mismatch) {
        double[] effect = new double[weight.length];
        for (int position = 1; position <= engines; position++) {
            if (engine == 0 || engine == position) {
                effect[Channel.FUEL.index()] += fuel / engines;
                effect[Channel.FUEL_MISMATCH.index()] += mismatch / engines;
                effect[Channel.FLOW.index(position)] = flow;
                effect[Channel.EXHAUST.index(position)] = exhaust;
            }
        }
        return effect;
    }
}
