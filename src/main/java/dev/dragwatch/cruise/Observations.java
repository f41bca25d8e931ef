package dev.dragwatch.cruise;

import dev.dragwatch.aero.ForceModel;

/** A segment as the estimator sees it: the measured state and accelerations at 1 Hz, in SI units, without holes. */
public record Observations(
        double[] alpha,
        double[] pitchRate,
        double[] pitch,
        double[] airspeed,
        double[] mach,
        double[] dynamicPressure,
        double[] mass,
        double[] fuelFlow,
        double[] ax,
        double[] az) {
    public int size() {
        return alpha.length;
    }

    public ForceModel.State state(int i) {
        return new ForceModel.State(alpha[i], mach[i], dynamicPressure[i], mass[i], fuelFlow[i]);
    }

    /** The mean state over some of these seconds, counted from the first observation. */
    public ForceModel.State meanState(Segment part) {
        return new ForceModel.State(
                part.mean(alpha), part.mean(mach), part.mean(dynamicPressure), part.mean(mass), part.mean(fuelFlow));
    }
}
