package dev.dragwatch.fleet;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.input.DecimalMark;
import dev.dragwatch.input.InputTable;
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
        return mass >= LIGHTEST * type.emptyMassKg() && mass <= type.maxTakeoffMassKg();
    }

    /** A cell in kilograms. {@code type} is null for an aircraft that is not listed, which may be of any size. */
    static double read(InputTable.Row row, String column, @Nullable AircraftType type, String otherRemedy) {
        String text = row.get(column);
        // The two readings of 31,000 differ a thousandfold, so at most one is an aircraft's mass.
        for (DecimalMark mark : DecimalMark.values()) {
            double mass = mark.parse(text.replaceFirst("(?i)\\h*kg$", ""));
            if (type == null ? mass >= 1000 && mass < 1_000_000 : isPossible(mass, type)) {
                return mass;
            }
        }
        throw row.error(column + " is '" + text + "', but must be a number"
                + (type == null
                        ? ""
                        : " from " + Math.round(LIGHTEST * type.emptyMassKg()) + " to "
                                + Math.round(type.maxTakeoffMassKg()) + " for this type")
                + ". Give it in kilograms" + otherRemedy + ".");
    }
}
