package dev.dragwatch.performance.change;

import dev.dragwatch.performance.filter.Dynamics;
import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.filter.StateGroup;
import dev.dragwatch.performance.filter.Tape;
import dev.dragwatch.performance.filter.TreeFilter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what a group's innovations say of a jump in its states at each of some past onsets, which lie further apart with
 * age (Willsky and Jones, IEEE T-AC 21, 1976). The observed states come first in the group. Any after them are constant,
 * unless an observed one feeds them.
 */
public final class ChangeSearch {

    public static final int ONSETS = 12;

    /** The first onset stands for this many days before it. */
    private static final int DAYS_BEFORE_THE_FIRST = 365;

    private static final int OLDEST_DAYS = 1100;

    /** Onsets that are this recent are as good as new, when it comes to thinning them. */
    private static final int RECENT_DAYS = 2;

    /** Less than this is the rounding of single precision, where a direction has already been forgotten. */
    private static final double LEAST_INFORMATION = 10;

    /** A measurement whose innovation is known only once the day is over. */
    private record Pending(double[][] seen, Supplier<double[]> innovation) {}

    private final int observed;

    /** Oldest first, and packed. */
    private final List<FilterStretch> stretches = new ArrayList<>();

    private final List<Pending> pending = new ArrayList<>();
    private @Nullable FilterStretch today;
    private long firstDay = Long.MAX_VALUE;
    private long lastDay;
    /** One that has been merged, whose room the next may have. */
    private @Nullable FilterStretch spare;

    public ChangeSearch(int observed) {
        this.observed = observed;
    }

    /** Follows a step of the group. */
    public void step(Dynamics dynamics) {
        if (!stretches.isEmpty()) {
            stretches.get(stretches.size() - 1).step(dynamics);
        }
    }

    /** Follows an update of the group. {@code innovation} is asked for by {@link #endDay}. */
    public void observe(long day, StateGroup.Update update, Supplier<double[]> innovation) {
        FilterStretch open = open(day, update.gain()[0].length);
        double[][] seen = Matrices.times(update.loadings(), open.carry);
        Matrices.addCross(open.carry, -1, update.gain(), seen);
        Matrices.addCross(open.information, 1, seen, seen);
        open.measurements++;
        pending.add(new Pending(seen, innovation));
    }

    /** Follows a whole day's correction of a filter's root, of which only the first states are searched. */
    public void observe(long day, TreeFilter.Correction correction, int measurements) {
        int[] searched = IntStream.range(0, observed).toArray();
        FilterStretch open = open(day, observed);
        open.carry = Matrices.select(correction.carry(), searched);
        open.information = Matrices.select(correction.information(), searched);
        open.evidence = Arrays.copyOf(correction.evidence(), observed);
        open.measurements = measurements;
    }

    /** False if nothing was measured. */
    public boolean endDay() {
        FilterStretch open = today;
        if (open == null) {
            return false;
        }
        pending.forEach(
                each -> Matrices.addRows(open.evidence, each.innovation().get(), each.seen()));
        pending.clear();
        open.pack(spare);
        spare = null;
        stretches.add(open);
        today = null;
        if (stretches.size() > 1 && stretches.get(1).onset < lastDay - OLDEST_DAYS) {
            stretches.remove(0);
        }
        if (stretches.size() > ONSETS) {
            // The first onset stays: nothing else can stand for it.
            int dropped = IntStream.range(1, stretches.size() - 1)
                    .boxed()
                    .min(Comparator.comparingDouble(
                            i -> (double) (stretches.get(i + 1).onset - stretches.get(i - 1).onset)
                                    / (lastDay - stretches.get(i).onset + RECENT_DAYS)))
                    .orElseThrow();
            spare = stretches.remove(dropped);
            FilterStretch later = spare.unpacked();
            change(dropped - 1, earlier -> earlier.append(later));
        }
        return true;
    }

    /** The evidence at the latest onsets, the latest first. */
    public List<Evidence> onsets(int most) {
        List<Evidence> onsets = new ArrayList<>();
        // This runs for every tail on every day, so the onsets share their working room.
        double[][] carry = Matrices.zeros(observed, observed);
        double[][] room = Matrices.zeros(observed, observed);
        Evidence later = null;
        for (int i = stretches.size() - 1; i >= Math.max(0, stretches.size() - most); i--) {
            FilterStretch stretch = stretches.get(i);
            int measurements =
                    stretch.measurements + (later == null ? 0 : later.onset().measurements());
            Evidence since = new Evidence(
                    new Onset(stretch.onset, stretch.chances, stretch.onset == firstDay, measurements),
                    stretch.evidence.clone(),
                    stretch.unpackedInformation());
            if (later != null) {
                stretch.unpackCarry(carry);
                Matrices.addRows(since.scores(), later.scores(), carry);
                Matrices.addCross(since.information(), 1, carry, Matrices.times(later.information(), carry, room));
            }
            onsets.add(since);
            later = since;
        }
        return onsets;
    }

    /**
     * Makes the group, and all the evidence, what they would have been had the filter allowed for a jump at an onset.
     *
     * @param part its direction covers all the group's states
     */
    public void accept(long onset, Jump.Part part, StateGroup group) {
        double[] lacking = part.direction();
        double size = part.mean();
        double variance = part.variance();
        for (int i = 0; i < stretches.size(); i++) {
            if (stretches.get(i).onset >= onset) {
                FilterStretch stretch = stretches.get(i).unpacked();
                double[] seen = Matrices.times(stretch.information, lacking);
                double information = Matrices.dot(seen, lacking);
                variance = 1 / (1 / variance + Math.max(0, information));
                size += variance * (Matrices.dot(stretch.evidence, lacking) - size * information);
                lacking = stretch.carry(lacking);
                Matrices.add(stretch.evidence, -size, seen);
                Matrices.addCross(stretch.information, -variance, new double[][] {seen}, new double[][] {seen});
                Matrices.addCross(stretch.carry, -variance, new double[][] {lacking}, new double[][] {seen});
                stretch.pack(stretches.get(i));
                stretches.set(i, stretch);
            }
        }
        group.disturb(lacking, size, variance);
    }

    /** The days of the onsets that are kept. */
    public List<Long> days() {
        return stretches.stream().map(stretch -> stretch.onset).toList();
    }

    /** Drops the evidence from a day on, which has been accounted for in another way. */
    public void forget(long since) {
        changeFrom(since, stretch -> {
            stretch.evidence = new double[observed];
            stretch.information = new double[observed][observed];
            stretch.measurements = 0;
        });
    }

    /** The same, but only for what a jump along one direction would explain. */
    public void forget(long since, double[] direction) {
        changeFrom(since, stretch -> {
            double[][] seen = {Matrices.times(stretch.information, direction)};
            double information = Matrices.dot(seen[0], direction);
            if (information > LEAST_INFORMATION) {
                Matrices.add(stretch.evidence, -Matrices.dot(stretch.evidence, direction) / information, seen[0]);
                Matrices.addCross(stretch.information, -1 / information, seen, seen);
            }
        });
    }

    private void changeFrom(long since, Consumer<FilterStretch> change) {
        for (int i = 0; i < stretches.size(); i++) {
            if (i == stretches.size() - 1 ? lastDay >= since : stretches.get(i + 1).onset > since) {
                change(i, change);
            }
        }
    }

    /** Follows a new state of the group, which gains {@code feeds} of each observed state a day. */
    public void addState(double[] feeds) {
        changeAll(stretch -> {
            stretch.carry = Arrays.copyOf(stretch.carry, stretch.carry.length + 1);
            stretch.carry[stretch.carry.length - 1] = new double[observed];
            Matrices.add(stretch.carry[stretch.carry.length - 1], stretch.days, feeds);
        });
    }

    public void removeState(int state) {
        changeAll(stretch -> {
            List<double[]> rows = new ArrayList<>(Arrays.asList(stretch.carry));
            rows.remove(state);
            stretch.carry = rows.toArray(double[][]::new);
        });
    }

    /** At the end of a day. */
    public void record(Tape tape) {
        tape.list(stretches, () -> new FilterStretch(0, 0, 0, 0), stretch -> stretch.record(tape));
        firstDay = tape.whole(firstDay);
        lastDay = tape.whole(lastDay);
    }

    private FilterStretch open(long day, int states) {
        if (today == null) {
            today = new FilterStretch(
                    day, day < firstDay ? DAYS_BEFORE_THE_FIRST : (double) (day - lastDay), observed, states);
            firstDay = Math.min(firstDay, day);
            lastDay = day;
        }
        return today;
    }

    private void changeAll(Consumer<FilterStretch> change) {
        IntStream.range(0, stretches.size()).forEach(i -> change(i, change));
        if (today != null) {
            change.accept(today);
        }
    }

    private void change(int index, Consumer<FilterStretch> change) {
        FilterStretch stretch = stretches.get(index).unpacked();
        change.accept(stretch);
        stretch.pack(stretches.get(index));
        stretches.set(index, stretch);
    }
}
