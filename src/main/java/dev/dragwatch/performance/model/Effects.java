package dev.dragwatch.performance.model;

import dev.dragwatch.aero.Units;

/**
 * What one unit of each quantity does to each channel, on one flight.
 *
 * @param exhaustPerFlow the rise in the logarithm of exhaust temperature for one in that of flow, as an engine wears
 * @param climbPerDrag drag's share of the thrust in the climb
 * @param weight from the book and the curves, at the flight's conditions
 * @param offUsual those conditions less the fleet's usual ones, in the order of {@link Observation#conditions}
 */
public record Effects(
        int engines, double exhaustPerFlow, double climbPerDrag, double[] weight, double[] load, double[] offUsual) {
    /** The same, where only the gauge has moved: exhaust temperature goes with about a third of flow's power of it. */
    static final double EXHAUST_PER_GAUGE = 0.35;

    /** {@code engine} counts from 1, or is 0 for all of them. */
    public double[] of(Quantity quantity, int engine) {
        double[] effect = new double[weight.length];
        visit(quantity, engine, (channel, size) -> effect[channel] += size);
        return effect;
    }

    /** The share of fuel that one unit of a quantity burns. */
    public double burn(Quantity quantity, int engine) {
        return switch (quantity) {
            case DRAG -> 1;
            case WEIGHT -> weight[Channel.FUEL.index()];
            case CONSUMPTION, HEATING_VALUE -> engine == 0 ? 1 : 1.0 / engines;
            default -> 0;
        };
    }

    public Effects withWeight(double[] effect) {
        return new Effects(engines, exhaustPerFlow, climbPerDrag, effect, load, offUsual);
    }

    /** On a flight whose weight is nominal. */
    public Effects withLoad(double[] effect) {
        return new Effects(engines, exhaustPerFlow, climbPerDrag, effect, effect, offUsual);
    }

    /** Takes the channels that a quantity moves. Most move one or two, and every flight needs them all. */
    interface Visitor {
        void moves(int channel, double size);
    }

    void visit(Quantity quantity, int engine, Visitor visitor) {
        switch (quantity) {
            case WEIGHT -> visit(weight, visitor);
            case LOAD -> visit(load, visitor);
            case DRAG -> {
                visitor.moves(Channel.FUEL.index(), 1);
                visitor.moves(Channel.CLIMB.index(), climbPerDrag);
            }
            case CLIMB -> visitor.moves(Channel.CLIMB.index(), 1);
            case DRAG_BY_MACH -> visitor.moves(Channel.FUEL.index(), offUsual[Observation.MACH]);
            case DRAG_BY_LIFT -> visitor.moves(Channel.FUEL.index(), offUsual[Observation.LIFT]);
            case HEATING_VALUE, CONSUMPTION -> {
                inEngines(engine, 1, 1, quantity == Quantity.CONSUMPTION ? exhaustPerFlow : 0, visitor);
                visitor.moves(Channel.CLIMB.index(), burn(quantity, engine));
            }
            case FLOW_BY_POWER -> {
                double power = offUsual[Observation.power(engine)];
                inEngines(engine, power, power, 0, visitor);
            }
            case GAUGE -> inEngines(engine, 0, 1, EXHAUST_PER_GAUGE, visitor);
            case EXHAUST_PROBE -> inEngines(engine, 0, 0, 1, visitor);
            case PITCH_REFERENCE -> {
                // The vanes and the accelerometer are measured against pitch.
                visitor.moves(Channel.PITCH.index(), 1);
                visitor.moves(Channel.VANES.index(), -1);
                visitor.moves(Channel.LONGITUDINAL.index(), -Units.G);
            }
            case ANGLE_OF_ATTACK -> visitor.moves(Channel.PITCH.index(), 1);
            case STABILISER -> visitor.moves(Channel.STABILISER.index(), 1);
            case VANES -> visitor.moves(Channel.VANES.index(), 1);
            case LONGITUDINAL_ACCELEROMETER -> visitor.moves(Channel.LONGITUDINAL.index(), 1);
            case VANE_SPLIT -> visitor.moves(Channel.VANE_SPLIT.index(), 1);
            case NORMAL_ACCELEROMETER -> visitor.moves(Channel.NORMAL.index(), 1);
            case AILERON -> visitor.moves(Channel.AILERON.index(), 1);
            case RUDDER -> visitor.moves(Channel.RUDDER.index(), 1);
            case TANK_GAUGES -> visitor.moves(Channel.FUEL_MISMATCH.index(), 1);
            case AIRSPEED -> visitor.moves(Channel.AIRSPEED.index(), 1);
            case AIR_TEMPERATURE -> visitor.moves(Channel.AIR_TEMPERATURE.index(), 1);
            case RATE, LIMIT -> {}
        }
    }

    private static void visit(double[] effect, Visitor visitor) {
        for (int channel = 0; channel < effect.length; channel++) {
            if (Math.abs(effect[channel]) > 0) {
                visitor.moves(channel, effect[channel]);
            }
        }
    }

    private void inEngines(int engine, double fuel, double flow, double exhaust, Visitor visitor) {
        for (int position = 1; position <= engines; position++) {
            if (engine == 0 || engine == position) {
                visitor.moves(Channel.FUEL.index(), fuel / engines);
                visitor.moves(Channel.FLOW.index(position), flow);
                visitor.moves(Channel.EXHAUST.index(position), exhaust);
            }
        }
    }
}
