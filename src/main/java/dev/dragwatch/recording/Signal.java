package dev.dragwatch.recording;

import java.util.List;

/** What a flight can carry, in SI units: metres, seconds, kilograms, kelvins, radians. */
public enum Signal {
    PRESSURE_ALTITUDE,
    MACH,
    TRUE_AIRSPEED,
    CALIBRATED_AIRSPEED,
    GROUND_SPEED,
    STATIC_TEMPERATURE,
    TOTAL_TEMPERATURE,
    GROSS_MASS,
    FUEL_QUANTITY,
    /** Specific force along the body as recorded, whatever the recorder's sign convention. */
    LONGITUDINAL_ACCELERATION,
    /** Specific force across the body as recorded, whatever the recorder's sign and zero. */
    NORMAL_ACCELERATION,
    /** The variance of the normal accelerometer's samples within each second, which averaging would hide. */
    NORMAL_ACCELERATION_VARIANCE,
    PITCH,
    PITCH_RATE,
    ROLL,
    FLIGHT_PATH_ANGLE,
    VANE_LEFT,
    VANE_RIGHT,
    HEADING,
    TRACK,
    LATITUDE,
    LONGITUDE,
    WIND_SPEED,
    /** Where the wind blows from. */
    WIND_DIRECTION,
    FUEL_FLOW_1,
    FUEL_FLOW_2,
    FUEL_FLOW_3,
    FUEL_FLOW_4,
    /** All engines together. */
    FUEL_FLOW_TOTAL,
    /** Fan speed as a fraction: 0.85 is 85 %. */
    N1_1,
    N1_2,
    N1_3,
    N1_4,
    EPR_1,
    EPR_2,
    EPR_3,
    EPR_4,
    /** As a fraction, as is the propeller's speed. Their product is the share of the rated power. */
    TORQUE_1,
    TORQUE_2,
    TORQUE_3,
    TORQUE_4,
    PROPELLER_SPEED_1,
    PROPELLER_SPEED_2,
    PROPELLER_SPEED_3,
    PROPELLER_SPEED_4,
    EXHAUST_TEMPERATURE_1,
    EXHAUST_TEMPERATURE_2,
    EXHAUST_TEMPERATURE_3,
    EXHAUST_TEMPERATURE_4,
    /** The three surfaces' angles, with any zero and either sign. */
    STABILISER,
    AILERON,
    RUDDER,
    /** The change of speed, without gravity. Only cruise reports give it, and the vertical speed. */
    PATH_ACCELERATION,
    VERTICAL_SPEED,
    /** 1 while any engine or wing anti-ice is on, else 0. */
    ANTI_ICE,
    /** 1 while the flaps are out, else 0. */
    FLAPS,
    /** 1 while the speed brakes are out, else 0. */
    SPEED_BRAKE,
    /** 1 while the landing gear is down, else 0. */
    GEAR,
    /** 1 while an engine is shut down or at idle and the others are not, else 0. */
    ENGINE_OUT,
    /** The parts of a clock that is kept in separate channels. They time rows and frames, and no flight carries them. */
    UTC_HOUR,
    UTC_MINUTE,
    UTC_SECOND,
    UTC_DAY,
    UTC_MONTH,
    UTC_YEAR;

    /** Those that a flight without a rejection always has, and that cruise cannot be found without. */
    public static final List<Signal> ESSENTIAL =
            List.of(PRESSURE_ALTITUDE, MACH, TRUE_AIRSPEED, STATIC_TEMPERATURE, GROSS_MASS, FUEL_FLOW_TOTAL);

    /** Cruise needs each of these to be off. Where one is NaN, its state is not known. */
    public static final List<Signal> SWITCHES = List.of(ANTI_ICE, FLAPS, SPEED_BRAKE, GEAR);

    /** A recording's own path gives these better. */
    public static final List<Signal> REPORTED = List.of(PATH_ACCELERATION, VERTICAL_SPEED);

    public static final List<Signal> CLOCK = List.of(UTC_HOUR, UTC_MINUTE, UTC_SECOND, UTC_DAY, UTC_MONTH, UTC_YEAR);

    /** Each engine's fuel flow, by position from zero. */
    public static final List<Signal> FUEL_FLOWS = List.of(FUEL_FLOW_1, FUEL_FLOW_2, FUEL_FLOW_3, FUEL_FLOW_4);

    public static final List<Signal> FAN_SPEEDS = List.of(N1_1, N1_2, N1_3, N1_4);
    public static final List<Signal> PRESSURE_RATIOS = List.of(EPR_1, EPR_2, EPR_3, EPR_4);

    public static final List<Signal> TORQUES = List.of(TORQUE_1, TORQUE_2, TORQUE_3, TORQUE_4);
    public static final List<Signal> PROPELLER_SPEEDS =
            List.of(PROPELLER_SPEED_1, PROPELLER_SPEED_2, PROPELLER_SPEED_3, PROPELLER_SPEED_4);
    public static final List<Signal> EXHAUST_TEMPERATURES =
            List.of(EXHAUST_TEMPERATURE_1, EXHAUST_TEMPERATURE_2, EXHAUST_TEMPERATURE_3, EXHAUST_TEMPERATURE_4);
}
