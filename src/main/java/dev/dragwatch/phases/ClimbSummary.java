package dev.dragwatch.phases;

import dev.dragwatch.aero.Air;
import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.Atmosphere;
import dev.dragwatch.aero.BookModel;
import dev.dragwatch.aero.Units;
import dev.dragwatch.cruise.RouteEnds;
import org.jspecify.annotations.Nullable;

/**
 * The clean, straight part of a climb. Values are means over its time.
 *
 * @param altitudeSpread the standard deviation of its pressure altitude
 * @param temperature static
 * @param gradient the thrust that went into height and speed, as a share of the weight
 * @param fuelDeviation its fuel over the book's on the same path, less one
 */
public record ClimbSummary(
        int seconds,
        double pressureAltitude,
        double altitudeSpread,
        double mach,
        double temperature,
        double mass,
        double gradient,
        double fuelDeviation,
        @Nullable RouteEnds route)
        implements Measurement {

    /** Rising air, and gusts at its ends, leave about this in a climb of five minutes. */
    private static final double ERROR = 0.002;

    private static final double ERROR_SECONDS = 300;

    @Override
    public Phase phase() {
        return Phase.CLIMB;
    }

    @Override
    public double variance() {
        return ERROR * ERROR * ERROR_SECONDS / seconds;
    }

    public Air air() {
        return Air.at(pressureAltitude, temperature, mach);
    }

    /** Of the thrust. */
    public double dragShare(AircraftType type) {
        return BookModel.of(type).drag(air(), mass) / thrust(type);
    }

    /** By the book. */
    public double thrust(AircraftType type) {
        return BookModel.of(type).drag(air(), mass) + gradient * mass * Units.G;
    }

    @Override
    public ClimbSummary heavierBy(double extraMass, AircraftType type) {
        return readAs(air(), mass + extraMass, type);
    }

    /** The same climb, had its instruments given this air and mass. */
    public ClimbSummary readAs(Air read, double readMass, AircraftType type) {
        Air own = air();
        BookModel book = BookModel.of(type);
        // The same rate of climb is a steeper path at a lower speed, and warm air is taller than its pressure says.
        double steeper = gradient * own.trueAirspeed() / read.trueAirspeed() * read.temperature() / temperature;
        double scaleHeight = Atmosphere.GAS_CONSTANT * Atmosphere.standardTemperature(pressureAltitude) / Units.G;
        return new ClimbSummary(
                seconds,
                pressureAltitude + scaleHeight * Math.log(own.pressure() / read.pressure()),
                altitudeSpread,
                read.mach(),
                read.temperature(),
                readMass,
                steeper,
                (1 + fuelDeviation)
                                * book.climbFuelFlow(own, mass, gradient)
                                / book.climbFuelFlow(read, readMass, steeper)
                        - 1,
                route);
    }

    /** The same climb, had it burnt more by a factor. */
    public ClimbSummary times(double factor) {
        return new ClimbSummary(
                seconds,
                pressureAltitude,
                altitudeSpread,
                mach,
                temperature,
                mass,
                gradient,
                (1 + fuelDeviation) * factor - 1,
                route);
    }
}
