package dev.dragwatch.factors.planning;

import dev.dragwatch.aero.Air;
import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.Atmosphere;
import dev.dragwatch.aero.BookModel;
import dev.dragwatch.aero.Units;
import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.input.Fingerprint;
import dev.dragwatch.performance.PlanComparison.Planned;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.util.KthSelector;
import org.apache.commons.math3.util.MathArrays;

/**
 * The cruise fuel flow of an airline's planning model. Its rows may be a grid, one page, or scattered. Their ratio to the book changes
 * slowly, so it is fitted around each flight, and the book supplies any trend that the rows lack.
 */
public final class PlanningTable {

    /** A fit rests on the rows within this many steps, and on at least so many of the nearest. */
    private static final double NEAR_STEPS = 2.5;

    private static final int FEWEST_ROWS = 24;

    // Each is the square of a row's error over the usual size of the term, for one step.
    private static final double SLOPE_PENALTY = 0.0025;
    private static final double CURVE_PENALTY = 0.06;

    /** In SI units. */
    record Row(double mass, double altitude, double mach, double isaDeviation, double fuelFlow) {

        double[] point() {
            return new double[] {mass, altitude, mach, isaDeviation + 0.0};
        }
    }

    /**
     * One coordinate of the rows.
     *
     * @param step their usual spacing
     * @param tolerance how far a flight may lie beyond the rows
     * @param spanned whether a flight must lie between rows. If not, it need only be within the tolerance of some
     */
    private record Coordinate(double step, double tolerance, boolean spanned) {}

    /** A row, with the logarithm of its flow over the book's. */
    private record Ratio(double[] point, double overBook) {}

    /** A quadratic in the steps from {@code centre}. {@code near} has the rows that it rests on. */
    private record Fit(double[] centre, double[] coefficients, List<Ratio> near) {}

    private final BookModel book;
    private final List<Coordinate> axes;
    private final List<Ratio> ratios;
    private final String fingerprint;

    /** By the whole number of steps on each axis. */
    private final Map<List<Long>, Fit> fits = new ConcurrentHashMap<>();

    PlanningTable(AircraftType type, List<Row> rows) {
        book = BookModel.of(type);
        fingerprint = rows.stream()
                .reduce(
                        "",
                        (chain, row) -> Fingerprint.of(
                                chain + List.of(row.isaDeviation, row.mach, row.altitude, row.mass, row.fuelFlow)),
                        String::concat);
        List<double[]> points = rows.stream().map(Row::point).toList();
        axes = List.of(
                new Coordinate(step(points, 0, 0.03 * type.maxTakeoffMassKg()), 1, true),
                new Coordinate(step(points, 1, 1000 * Units.FOOT), 100 * Units.FOOT, true),
                isVaried(points, 2)
                        ? new Coordinate(step(points, 2, 0.01), 0.002, true)
                        : new Coordinate(0.02, 0.03, false),
                isVaried(points, 3) ? new Coordinate(step(points, 3, 5), 0.5, true) : new Coordinate(10, 15, false));
        // Rows within half a step of each other say the same, and would make a fit slow.
        Set<List<Long>> taken = new HashSet<>();
        ratios = rows.stream()
                .map(row -> new Ratio(row.point(), StrictMath.log(row.fuelFlow / bookFlow(book, row))))
                .sorted(Comparator.comparing(Ratio::point, Arrays::compare))
                .filter(ratio -> taken.add(cell(ratio.point, 0.5)))
                .toList();
    }

    /** Changes when any row does. */
    public String fingerprint() {
        return fingerprint;
    }

    /** A table is made for standard gravity, so it is read at the mass that would weigh as much there. */
    public Planned at(CruiseSummary cruise) {
        double mass = cruise.mass() * cruise.apparentGravity() / Units.G;
        double[] point = {mass, cruise.pressureAltitude(), cruise.mach(), cruise.isaDeviation()};
        Fit fit = fits.computeIfAbsent(cell(point, 1), this::fit);
        if (!covers(fit.near, point)) {
            return new Planned(Double.NaN, 0, 0);
        }
        Ratio nearest = axes.get(2).spanned && axes.get(3).spanned
                ? fit.near.get(0)
                : Collections.min(
                        fit.near,
                        Comparator.<Ratio>comparingDouble(row -> {
                                    double[] steps = steps(row.point, point);
                                    return steps[0] * steps[0] + steps[1] * steps[1];
                                })
                                .thenComparingDouble(row -> MathArrays.safeNorm(steps(row.point, point))));
        return new Planned(
                book.fuelFlow(cruise.air(), mass)
                        * StrictMath.exp(
                                MathArrays.linearCombination(fit.coefficients, terms(steps(point, fit.centre)))),
                axes.get(2).spanned ? 0 : point[2] - nearest.point[2],
                axes.get(3).spanned ? 0 : point[3] - nearest.point[3]);
    }

    static double bookFlow(BookModel book, Row row) {
        return book.fuelFlow(
                Air.at(row.altitude, Atmosphere.standardTemperature(row.altitude) + row.isaDeviation, row.mach),
                row.mass);
    }

    /** A flight needs rows that are heavier and lighter, both above and below it, since a table ends where the aircraft cannot fly. */
    private boolean covers(List<Ratio> near, double[] point) {
        // The four corners in mass and altitude, and then the two sides in Mach number and in temperature.
        boolean[] found = new boolean[8];
        int count = 0;
        for (int row = 0; row < near.size() && count < found.length; row++) {
            double[] at = near.get(row).point;
            if (isWithinReach(at, point, 2) && isWithinReach(at, point, 3)) {
                for (int i = 0; i < found.length; i++) {
                    boolean beyond = i < 4
                            ? isBeyond(at, point, 0, i % 2) && isBeyond(at, point, 1, i / 2)
                            : isBeyond(at, point, i / 2, i % 2);
                    count += beyond && !found[i] ? 1 : 0;
                    found[i] |= beyond;
                }
            }
        }
        return count == found.length;
    }

    private boolean isWithinReach(double[] row, double[] point, int axis) {
        return axes.get(axis).spanned || Math.abs(row[axis] - point[axis]) <= axes.get(axis).tolerance;
    }

    private boolean isBeyond(double[] row, double[] point, int axis, int side) {
        return (side == 0 ? 1 : -1) * (row[axis] - point[axis]) >= -axes.get(axis).tolerance;
    }

    /** Weighted least squares around the rows' own centre, so that a term which they cannot tell is zero. */
    private Fit fit(List<Long> cell) {
        double[] middle = IntStream.range(0, axes.size())
                .mapToDouble(i -> (double) cell.get(i) * axes.get(i).step)
                .toArray();
        double[] distances = ratios.stream()
                .mapToDouble(ratio -> MathArrays.safeNorm(steps(ratio.point, middle)))
                .toArray();
        double reach = new KthSelector().select(distances.clone(), null, Math.min(FEWEST_ROWS, distances.length) - 1);
        int[] near = IntStream.range(0, distances.length)
                .filter(i -> distances[i] <= Math.max(NEAR_STEPS, 1.5 * reach))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> distances[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        double width = Math.max(0.7, reach / 2);
        double[] weights = IntStream.of(near)
                .mapToDouble(i -> StrictMath.exp(
                        (Math.pow(distances[near[0]], 2) - Math.pow(distances[i], 2)) / (2 * width * width)))
                .toArray();
        double[] centre = IntStream.range(0, axes.size())
                .mapToDouble(axis -> new Mean()
                        .evaluate(
                                IntStream.of(near)
                                        .mapToDouble(i -> ratios.get(i).point[axis])
                                        .toArray(),
                                weights))
                .toArray();
        int size = terms(centre).length;
        double[][] normal = new double[size][size];
        double[] sums = new double[size];
        for (int k = 0; k < near.length; k++) {
            double[] terms = terms(steps(ratios.get(near[k]).point, centre));
            for (int i = 0; i < size; i++) {
                sums[i] += weights[k] * terms[i] * ratios.get(near[k]).overBook;
                for (int j = 0; j < size; j++) {
                    normal[i][j] += weights[k] * terms[i] * terms[j];
                }
            }
        }
        for (int i = 1; i < size; i++) {
            normal[i][i] += i <= axes.size() ? SLOPE_PENALTY : CURVE_PENALTY;
        }
        return new Fit(
                centre,
                new LUDecomposition(new Array2DRowRealMatrix(normal))
                        .getSolver()
                        .solve(new ArrayRealVector(sums))
                        .toArray(),
                IntStream.of(near).mapToObj(ratios::get).toList());
    }

    /** One, each value, and each product of two. */
    private static double[] terms(double[] values) {
        double[] terms = new double[(values.length + 1) * (values.length + 2) / 2];
        terms[0] = 1;
        System.arraycopy(values, 0, terms, 1, values.length);
        int next = 1 + values.length;
        for (int i = 0; i < values.length; i++) {
            for (int j = 0; j <= i; j++) {
                terms[next++] = values[i] * values[j];
            }
        }
        return terms;
    }

    private double[] steps(double[] point, double[] from) {
        double[] steps = new double[point.length];
        Arrays.setAll(steps, i -> (point[i] - from[i]) / axes.get(i).step);
        return steps;
    }

    private List<Long> cell(double[] point, double width) {
        return IntStream.range(0, point.length)
                .mapToObj(i -> Math.round(point[i] / (width * axes.get(i).step)))
                .toList();
    }

    /** The median gap between an axis's values. */
    private static double step(List<double[]> points, int axis, double least) {
        double[] values = points.stream()
                .mapToDouble(point -> point[axis])
                .sorted()
                .distinct()
                .toArray();
        return values.length < 2
                ? least
                : Math.max(
                        least,
                        new Median()
                                .evaluate(IntStream.range(1, values.length)
                                        .mapToDouble(i -> values[i] - values[i - 1])
                                        .toArray()));
    }

    /** Whether many rows have another that differs from them on this axis alone. */
    private static boolean isVaried(List<double[]> points, int axis) {
        double[][] others = points.stream()
                .map(point -> {
                    double[] rest = Arrays.copyOf(point, point.length + 1);
                    rest[axis] = 0;
                    rest[point.length] = point[axis];
                    return rest;
                })
                .sorted(Arrays::compare)
                .toArray(double[][]::new);
        int size = points.get(0).length;
        return 4
                        * IntStream.range(1, others.length)
                                .filter(i -> Arrays.mismatch(others[i - 1], others[i]) == size)
                                .count()
                >= others.length;
    }
}
