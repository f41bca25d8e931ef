package dev.dragwatch.performance.change;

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
        later.lookBack(this, evidence, information);
        double[][] both = Matrices.times(later.carry, Arrays.copyOf(carry, observed));
        for (int i = observed; i < both.length; i++) {
            Matrices.add(both[i], 1, carry[i]);
        }
        carry = both;
        chances += later.chances;
        days += later.days;
        measurements += later.measurements;
    }

    /** Adds what this stretch says of a jump at the onset of the one before it. */
    void lookBack(FilterStretch earlier, double[] sumOfEvidence, double[][] sumOfInformation) {
        double[][] carried = Arrays.copyOf(earlier.carry, evidence.length);
        Matrices.addRows(sumOfEvidence, evidence, carried);
        Matrices.addCross(sumOfInformation, 1, carried, Matrices.times(information, carried));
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
            int observed = evidence.length;
            int length = observed * (observed + 1) / 2 + carry.length * observed;
            packed = replaced != null && replaced.packed.length == length ? replaced.packed : new float[length];
            int at = 0;
            for (int i = 0; i < observed; i++) {
                for (int j = 0; j <= i; j++) {
                    packed[at++] = (float) information[i][j];
                }
            }
            for (double[] row : carry) {
                for (double value : row) {
                    packed[at++] = (float) value;
                }
            }
            carry = new double[0][];
            information = new double[0][];
        }
    }

    /** A copy to work on. */
    FilterStretch unpacked() {
        int observed = evidence.length;
        FilterStretch copy = new FilterStretch(onset, chances, 0, 0);
        copy.days = days;
        copy.measurements = measurements;
        copy.evidence = evidence.clone();
        copy.information = Matrices.zeros(observed, observed);
        int at = 0;
        for (int i = 0; i < observed; i++) {
            for (int j = 0; j <= i; j++) {
                copy.information[i][j] = packed[at];
                copy.information[j][i] = packed[at++];
            }
        }
        copy.carry = Matrices.zeros((packed.length - at) / observed, observed);
        for (double[] row : copy.carry) {
            for (int j = 0; j < observed; j++) {
                row[j] = packed[at++];
            }
        }
        return copy;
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
