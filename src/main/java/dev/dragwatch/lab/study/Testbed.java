package dev.dragwatch.lab.study;

import dev.dragwatch.aero.Air;
import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.AircraftTypes;
import dev.dragwatch.aero.Atmosphere;
import dev.dragwatch.aero.BookModel;
import dev.dragwatch.aero.Coefficients;
import dev.dragwatch.aero.ForceModel;
import dev.dragwatch.aero.Units;
import dev.dragwatch.cruise.Observations;
import dev.dragwatch.estimation.EstimatorSettings;
import dev.dragwatch.estimation.Tuning;
import java.util.function.IntFunction;

/**
 * The paper's simulation: a quiet A321 cruise whose accelerations come from the estimator's own force model. The paper
 * took its trajectory from a flight that it does not publish. This one has the angle of attack and Mach number that its
 * coefficients imply, at the level where they carry the weight.
 *
 * @param truth the coefficients by second
 * @param t0KgNh the intercept of specific fuel consumption, which the paper never gives
 */
record Testbed(int seconds, IntFunction<Coefficients> truth, double t0KgNh) {
    static final double ALPHA = 0.124;
    static final double MACH = 0.77;
    private static final int PAPER_SECONDS = 200;
    private static final double MASS = 70_000;
    private static final double LEVEL = 23_000 * Units.FOOT;
    private static final AircraftType TYPE =
            AircraftTypes.builtIn().find("A321").orElseThrow();
    private static final Air AIR = Air.at(LEVEL, Atmosphere.standardTemperature(LEVEL), MACH);
    private static final double FUEL_FLOW = BookModel.of(TYPE).fuelFlow(AIR, MASS);
    private static final ForceModel.State TYPICAL =
            new ForceModel.State(ALPHA, MACH, AIR.dynamicPressure(), MASS, FUEL_FLOW);

    /** The paper's 200 seconds of an aircraft with these coefficients, and the T0 at which its thrust holds its speed. */
    static Testbed of(Coefficients truth) {
        double thrust =
                drag(truth) * AIR.dynamicPressure() * TYPE.wingAreaM2() / StrictMath.cos(ALPHA + TYPE.thrustAngle());
        return new Testbed(PAPER_SECONDS, second -> truth, FUEL_FLOW * Units.HOUR / thrust - truth.ctv() * MACH);
    }

    /** The tuning that the nightly job would give this segment. */
    static Tuning tuning(EstimatorSettings settings) {
        return Tuning.of(settings, TYPE, AIR, TYPICAL);
    }

    /** The segment as a recorder gives it. */
    Observations record(Recorder recorder) {
        double[] alpha = new double[seconds];
        double[] airspeed = new double[seconds];
        double[] mach = new double[seconds];
        double[] pressure = new double[seconds];
        double[] mass = new double[seconds];
        double[] fuelFlow = new double[seconds];
        double[] ax = new double[seconds];
        double[] az = new double[seconds];
        ForceModel model = model(t0KgNh);
        for (int t = 0; t < seconds; t++) {
            // The slow wander of an autopilot and autothrottle, with periods that share no rhythm.
            double trueMach = MACH + 0.001 * wave(t, 110);
            ForceModel.State state = new ForceModel.State(
                    ALPHA + 0.001 * wave(t, 70),
                    trueMach,
                    Atmosphere.dynamicPressure(AIR.pressure(), trueMach),
                    MASS - FUEL_FLOW * t,
                    FUEL_FLOW * (1 + 0.01 * wave(t, 47)));
            ForceModel.Acceleration felt = model.predict(truth.apply(t), state);
            alpha[t] = recorder.read(Recorder.Sensor.VANES, state.alpha());
            mach[t] = recorder.read(Recorder.Sensor.MACH, state.mach());
            airspeed[t] = mach[t] * Atmosphere.speedOfSound(AIR.temperature());
            pressure[t] = Atmosphere.dynamicPressure(AIR.pressure(), mach[t]);
            mass[t] = state.mass();
            fuelFlow[t] = recorder.read(Recorder.Sensor.FUEL_FLOW, state.fuelFlow());
            ax[t] = recorder.read(Recorder.Sensor.LONGITUDINAL, felt.x());
            az[t] = recorder.read(Recorder.Sensor.NORMAL, felt.z());
        }
        return new Observations(alpha, new double[seconds], alpha, airspeed, mach, pressure, mass, fuelFlow, ax, az);
    }

    static double lift(Coefficients coefficients) {
        return coefficients.lift(ALPHA, MACH);
    }

    static double drag(Coefficients coefficients) {
        return coefficients.drag(lift(coefficients));
    }

    /** The C_D that an estimate implies once thrust is known. A segment fixes this, and not drag and thrust apart. */
    double dragAtTrueThrust(Coefficients estimate, Tuning tuning) {
        double missedThrust = model(t0KgNh).forces(truth.apply(0), TYPICAL).thrust()
                - tuning.model().forces(estimate, TYPICAL).thrust();
        return drag(estimate)
                + missedThrust
                        * StrictMath.cos(ALPHA + TYPE.thrustAngle())
                        / (AIR.dynamicPressure() * TYPE.wingAreaM2());
    }

    static ForceModel model(double t0KgNh) {
        return new ForceModel(TYPE.wingAreaM2(), TYPE.thrustAngle(), t0KgNh, false);
    }

    private static double wave(int second, double period) {
        return StrictMath.sin(2 * Math.PI * second / period);
    }
}
