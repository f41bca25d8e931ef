package dev.dragwatch.lab.simulation;

import dev.dragwatch.aero.Air;
import java.util.Collections;
import java.util.List;

/**
 * The truth about a simulated aircraft on one flight.
 *
 * @param drag the factor on the type's drag
 * @param pressureSlope the slope of the pressure surface along the route, which no recorder sees
 */
public record AircraftState(double drag, List<Engine> engines, double pressureSlope, Trim trim, Misreadings errors) {
    /**
     * One engine.
     *
     * @param flow the factor on its fuel flow at a given thrust
     * @param meterError relative
     * @param exhaustRise over a new engine's exhaust temperature
     * @param fanSpeedError relative, at a given thrust
     * @param idle its further flow at idle, relative
     */
    public record Engine(double flow, double meterError, double exhaustRise, double fanSpeedError, double idle) {
        public Engine(double flow, double meterError, double exhaustRise) {
            this(flow, meterError, exhaustRise, 0, 0);
        }
    }

    /**
     * The surfaces' angles in cruise, from their usual ones.
     *
     * @param wingLift the factor on the wing's lift, which also carries the tailplane's download
     */
    public record Trim(double wingLift, double stabiliser, double aileron, double rudder) {}

    /**
     * What is recorded, less what is true.
     *
     * @param mass relative
     */
    public record Misreadings(
            double mass,
            double longitudinal,
            double normal,
            double leftVane,
            double rightVane,
            double pitch,
            double mach,
            double totalTemperature) {
        public static final Misreadings NONE = new Misreadings(0, 0, 0, 0, 0, 0, 0, 0);

        /** The air as the air-data computer has it. */
        Air air(Air truth) {
            return truth.misread(mach, totalTemperature);
        }
    }

    /** A new aircraft in still air. */
    public static AircraftState clean(int engines, Misreadings errors) {
        return new AircraftState(1, Collections.nCopies(engines, new Engine(1, 0, 0)), 0, new Trim(1, 0, 0, 0), errors);
    }
}
