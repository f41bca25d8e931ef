package dev.dragwatch.performance;

import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.filter.Measure;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where the fleet's baseline lies in the airline's planning table: the mean, over the latest flights, of each one's fuel
 * against the table, less its tail's level. Flights with a nominal weight count only while there are too few others.
 */
public final class PlanComparison {

    public static final int FEWEST_COVERED = 10;
    private static final int FLIGHTS_OF_A_TAIL = 200;

    /** The routes that happen to have been flown leave about this much in the mean, however many flights there are. */
    private static final double LEAST_ERROR = 0.001;

    /** What a table that lacks them may be off by, for each 0.01 of Mach number or 10 K that a flight lies from its rows. */
    private static final double SLOPE_ERROR = 0.005;

    private static final double MACH_UNIT = 0.01;
    private static final double KELVIN_UNIT = 10;

    /** One, the two offsets, and the deviation. */
    private static final int TERMS = 4;

    /**
     * What a planning table gives a flight.
     *
     * @param fuelFlow NaN outside the table
     * @param machOffset how far the flight lies from the table's own Mach number, where that has no others; otherwise zero, and so too {@code isaOffset}
     */
    public record Planned(double fuelFlow, double machOffset, double isaOffset) {}

    /** The weighted products of the terms, and last the count of flights: for recorded weights, and then for nominal ones. */
    private double[][] sums = new double[2][TERMS * TERMS + 1];

    private double flights;
    private double covered;

    /** {@code fuelFlow} is without its tail's level. Earlier flights lose weight as each new one comes. */
    void add(double fuelFlow, Planned planned, double weight, double seconds, boolean nominal, int tails) {
        double lost = 1.0 / (FLIGHTS_OF_A_TAIL * tails);
        for (double[] sum : sums) {
            Matrices.add(sum, -lost, sum);
        }
        double[] terms = {
            1, planned.machOffset / MACH_UNIT, planned.isaOffset / KELVIN_UNIT, Math.log(fuelFlow / planned.fuelFlow)
        };
        boolean within = Double.isFinite(terms[TERMS - 1]);
        flights += 1 - lost * flights;
        covered += (within ? 1 : 0) - lost * covered;
        if (within) {
            double[] products = new double[TERMS * TERMS + 1];
            Arrays.setAll(products, i -> i == TERMS * TERMS ? 1 : seconds * terms[i / TERMS] * terms[i % TERMS]);
            Matrices.add(sums[nominal ? 1 : 0], weight, products);
        }
    }

    public double coveredPct() {
        return flights == 0 ? 0 : 100 * covered / flights;
    }

    /** Empty with too few flights in the table. */
    public Optional<Measure> baseline() {
        return Stream.of(sums)
                .filter(sum -> Math.round(sum[TERMS * TERMS]) >= FEWEST_COVERED)
                .findFirst()
                .map(PlanComparison::atTheTablesConditions);
    }

    /** The intercept of a regression on the offsets. So the fleet's own flights, and not the book, supply the trends that the table lacks. */
    private static Measure atTheTablesConditions(double[] sum) {
        double count = sum[TERMS * TERMS];
        int last = TERMS - 1;
        double[][] normal = new double[last][];
        Arrays.setAll(
                normal,
                i -> Arrays.stream(sum, TERMS * i, TERMS * i + last)
                        .map(product -> product / sum[0])
                        .toArray());
        double[] withDeviation = Arrays.stream(sum, TERMS * last, TERMS * last + last)
                .map(product -> product / sum[0])
                .toArray();
        double noise = Math.max(
                        LEAST_ERROR * LEAST_ERROR,
                        sum[TERMS * TERMS - 1] / sum[0] - withDeviation[0] * withDeviation[0])
                / (count - 1);
        for (int i = 1; i < last; i++) {
            normal[i][i] += noise / (SLOPE_ERROR * SLOPE_ERROR);
        }
        double[] intercept = Matrices.inverse(normal)[0];
        return new Measure(
                Matrices.dot(intercept, withDeviation), Math.sqrt(noise * intercept[0] + LEAST_ERROR * LEAST_ERROR));
    }

    void record(Codec codec) {
        sums = codec.matrix(sums);
        flights = codec.number(flights);
        covered = codec.number(covered);
    }
}
