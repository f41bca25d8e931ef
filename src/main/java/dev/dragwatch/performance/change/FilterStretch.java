package dev.dragwatch.performance.change;

import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.filter.Dynamics;
import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.filter.StateGroup;
import dev.dragwatch.performance.filter.TreeFilter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the filter did from one onset to the next, as it bears on a jump of the states at that onset. Stretches compose
 * exactly (de Jong, JASA 84, 1989), so a few of them stand for a year of flights.
 */
final class FilterStretch {
    /** Less than this is the rounding of single precision, where a direction has already been forgotten. */
    private static final double LEAST_INFORMATION = 10;

    /** The day of its first measurement. */
    private long onset;

    /** On how many days a jump would have shown first at this onset. */
    private double chances;

    private int days;
    private int measurements;

    /** How much of each observed state's jump the filter still lacks at the end, in each of all its states. */
    private double[][] carry;

    /** The innovations, weighted by what each state's jump would add to them. */
    private double[] evidence;

    /** The covariance of that evidence, where there is no jump. */
    private double[][] information;

    // The two matrices, while they are not in use.
    private final PackedRows packedCarry = new PackedRows();
    private final PackedRows packedInformation = new PackedRows();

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

    long onset() {
        return onset;
    }

    /** Follows an update, and gives what a jump of each state would have added to its innovation. */
    double[][] observe(StateGroup.Update update) {
        double[][] seen = Matrices.times(update.loadings(), carry);
        Matrices.addCross(carry, -1, update.gain(), seen);
        Matrices.addCross(information, 1, seen, seen);
        measurements++;
        return seen;
    }

    void addInnovation(double[] innovation, double[][] seen) {
        Matrices.addRows(evidence, innovation, seen);
    }

    /** Follows a whole day's correction of a filter's root. */
    void observe(TreeFilter.Correction correction, int count) {
        int[] searched = IntStream.range(0, evidence.length).toArray();
        carry = Matrices.select(correction.carry(), searched);
        information = Matrices.select(correction.information(), searched);
        evidence = Arrays.copyOf(correction.evidence(), evidence.length);
        measurements = count;
    }

    /** The evidence since a packed stretch's onset. {@code later} is that since the next, and {@code room} two square matrices to work in. */
    Evidence since(boolean first, @Nullable Evidence later, double[][][] room) {
        Evidence since = new Evidence(
                new Onset(
                        onset,
                        chances,
                        first,
                        measurements + (later == null ? 0 : later.onset().measurements())),
                evidence.clone(),
                packedInformation.symmetric());
        if (later != null) {
            double[][] carried = packedCarry.into(room[0]);
            Matrices.addRows(since.scores(), later.scores(), carried);
            Matrices.addCross(since.information(), 1, carried, Matrices.times(later.information(), carried, room[1]));
        }
        return since;
    }

    /** Takes in the stretch that follows. Both are packed. */
    void append(FilterStretch later) {
        unpack();
        int observed = evidence.length;
        double[][] carried = Arrays.copyOf(carry, observed);
        Matrices.addRows(evidence, later.evidence, carried);
        Matrices.addCross(information, 1, carried, Matrices.times(later.packedInformation.symmetric(), carried));
        double[][] both = Matrices.times(later.packedCarry.rows(observed), carried);
        for (int i = observed; i < both.length; i++) {
            Matrices.add(both[i], 1, carry[i]);
        }
        carry = both;
        chances += later.chances;
        days += later.days;
        measurements += later.measurements;
        pack();
    }

    /** Allows for a jump that the filter lacked at a packed stretch's onset, and gives it as the filter lacks it at the end. */
    Jump.Part allowFor(Jump.Part part) {
        unpack();
        double[][] seen = {Matrices.times(information, part.direction())};
        double shown = Matrices.dot(seen[0], part.direction());
        double variance = Evidence.updated(part.variance(), shown);
        double size = part.mean() + variance * (Matrices.dot(evidence, part.direction()) - part.mean() * shown);
        double[][] lacking = {Matrices.times(carry, part.direction())};
        for (int i = evidence.length; i < carry.length; i++) {
            lacking[0][i] += part.direction()[i];
        }
        Matrices.add(evidence, -size, seen[0]);
        Matrices.addCross(information, -variance, seen, seen);
        Matrices.addCross(carry, -variance, lacking, seen);
        pack();
        return new Jump.Part(lacking[0], size, variance);
    }

    /** Drops what a jump along a direction would explain, from a packed stretch. */
    void forget(double[] direction) {
        unpack();
        double[][] seen = {Matrices.times(information, direction)};
        double shown = Matrices.dot(seen[0], direction);
        if (shown > LEAST_INFORMATION) {
            Matrices.add(evidence, -Matrices.dot(evidence, direction) / shown, seen[0]);
            Matrices.addCross(information, -1 / shown, seen, seen);
        }
        pack();
    }

    /** Follows a new state, which gains {@code feeds} of each observed state a day. */
    void addState(double[] feeds) {
        double[] row = new double[evidence.length];
        Matrices.add(row, days, feeds);
        changeCarry(rows -> rows.add(row));
    }

    void removeState(int state) {
        changeCarry(rows -> rows.remove(state));
    }

    /** Lengthens a packed one by a day without measurements. */
    void step(Dynamics dynamics) {
        movePacked(dynamics);
        days++;
    }

    void move(Dynamics dynamics) {
        dynamics.move(carry);
    }

    void movePacked(Dynamics dynamics) {
        double[][] rows = packedCarry.rows(evidence.length);
        dynamics.move(rows);
        packedCarry.keep(rows, false);
    }

    void pack() {
        packedCarry.keep(carry, false);
        packedInformation.keep(information, true);
        carry = new double[0][];
        information = new double[0][];
    }

    /** It must be packed. */
    FilterStretch record(Codec codec) {
        onset = codec.whole(onset);
        chances = codec.number(chances);
        days = codec.count(days);
        measurements = codec.count(measurements);
        evidence = codec.vector(evidence);
        packedCarry.record(codec);
        packedInformation.record(codec);
        return this;
    }

    private void unpack() {
        carry = packedCarry.rows(evidence.length);
        information = packedInformation.symmetric();
    }

    private void changeCarry(Consumer<List<double[]>> change) {
        boolean packed = carry.length == 0;
        List<double[]> rows = new ArrayList<>(Arrays.asList(packed ? packedCarry.rows(evidence.length) : carry));
        change.accept(rows);
        if (packed) {
            packedCarry.keep(rows.toArray(double[][]::new), false);
        } else {
            carry = rows.toArray(double[][]::new);
        }
    }
}
