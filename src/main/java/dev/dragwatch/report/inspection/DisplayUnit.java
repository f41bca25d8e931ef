package dev.dragwatch.report.inspection;

import dev.dragwatch.aero.Units;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.mapping.Dimension;
import dev.dragwatch.report.text.Numbers;

/**
 * How a signal is shown to an engineer.
 *
 * @param size of the unit, in SI
 * @param zero of the unit, in SI
 */
record DisplayUnit(String unit, double size, double zero, int decimals) {
    static DisplayUnit of(Signal signal) {
        return switch (signal) {
            case PRESSURE_ALTITUDE -> new DisplayUnit("ft", Units.FOOT, 0, 0);
            case TRUE_AIRSPEED, CALIBRATED_AIRSPEED, GROUND_SPEED, WIND_SPEED ->
                new DisplayUnit("kt", Units.KNOT, 0, 0);
            case STATIC_TEMPERATURE, TOTAL_TEMPERATURE -> new DisplayUnit("°C", 1, Units.ZERO_CELSIUS, 1);
            case EXHAUST_TEMPERATURE_1, EXHAUST_TEMPERATURE_2, EXHAUST_TEMPERATURE_3, EXHAUST_TEMPERATURE_4 ->
                new DisplayUnit("°C", 1, Units.ZERO_CELSIUS, 0);
            case GROSS_MASS, FUEL_QUANTITY -> new DisplayUnit("kg", 1, 0, 0);
            case LONGITUDINAL_ACCELERATION, NORMAL_ACCELERATION -> new DisplayUnit("g", Units.G, 0, 3);
            case NORMAL_ACCELERATION_VARIANCE -> new DisplayUnit("g²", Units.G * Units.G, 0, 6);
            case PITCH,
                    ROLL,
                    FLIGHT_PATH_ANGLE,
                    VANE_LEFT,
                    VANE_RIGHT,
                    HEADING,
                    TRACK,
                    LATITUDE,
                    LONGITUDE,
                    WIND_DIRECTION,
                    STABILISER,
                    AILERON,
                    RUDDER -> new DisplayUnit("°", Units.DEGREE, 0, 1);
            case PATH_ACCELERATION -> new DisplayUnit("g", Units.G, 0, 4);
            case VERTICAL_SPEED -> new DisplayUnit("ft/min", Units.FOOT / 60, 0, 0);
            case PITCH_RATE -> new DisplayUnit("°/s", Units.DEGREE, 0, 2);
            case FUEL_FLOW_1, FUEL_FLOW_2, FUEL_FLOW_3, FUEL_FLOW_4, FUEL_FLOW_TOTAL ->
                new DisplayUnit("kg/h", 1 / Units.HOUR, 0, 0);
            case N1_1,
                    N1_2,
                    N1_3,
                    N1_4,
                    TORQUE_1,
                    TORQUE_2,
                    TORQUE_3,
                    TORQUE_4,
                    PROPELLER_SPEED_1,
                    PROPELLER_SPEED_2,
                    PROPELLER_SPEED_3,
                    PROPELLER_SPEED_4 -> new DisplayUnit("%", 0.01, 0, 1);
            case MACH, EPR_1, EPR_2, EPR_3, EPR_4 -> new DisplayUnit("", 1, 0, 3);
            case ANTI_ICE,
                    FLAPS,
                    SPEED_BRAKE,
                    GEAR,
                    ENGINE_OUT,
                    UTC_HOUR,
                    UTC_MINUTE,
                    UTC_SECOND,
                    UTC_DAY,
                    UTC_MONTH,
                    UTC_YEAR -> new DisplayUnit("", 1, 0, 0);
        };
    }

    /** Another unit, with about as many digits. */
    DisplayUnit in(Dimension.Unit other) {
        return other.factor() == size && other.zero() == zero
                ? this
                : new DisplayUnit(other.name(), other.factor(), other.zero(), (int)
                        Math.max(0, decimals + Math.round(Math.log10(other.factor() / size))));
    }

    double reading(double si) {
        return (si - zero) / size;
    }

    String print(double si) {
        return (decimals == 0 ? Numbers.grouped(reading(si)) : Numbers.fixed(reading(si), decimals))
                + (unit.isEmpty() || unit.equals("°") ? "" : " ")
                + unit;
    }
}
