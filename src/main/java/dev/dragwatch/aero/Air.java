package dev.dragwatch.aero;

/** The air that an aircraft flies through: static pressure and temperature, and its Mach number. */
public record Air(double pressure, double temperature, double mach) {
    public static Air at(double pressureAltitude, double temperature, double mach) {
        return new Air(Atmosphere.pressure(pressureAltitude), temperature, mach);
    }

    public double trueAirspeed() {
        return mach * Atmosphere.speedOfSound(temperature);
    }

    public double dynamicPressure() {
        return Atmosphere.dynamicPressure(pressure, mach);
    }

    /** Total temperature at the engine's inlet over the sea-level standard. */
    public double theta() {
        return temperature * Atmosphere.totalTemperatureRatio(mach) / Atmosphere.SEA_LEVEL_TEMPERATURE;
    }

    /** Total pressure at the engine's inlet over the sea-level standard. */
    public double delta() {
        return pressure * Atmosphere.totalPressureRatio(mach) / Atmosphere.SEA_LEVEL_PRESSURE;
    }

    /** Fan speed over the root of {@link #theta}. */
    public double correctedFanSpeed(double n1) {
        return n1 / Math.sqrt(theta());
    }

    /** Fuel flow over {@link #delta} and the root of {@link #theta}. */
    public double correctedFuelFlow(double fuelFlow) {
        return fuelFlow / (delta() * Math.sqrt(theta()));
    }

    /** An engine's absolute temperature over {@link #theta}. */
    public double correctedTemperature(double gasTemperature) {
        return gasTemperature / theta();
    }

    /** At this Mach number and temperature, with the static pressure that gives another's total pressure. */
    public Air withTotalPressureOf(Air other) {
        return new Air(pressure * other.delta() / delta(), temperature, mach);
    }

    /** As an air-data computer has it whose Mach number and total temperature read this much too high. */
    public Air misread(double machError, double totalTemperatureError) {
        double total = temperature * Atmosphere.totalTemperatureRatio(mach) + totalTemperatureError;
        return new Air(pressure, total / Atmosphere.totalTemperatureRatio(mach + machError), mach + machError);
    }
}
