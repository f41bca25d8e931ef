package dev.dragwatch.fleet;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.Units;
import dev.dragwatch.input.DecimalMark;
import dev.dragwatch.input.InputTable;
import dev.dragwatch.input.Names;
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

    /** The unit of a column. */
    enum Given {
        KILOGRAMS(1, "kg"),
        POUNDS(Units.POUND, "lbs?"),
        TONNES(1000, "t");

        private final double kilograms;
        private final String symbol;

        Given(double kilograms, String symbol) {
            this.kilograms = kilograms;
            this.symbol = symbol;
        }
    }

    /** A cell's mass in kilograms. {@code type} is null for an aircraft that is not listed, which may be of any size. */
    static double read(InputTable.Row row, String column, Given unit, @Nullable AircraftType type, String otherRemedy) {
        String text = row.get(column);
        // The two readings of 31,000 differ a thousandfold, so at most one is an aircraft's mass.
        for (DecimalMark mark : DecimalMark.values()) {
            double mass = unit.kilograms * mark.parse(text.replaceFirst("(?i)\\h*" + unit.symbol + "$", ""));
            if (type == null ? mass >= 1000 && mass < 1_000_000 : isPossible(mass, type)) {
                return mass;
            }
        }
        throw row.error(row.heading(column) + " is '" + text + "', but must be a number"
                + (type == null
                        ? ""
                        : " from " + Math.round(LIGHTEST * type.emptyMassKg() / unit.kilograms) + " to "
                                + Math.round(type.maxTakeoffMassKg() / unit.kilograms) + " for this type")
                + ". Give it in " + Names.label(unit) + otherRemedy + ".");
    }
}
