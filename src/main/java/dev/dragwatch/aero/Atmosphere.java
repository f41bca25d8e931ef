package dev.dragwatch.aero;

/** The International Standard Atmosphere up to 20 km, and subsonic air data. */
public final class Atmosphere {
    public static final double SEA_LEVEL_PRESSURE = 101_325;
    public static final double SEA_LEVEL_TEMPERATURE = 288.15;
    public static final double GAS_CONSTANT = 287.05287;

    private static final double LAPSE_RATE = 0.0065;
    private static final double TROPOPAUSE = 11_000;

    private Atmosphere() {}

    public static double standardTemperature(double pressureAltitude) {
        return SEA_LEVEL_TEMPERATURE - LAPSE_RATE * Math.min(pressureAltitude, TROPOPAUSE);
    }

    public static double pressure(double pressureAltitude) {
        double temperature = standardTemperature(pressureAltitude);
        double pressure = SEA_LEVEL_PRESSURE
                * Math.pow(temperature / SEA_LEVEL_TEMPERATURE, Units.G / (GAS_CONSTANT * LAPSE_RATE));
        return pressureAltitude <= TROPOPAUSE
                ? pressure
                : pressure * Math.exp(-Units.G * (pressureAltitude - TROPOPAUSE) / (GAS_CONSTANT * temperature));
    }

    public static double speedOfSound(double staticTemperature) {
        return Math.sqrt(1.4 * GAS_CONSTANT * staticTemperature);
    }

    public static double dynamicPressure(double staticPressure, double mach) {
        return 0.7 * staticPressure * mach * mach;
    }

    /** Total over static temperature. */
    public static double totalTemperatureRatio(double mach) {
        return 1 + 0.2 * mach * mach;
    }

    /** Total over static pressure. */
    public static double totalPressureRatio(double mach) {
        double ratio = totalTemperatureRatio(mach);
        return ratio * ratio * ratio * Math.sqrt(ratio);
    }

    public static double machFromCalibratedAirspeed(double calibratedAirspeed, double staticPressure) {
        double impactPressure =
                SEA_LEVEL_PRESSURE * (totalPressureRatio(calibratedAirspeed / speedOfSound(SEA_LEVEL_TEMPERATURE)) - 1);
        return Math.sqrt(5 * (Math.pow(impactPressure / staticPressure + 1, 2.0 / 7) - 1));
    }

    /** Sutherland's law. */
    public static double viscosity(double temperature) {
        return 1.458e-6 * temperature * Math.sqrt(temperature) / (temperature + 110.4);
    }
}
