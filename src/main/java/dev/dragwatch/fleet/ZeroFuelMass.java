package dev.dragwatch.fleet;

import dev.dragwatch.aero.AircraftType;
import org.jspecify.annotations.Nullable;

/**
 * What stands in for a weight that is not recorded.
 *
 * @param nominal that of fleet.csv, when the flight was read
 * @param sheet that of the flight's load sheet, once there is one
 */
public record ZeroFuelMass(double nominal, @Nullable Double sheet) {
    /** A lighter variant of a type may sit this far under the book's empty mass. */
    private static final double LIGHTEST = 0.8;

    /** The one that the flight's result rests on. */
    public double used() {
        return sheet == null ? nominal : sheet;
    }

    public static boolean isPossible(double mass, AircraftType type) {
        return mass >= lightest(type) && mass <= type.maxTakeoffMassKg();
    }

    static double lightest(AircraftType type) {
        return LIGHTEST * type.emptyMassKg();
    }
}
