package dev.dragwatch.performance.change;

import dev.dragwatch.performance.filter.Dynamics;
import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.filter.Tape;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What the filter did from one onset to the next, as it bears on a jump of the states at that onset. Stretches compose
 * exactly (de Jong, JASA 84, 1989), so a few of them stand for a year of flights.
 */
final class FilterStretch {

    /** The day of its first measurement. */
    long onset;

    /** On how many days a jump would have shown first at this onset. */
    double chances;

    int days;
    int measurements;

    /** How much of each observed state's jump the filter still lacks at the end, in each of all its states. */
    double[][] carry;

    /** The innovations, weighted by what each state's jump would add to them. */
    double[] evidence;

    /** The covariance of that evidence, where there is no jump. */
    double[][] information;

    /** Single precision and half of the symmetric matrix, while it is not in use. That takes a third of the room. */
    private float[] packed = new float[0];

    FilterStretch(long onset, double chances, int observed, int states) {
        this.onset = onset;
        this.chances = chances;
        carry = Arrays.copyOf(Matrices.identity(observed), states);
        for (int i = observed; i < states; i++) {
            carry[i] = new double[observed];
        }
        evidence = new double[observed];
        information = Matrices.zeros(observed, observed);
    }

    /** Takes in the stretch that follows. */
    void append(FilterStretch later) {
        int observed = evidence.length;
        double[][] carried = Arrays.copyOf(carry, observed);
        Matrices.addRows(evidence, later.evidence, carried);
        Matrices.addCross(information, 1, carried, Matrices.times(later.information, carried));
        double[][] both = Matrices.times(later.carry, carried);
        for (int i = observed; i < both.length; i++) {
            Matrices.add(both[i], 1, carry[i]);
        }
        carry = both;
        chances += later.chances;
        days += later.days;
        measurements += later.measurements;
    }

    /** What the filter still lacks at the end, of a jump in any of its states. Those that are not observed stay as they are. */
    double[] carry(double[] jump) {
        double[] left = Matrices.times(carry, jump);
        for (int i = evidence.length; i < jump.length; i++) {
            left[i] += jump[i];
        }
        return left;
    }

    /** Into the room of one that it replaces, if any. New room each day would keep the garbage collector busy. */
    void pack(@Nullable FilterStretch replaced) {
        if (packed.length == 0) {
            int length = carryAt() + carry.length * evidence.length;
            packed = replaced != null && replaced.packed.length == length ? replaced.packed : new float[length];
            int at = 0;
            for (int i = 0; i < evidence.length; i++) {
                for (int j = 0; j <= i; j++) {
                    packed[at++] = (float) information[i][j];
                }
            }
            packCarry(carry);
            carry = new double[0][];
            information = new double[0][];
        }
    }

    /** A copy to work on. */
    FilterStretch unpacked() {
        FilterStretch copy = new FilterStretch(onset, chances, 0, 0);
        copy.days = days;
        copy.measurements = measurements;
        copy.evidence = evidence.clone();
        copy.information = unpackedInformation();
        copy.carry = unpackedCarry();
        return copy;
    }

    /** Lengthens a packed one by a day without measurements. */
    void step(Dynamics dynamics) {
        double[][] rows = unpackedCarry();
        dynamics.move(rows);
        packCarry(rows);
        days++;
    }

    double[][] unpackedInformation() {
        double[][] rows = Matrices.zeros(evidence.length, evidence.length);
        int at = 0;
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j <= i; j++) {
                rows[i][j] = packed[at];
                rows[j][i] = packed[at++];
            }
        }
        return rows;
    }

    /** Fills these with its first rows. */
    void unpackCarry(double[][] rows) {
        int at = carryAt();
        for (double[] row : rows) {
            for (int j = 0; j < row.length; j++) {
                row[j] = packed[at++];
            }
        }
    }

    private double[][] unpackedCarry() {
        double[][] rows = Matrices.zeros((packed.length - carryAt()) / evidence.length, evidence.length);
        unpackCarry(rows);
        return rows;
    }

    private void packCarry(double[][] rows) {
        int at = carryAt();
        for (double[] row : rows) {
            for (double value : row) {
                packed[at++] = (float) value;
            }
        }
    }

    private int carryAt() {
        return evidence.length * (evidence.length + 1) / 2;
    }

    /** It must be packed. */
    FilterStretch record(Tape tape) {
        onset = tape.whole(onset);
        chances = tape.number(chances);
        days = tape.count(days);
        measurements = tape.count(measurements);
        evidence = tape.vector(evidence);
        packed = tape.vector(packed);
        return this;
    }
}
