package dev.dragwatch.estimation;

import dev.dragwatch.aero.Coefficients;
import dev.dragwatch.aero.ForceModel;

/** The force model's sensitivity to one coefficient, by central differences. */
final class FiniteDifferences {
    private static final double STEP = 1e-6;

    private FiniteDifferences() {}

    static ForceModel.Acceleration slope(ForceModel model, Coefficients at, ForceModel.State state, int coefficient) {
        double[] moved = at.toArray();
        moved[coefficient] += STEP;
        ForceModel.Acceleration above = model.predict(Coefficients.of(moved), state);
        moved[coefficient] -= 2 * STEP;
        ForceModel.Acceleration below = model.predict(Coefficients.of(moved), state);
        return new ForceModel.Acceleration((above.x() - below.x()) / (2 * STEP), (above.z() - below.z()) / (2 * STEP));
    }
}
