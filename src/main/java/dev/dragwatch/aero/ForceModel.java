package dev.dragwatch.aero;

/**
 * The paper's force model: from the six coefficients and a state to what the accelerometers read.
 *
 * @param tsfcInterceptKgNh the paper's T0, in kg/(N h)
 * @param printedSigns true for the equations as printed, whose terms in sin α suit no standard accelerometer
 */
public record ForceModel(double wingArea, double thrustAngle, double tsfcInterceptKgNh, boolean printedSigns) {
    /** Lift, drag and thrust. */
    public record Forces(double lift, double drag, double thrust) {}

    /** Specific force in body axes: x forward, z up. */
    public record Acceleration(double x, double z) {}

    /** The measured quantities that the forces depend on. */
    public record State(double alpha, double mach, double dynamicPressure, double mass, double fuelFlow) {}

    public Forces forces(Coefficients coefficients, State state) {
        double cl = coefficients.lift(state.alpha(), state.mach());
        double scale = state.dynamicPressure() * wingArea;
        return new Forces(
                scale * cl,
                scale * coefficients.drag(cl),
                state.fuelFlow() * Units.HOUR / (tsfcInterceptKgNh + coefficients.ctv() * state.mach()));
    }

    public Acceleration acceleration(Forces forces, double alpha, double mass) {
        double sin = printedSigns ? -Math.sin(alpha) : Math.sin(alpha);
        double cos = Math.cos(alpha);
        return new Acceleration(
                (forces.thrust() * Math.cos(thrustAngle) - forces.drag() * cos + forces.lift() * sin) / mass,
                (forces.thrust() * Math.sin(thrustAngle) + forces.lift() * cos + forces.drag() * sin) / mass);
    }

    public Acceleration predict(Coefficients coefficients, State state) {
        return acceleration(forces(coefficients, state), state.alpha(), state.mass());
    }
}
