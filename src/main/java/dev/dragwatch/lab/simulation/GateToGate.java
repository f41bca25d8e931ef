package dev.dragwatch.lab.simulation;

import dev.dragwatch.aero.Units;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * The height and the airspeed of a whole flight at each second: taxi, take-off, climb, cruise, a descent at about idle, approach, landing and taxi.
 */
final class GateToGate {

    /** A shorter recording begins and ends in the air. */
    static final int SHORTEST_MINUTES = 35;

    private static final int TAXI_OUT_S = 240;
    private static final int TAXI_IN_S = 150;
    private static final int ROLL_S = 35;

    private static final double TAXI_SPEED = 8;
    private static final double RUNWAY_SPEED = 75;

    // The flaps are in, and the approach begins, at this height and speed.
    private static final double CLEAN_HEIGHT = 900;
    private static final double CLEAN_SPEED = 130;

    /** The fastest calibrated airspeed in cruise. */
    static final double FASTEST = 160;

    final double[] height;
    final double[] speed;

    // The first seconds of the take-off roll, of the cruise, of the descent, and of the taxi in.
    final int takeOff = TAXI_OUT_S;
    final int topOfClimb;
    final int topOfDescent;
    final int landed;

    /** {@code rating} scales the rate of climb. */
    GateToGate(FlightPlan plan, Pace pace, double cruiseSpeed, double rating) {
        double runway = RUNWAY_SPEED * pace.speed();
        double clean = CLEAN_SPEED * pace.speed();
        int seconds = plan.seconds();
        DoubleUnaryOperator speedAt = at -> at < CLEAN_HEIGHT
                ? runway + (clean - runway) * at / CLEAN_HEIGHT
                : clean + (cruiseSpeed - clean) * (at - CLEAN_HEIGHT) / (plan.level() - CLEAN_HEIGHT);
        double[] up = ascent(plan.level(), at -> pace.climb() * (at < CLEAN_HEIGHT ? 9 : rating * (17 - at / 1100)));
        double[] down = ascent(plan.level(), at -> speedAt.applyAsDouble(at) * (at < CLEAN_HEIGHT ? 0.052 : 0.082));
        landed = seconds - TAXI_IN_S;
        topOfClimb = takeOff + ROLL_S + up.length;
        topOfDescent = landed - ROLL_S - down.length;
        height = new double[seconds];
        speed = new double[seconds];
        for (int t = 0; t < seconds; t++) {
            int sinceLiftOff = t - takeOff - ROLL_S;
            int toTouchdown = landed - ROLL_S - 1 - t;
            int aloft = Math.min(sinceLiftOff, toTouchdown);
            height[t] = aloft < 0
                    ? 0
                    : t < topOfClimb ? up[sinceLiftOff] : t >= topOfDescent ? down[toTouchdown] : plan.level();
            speed[t] = aloft >= 0
                    ? speedAt.applyAsDouble(height[t])
                    : aloft >= -ROLL_S
                            ? runway + (runway - TAXI_SPEED) * aloft / ROLL_S
                            : TAXI_SPEED * (1 + 0.4 * Math.sin((aloft + ROLL_S) / 15.0));
        }
    }

    /** The highest level, in thousands of feet, that leaves about three tenths of a flight for its cruise. */
    static int highestLevel(int minutes, Pace pace) {
        return (int) ((0.72 * 60 * minutes - 660) * 6.24 * Math.pow(pace.climb(), 0.7) / Units.FOOT / 1000);
    }

    /** From 0 for a clean wing, to 1. */
    double flaps(int second) {
        return second < landed ? Math.max(0, 1 - height[second] / CLEAN_HEIGHT) : 0;
    }

    boolean isGearDown(int second) {
        return height[second] < (second < topOfClimb ? 30 : CLEAN_HEIGHT / 2);
    }

    /** From the ground to a level, which it captures smoothly. */
    private static double[] ascent(double level, DoubleUnaryOperator rateAt) {
        DoubleStream.Builder heights = DoubleStream.builder();
        double rate = 0;
        for (double height = 0; level - height > 0.5; height += rate) {
            heights.add(height);
            rate += (Math.min(rateAt.applyAsDouble(height), (level - height) / 16) - rate) / 4;
        }
        return heights.build().toArray();
    }
}
