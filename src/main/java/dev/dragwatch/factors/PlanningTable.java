package dev.dragwatch.factors;

import dev.dragwatch.aero.Air;
import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.Atmosphere;
import dev.dragwatch.aero.BookModel;
import dev.dragwatch.aero.Units;
import dev.dragwatch.estimation.CruiseSummary;
import dev.dragwatch.input.Fingerprint;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The cruise fuel flow of an airline's planning model. It is interpolated between its rows, and never beyond them. */
public final class PlanningTable {
    /** In the order of interpolation, each with how far a measured value may stray from a row and still be at it. */
    private enum Coordinate {
        ISA_DEVIATION(0.5),
        MACH(0.002),
        ALTITUDE(100 * Units.FOOT),
        MASS(1);

        final double tolerance;

        Coordinate(double tolerance) {
            this.tolerance = tolerance;
        }
    }

    private static final List<Coordinate> AXES = List.of(Coordinate.values());

    /** The rows that share the values of the axes so far. A table with holes has fewer of them under some. */
    private static final class Branch {
        final TreeMap<Double, Branch> below = new TreeMap<>();

        /** The logarithm of the row over the book. The book bends as a table does, so this is nearly straight. */
        double overBook = Double.NaN;
    }

    private final BookModel book;
    private final Branch root = new Branch();
    private String fingerprint = "";

    PlanningTable(AircraftType type) {
        book = new BookModel(type);
    }

    /** Changes when any row does. */
    public String fingerprint() {
        return fingerprint;
    }

    /** Of all engines; NaN outside the table. A table is made for standard gravity, so it is read at the mass that would weigh as much there. */
    public double fuelFlow(CruiseSummary cruise) {
        double mass = cruise.mass() * cruise.apparentGravity() / Units.G;
        return book.fuelFlow(cruise.air(), mass)
                * StrictMath.exp(overBook(
                        root, 0, new double[] {cruise.isaDeviation(), cruise.mach(), cruise.pressureAltitude(), mass}));
    }

    /** The book's fuel flow for a row. */
    double book(double isaDeviation, double mach, double altitude, double mass) {
        return book.fuelFlow(Air.at(altitude, Atmosphere.standardTemperature(altitude) + isaDeviation, mach), mass);
    }

    /** False if the table already has another fuel flow there. */
    boolean add(double isaDeviation, double mach, double altitude, double mass, double fuelFlow) {
        Branch branch = root;
        for (double value : new double[] {isaDeviation + 0.0, mach, altitude, mass}) {
            branch = branch.below.computeIfAbsent(value, unused -> new Branch());
        }
        double before = branch.overBook;
        branch.overBook = StrictMath.log(fuelFlow / book(isaDeviation, mach, altitude, mass));
        fingerprint = Fingerprint.of(fingerprint + List.of(isaDeviation, mach, altitude, mass, fuelFlow));
        return Double.isNaN(before) || before == branch.overBook;
    }

    private static double overBook(Branch branch, int axis, double[] point) {
        if (axis == AXES.size()) {
            return branch.overBook;
        }
        double value = point[axis];
        double tolerance = AXES.get(axis).tolerance;
        Map.Entry<Double, Branch> low = branch.below.floorEntry(value);
        Map.Entry<Double, Branch> high = branch.below.higherEntry(value);
        double atLow = low == null ? Double.NaN : overBook(low.getValue(), axis + 1, point);
        double atHigh = high == null ? Double.NaN : overBook(high.getValue(), axis + 1, point);
        if (low != null && high != null && !Double.isNaN(atLow + atHigh)) {
            return atLow + (atHigh - atLow) * (value - low.getKey()) / (high.getKey() - low.getKey());
        }
        return low != null && value - low.getKey() <= tolerance && !Double.isNaN(atLow)
                ? atLow
                : high != null && high.getKey() - value <= tolerance ? atHigh : Double.NaN;
    }
}
