package dev.dragwatch.report;

import dev.dragwatch.aero.Units;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.report.text.Numbers;

/**
 * How a signal is shown to an engineer.
 *
 * @param size of the unit, in SI
 * @param zero of the unit, in SI
 */
record Gauge(String unit, double size, double zero, int decimals) {
    static Gauge of(Signal signal) {
        return switch (signal) {
            case PRESSURE_ALTITUDE -> new Gauge("ft", Units.FOOT, 0, 0);
            case TRUE_AIRSPEED, CALIBRATED_AIRSPEED, GROUND_SPEED, WIND_SPEED -> new Gauge("kt", Units.KNOT, 0, 0);
            case STATIC_TEMPERATURE, TOTAL_TEMPERATURE -> new Gauge("°C", 1, Units.ZERO_CELSIUS, 1);
            case GROSS_MASS, FUEL_QUANTITY -> new Gauge("kg", 1, 0, 0);
            case LONGITUDINAL_ACCELERATION, NORMAL_ACCELERATION -> new Gauge("g", Units.G, 0, 3);
            case NORMAL_ACCELERATION_VARIANCE -> new Gauge("g²", Units.G * Units.G, 0, 6);
            case PITCH, ROLL, FLIGHT_PATH_ANGLE, VANE_LEFT, VANE_RIGHT, HEADING, TRACK, LATITUDE, WIND_DIRECTION ->
                new Gauge("°", Units.DEGREE, 0, 1);
            case PITCH_RATE -> new Gauge("°/s", Units.DEGREE, 0, 2);
            case FUEL_FLOW_1, FUEL_FLOW_2, FUEL_FLOW_3, FUEL_FLOW_4, FUEL_FLOW_TOTAL ->
                new Gauge("kg/h", 1 / Units.HOUR, 0, 0);
            case N1_1, N1_2, N1_3, N1_4 -> new Gauge("%", 0.01, 0, 1);
            case MACH, EPR_1, EPR_2, EPR_3, EPR_4 -> new Gauge("", 1, 0, 3);
            case ANTI_ICE, FLAPS, SPEED_BRAKE -> new Gauge("", 1, 0, 0);
        };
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
