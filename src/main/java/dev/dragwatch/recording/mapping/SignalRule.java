package dev.dragwatch.recording.mapping;

import dev.dragwatch.aero.Units;
import dev.dragwatch.recording.Signal;

/**
 * What a signal can physically do, in SI. The ranges of masses, flows and speeds are wide on purpose: a wrong unit must
 * reach the checks that name it, and not vanish as invalid samples.
 *
 * @param jump the change between neighbouring samples beyond which one may be a spike
 * @param jumpPerSecond added for each second between them
 * @param jumpShare added as a share of the value
 */
public record SignalRule(
        Dimension quantity, double low, double high, double jump, double jumpPerSecond, double jumpShare, Kind kind) {
    /** How the signal behaves over a flight. */
    public enum Kind {
        /** It cannot stay exactly constant through a climb or a descent. */
        LIVELY,
        /** It may stay constant. */
        CALM,
        /** It may stay constant, and wraps round at a full turn. */
        COMPASS
    }

    private static final double DEGREE = Units.DEGREE;
    private static final double G = Units.G;

    public static SignalRule of(Signal signal) {
        return switch (signal) {
            case PRESSURE_ALTITUDE -> new SignalRule(Dimension.LENGTH, -700, 17_000, 30, 40, 0, Kind.CALM);
            case MACH -> new SignalRule(Dimension.MACH, 0, 0.99, 0.02, 0.01, 0, Kind.LIVELY);
            case TRUE_AIRSPEED, CALIBRATED_AIRSPEED, GROUND_SPEED ->
                new SignalRule(Dimension.SPEED, 0, 700, 8, 3, 0, Kind.LIVELY);
            case STATIC_TEMPERATURE, TOTAL_TEMPERATURE ->
                new SignalRule(Dimension.TEMPERATURE, 178, 345, 4, 0.3, 0, Kind.LIVELY);
            case GROSS_MASS -> new SignalRule(Dimension.MASS, 200, 1.6e6, 100, 2, 0.01, Kind.CALM);
            case FUEL_QUANTITY -> new SignalRule(Dimension.MASS, 0, 6e5, 200, 2, 0.03, Kind.CALM);
            // Both signs, and for the normal one a zero with or without gravity.
            case LONGITUDINAL_ACCELERATION ->
                new SignalRule(Dimension.ACCELERATION, -0.8 * G, 0.8 * G, 0.12 * G, 0, 0, Kind.LIVELY);
            case NORMAL_ACCELERATION, NORMAL_ACCELERATION_VARIANCE ->
                new SignalRule(Dimension.ACCELERATION, -2.9 * G, 2.9 * G, 0.6 * G, 0, 0, Kind.LIVELY);
            case PATH_ACCELERATION -> new SignalRule(Dimension.ACCELERATION, -0.5 * G, 0.5 * G, 0, 0, 0, Kind.CALM);
            case VERTICAL_SPEED -> new SignalRule(Dimension.CLIMB_RATE, -60, 60, 0, 0, 0, Kind.CALM);
            case PITCH -> angle(45, 2, 3, Kind.LIVELY);
            case FLIGHT_PATH_ANGLE -> angle(45, 2, 2, Kind.LIVELY);
            case VANE_LEFT, VANE_RIGHT -> angle(60, 4, 2, Kind.LIVELY);
            case ROLL -> angle(80, 4, 10, Kind.CALM);
            case LATITUDE -> angle(90, 0.5, 0.01, Kind.CALM);
            case LONGITUDE -> angle(361, 0.5, 0.05, Kind.COMPASS);
            case STABILISER, AILERON, RUDDER -> angle(361, 10, 20, Kind.CALM);
            case EXHAUST_TEMPERATURE_1, EXHAUST_TEMPERATURE_2, EXHAUST_TEMPERATURE_3, EXHAUST_TEMPERATURE_4 ->
                new SignalRule(Dimension.TEMPERATURE, 200, 1600, 60, 20, 0, Kind.LIVELY);
            case PITCH_RATE ->
                new SignalRule(Dimension.ANGULAR_RATE, -20 * DEGREE, 20 * DEGREE, 4 * DEGREE, 0, 0, Kind.LIVELY);
            case HEADING, TRACK -> angle(361, 5, 5, Kind.COMPASS);
            // In light air the direction swings freely.
            case WIND_DIRECTION -> angle(361, 60, 0, Kind.COMPASS);
            case WIND_SPEED -> new SignalRule(Dimension.SPEED, 0, 140, 8, 2, 0, Kind.CALM);
            case FUEL_FLOW_1, FUEL_FLOW_2, FUEL_FLOW_3, FUEL_FLOW_4 ->
                new SignalRule(Dimension.FLOW, 0, 12, 0.01, 0.001, 0.06, Kind.LIVELY);
            case FUEL_FLOW_TOTAL -> new SignalRule(Dimension.FLOW, 0, 36, 0.02, 0.002, 0.06, Kind.LIVELY);
            case N1_1, N1_2, N1_3, N1_4 -> new SignalRule(Dimension.PERCENTAGE, 0, 1.25, 0.08, 0, 0, Kind.LIVELY);
            case TORQUE_1, TORQUE_2, TORQUE_3, TORQUE_4 ->
                new SignalRule(Dimension.PERCENTAGE, -0.2, 1.6, 0.15, 0, 0, Kind.LIVELY);
            // A governor holds it, whatever the power.
            case PROPELLER_SPEED_1, PROPELLER_SPEED_2, PROPELLER_SPEED_3, PROPELLER_SPEED_4 ->
                new SignalRule(Dimension.PERCENTAGE, 0, 1.25, 0.2, 0, 0, Kind.CALM);
            case EPR_1, EPR_2, EPR_3, EPR_4 -> new SignalRule(Dimension.RATIO, 0.5, 2.6, 0.15, 0, 0, Kind.LIVELY);
            case ANTI_ICE, FLAPS, SPEED_BRAKE, GEAR, ENGINE_OUT ->
                new SignalRule(Dimension.SWITCH, 0, 1, 2, 0, 0, Kind.CALM);
            case UTC_HOUR, UTC_MINUTE, UTC_SECOND, UTC_DAY, UTC_MONTH, UTC_YEAR ->
                new SignalRule(Dimension.RATIO, 0, 60, 60, 0, 0, Kind.CALM);
        };
    }

    private static SignalRule angle(double rangeDeg, double jumpDeg, double jumpDegPerSecond, Kind kind) {
        return new SignalRule(
                Dimension.ANGLE,
                -rangeDeg * DEGREE,
                rangeDeg * DEGREE,
                jumpDeg * DEGREE,
                jumpDegPerSecond * DEGREE,
                0,
                kind);
    }

    /** In flight, a zero is a dead sensor's. */
    public boolean isNeverZero() {
        return switch (quantity) {
            case SPEED, MACH, FLOW, PERCENTAGE, MASS -> true;
            default -> false;
        };
    }

    public boolean isThrust() {
        return quantity == Dimension.FLOW || quantity == Dimension.PERCENTAGE || quantity == Dimension.RATIO;
    }

    /** Whether the signal can go from one value to the other in this time. */
    boolean allows(double from, double to, double seconds) {
        return Math.abs(change(from, to)) <= jump + jumpPerSecond * seconds + jumpShare * Math.abs(from);
    }

    /** The difference, the short way round for a compass. */
    public double change(double from, double to) {
        double change = to - from;
        return kind == Kind.COMPASS && Math.abs(change) > Math.PI
                ? change - 2 * Math.PI * Math.rint(change / (2 * Math.PI))
                : change;
    }
}
