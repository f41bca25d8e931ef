package dev.dragwatch.performance;

import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.performance.filter.Tape;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where the fleet's baseline lies in the airline's planning table: the mean, over the latest flights, of each one's fuel
 * against the table, less its tail's level. Flights with a nominal weight count only while there are too few others.
 */
public final class PlanComparison {

    private static final int FEWEST_COVERED = 10;
    private static final int FLIGHTS_OF_A_TAIL = 200;

    /** The routes that happen to have been flown leave about this much in the mean, however many flights there are. */
    private static final double LEAST_ERROR = 0.001;

    /** The sums of weights, values, squares and flights: for recorded weights, and then for nominal ones. */
    private double[][] sums = new double[2][4];

    private double flights;
    private double covered;

    /** {@code deviation} is NaN outside the table. Earlier flights lose weight as each new one comes. */
    void add(double deviation, double weight, double seconds, boolean nominal, int tails) {
        double lost = 1.0 / (FLIGHTS_OF_A_TAIL * tails);
        for (double[] sum : sums) {
            Matrices.add(sum, -lost, sum);
        }
        boolean within = Double.isFinite(deviation);
        flights += 1 - lost * flights;
        covered += (within ? 1 : 0) - lost * covered;
        if (within) {
            Matrices.add(sums[nominal ? 1 : 0], weight, new double[] {
                seconds, seconds * deviation, seconds * deviation * deviation, 1
            });
        }
    }

    public double coveredPct() {
        return flights == 0 ? 0 : 100 * covered / flights;
    }

    /** Empty with too few flights in the table. */
    public Optional<Measure> baseline() {
        return Stream.of(sums)
                .filter(sum -> Math.round(sum[3]) >= FEWEST_COVERED)
                .findFirst()
                .map(sum -> {
                    double mean = sum[1] / sum[0];
                    return new Measure(
                            mean,
                            Math.sqrt(Math.max(0, sum[2] / sum[0] - mean * mean) / (sum[3] - 1)
                                    + LEAST_ERROR * LEAST_ERROR));
                });
    }

    void record(Tape tape) {
        sums = tape.matrix(sums);
        flights = tape.number(flights);
        covered = tape.number(covered);
    }
}
