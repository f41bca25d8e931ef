package dev.dragwatch.estimation;

import dev.dragwatch.aero.Air;
import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.BookModel;
import dev.dragwatch.aero.Coefficients;
import dev.dragwatch.aero.ForceModel;
import dev.dragwatch.aero.Units;
import java.util.Objects;

/**
 * All that an estimator needs besides the observations.
 *
 * @param p0 the diagonal of the parameter covariance
 * @param rx the variance given to the longitudinal acceleration
 * @param rz the variance given to the normal acceleration
 */
public record Tuning(ForceModel model, Coefficients start, Coefficients p0, double rx, double rz) {
    // How far each group may move, relative to its own size. Drag is ten times freer than lift, so that an error along
    // the path is read as drag. Fuel flow cannot tell thrust from drag, so C_TV stays with the book.
    private static final double LIFT_RELATIVE_SD = 0.1;
    private static final double DRAG_RELATIVE_SD = 1;
    private static final double THRUST_RELATIVE_SD = 0.001;

    /** The paper's set-up: a zero start, and one value on each of the diagonals of P0 and R. */
    public static Tuning paper(ForceModel model, double p0, double r) {
        return new Tuning(model, Coefficients.all(0), Coefficients.all(p0), r, r);
    }

    /**
     * Scales P0 to each coefficient, so that one near zero barely moves and keeps a small CV. R is then set so that each
     * second removes 1 / {@code timeConstant} of the error, whatever the type or its speed.
     */
    public static Tuning operational(
            ForceModel model, Coefficients start, ForceModel.State typical, double timeConstant) {
        double[] p0 = start.toArray();
        double[] relativeSd = new Coefficients(
                        LIFT_RELATIVE_SD,
                        LIFT_RELATIVE_SD,
                        LIFT_RELATIVE_SD,
                        DRAG_RELATIVE_SD,
                        DRAG_RELATIVE_SD,
                        THRUST_RELATIVE_SD)
                .toArray();
        double sx = 0;
        double sz = 0;
        for (int j = 0; j < p0.length; j++) {
            p0[j] = p0[j] * p0[j] * relativeSd[j] * relativeSd[j];
            ForceModel.Acceleration slope = FiniteDifferences.slope(model, start, typical, j);
            sx += p0[j] * slope.x() * slope.x();
            sz += p0[j] * slope.z() * slope.z();
        }
        return new Tuning(model, start, Coefficients.of(p0), (timeConstant - 1) * sx, (timeConstant - 1) * sz);
    }

    /** The tuning that the settings ask for, for a segment flown by this type in this air and mean state. */
    public static Tuning of(EstimatorSettings settings, AircraftType type, Air air, ForceModel.State typical) {
        BookModel book = BookModel.of(type);
        double mach = air.mach();
        double tsfcKgNh = book.tsfc(air, book.drag(air, typical.mass())) * Units.HOUR;
        double intercept = tsfcKgNh * book.tsfcIntercept();
        if (settings.preset() == EstimatorSettings.Preset.PAPER) {
            EstimatorSettings.Paper paper = settings.paper();
            double t0 = Objects.requireNonNullElse(paper.t0KgNh(), intercept);
            ForceModel model = new ForceModel(type.wingAreaM2(), type.thrustAngle(), t0, paper.printedSigns());
            return paper(model, paper.p0(), paper.r());
        }
        double cl = book.liftCoefficient(air, typical.mass());
        double slope = book.liftSlope(mach);
        double clMach = cl * Math.log(book.liftSlope(mach + 0.005) / book.liftSlope(mach - 0.005)) / 0.01;
        Coefficients start = new Coefficients(
                cl - slope * typical.alpha() - clMach * mach,
                slope,
                clMach,
                book.zeroLiftDrag(air) + book.waveDrag(mach, cl),
                book.inducedDragFactor(air),
                (tsfcKgNh - intercept) / mach);
        return operational(
                new ForceModel(type.wingAreaM2(), type.thrustAngle(), intercept, false),
                start,
                typical,
                settings.timeConstantS());
    }
}
