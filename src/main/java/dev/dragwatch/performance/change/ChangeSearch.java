package dev.dragwatch.performance.change;

import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.filter.Dynamics;
import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.filter.StateGroup;
import dev.dragwatch.performance.filter.TreeFilter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what a group's innovations say of a jump in its states at each of some past onsets, which lie further apart with
 * age (Willsky and Jones, IEEE T-AC 21, 1976). The observed states come first in the group. Any after them are constant,
 * unless an observed one feeds them.
 */
public final class ChangeSearch {
    public static final int ONSETS = 12;

    /** The least share of its prior variance that a part must have left, to be taken back. */
    private static final double LEAST_LEFT = 1e-3;

    private static final int OLDEST_DAYS = 1100;

    /** Onsets that are this recent are as good as new, when it comes to thinning them. */
    private static final int RECENT_DAYS = 2;

    /** A measurement whose innovation is known only once the day is over. */
    private record Pending(double[][] seen, Supplier<double[]> innovation) {}

    private final int observed;

    /** Oldest first, and packed. */
    private final List<FilterStretch> stretches = new ArrayList<>();

    private final List<Pending> pending = new ArrayList<>();
    private @Nullable FilterStretch today;
    private long firstDay = Long.MAX_VALUE;
    private long lastDay;

    public ChangeSearch(int observed) {
        this.observed = observed;
    }

    /** Follows a step of the group. */
    public void step(Dynamics dynamics) {
        if (!stretches.isEmpty()) {
            stretches.get(stretches.size() - 1).step(dynamics);
        }
    }

    /** The same for one that takes no time, and may come between a day's measurements. */
    public void move(Dynamics dynamics) {
        if (today != null) {
            today.move(dynamics);
        } else if (!stretches.isEmpty()) {
            stretches.get(stretches.size() - 1).movePacked(dynamics);
        }
    }

    /** Follows an update of the group. {@code innovation} is asked for by {@link #endDay}. */
    public void observe(long day, StateGroup.Update update, Supplier<double[]> innovation) {
        pending.add(new Pending(open(day, update.gain()[0].length).observe(update), innovation));
    }

    /** Follows a whole day's correction of a filter's root, of which only the first states are searched. */
    public void observe(long day, TreeFilter.Correction correction, int measurements) {
        open(day, observed).observe(correction, measurements);
    }

    public boolean isObservedToday() {
        return today != null;
    }

    /** Thins the onsets, but for those whose days are {@code wanted}. */
    public void endDay(Collection<Long> wanted) {
        FilterStretch open = today;
        if (open == null) {
            return;
        }
        pending.forEach(each -> open.addInnovation(each.innovation().get(), each.seen()));
        pending.clear();
        open.pack();
        stretches.add(open);
        today = null;
        if (stretches.size() > 1 && onset(1) < lastDay - OLDEST_DAYS) {
            stretches.remove(0);
        }
        if (stretches.size() > ONSETS) {
            // The first onset stays: nothing else can stand for it.
            IntStream.range(1, stretches.size() - 1)
                    .filter(i -> !wanted.contains(onset(i)))
                    .boxed()
                    .min(Comparator.comparingDouble(
                            i -> (double) (onset(i + 1) - onset(i - 1)) / (lastDay - onset(i) + RECENT_DAYS)))
                    .ifPresent(dropped -> stretches.get(dropped - 1).append(stretches.remove((int) dropped)));
        }
    }

    /** The evidence at the latest onsets, the latest first. */
    public List<Evidence> onsets(int most) {
        List<Evidence> onsets = new ArrayList<>();
        double[][][] room = {Matrices.zeros(observed, observed), Matrices.zeros(observed, observed)};
        Evidence later = null;
        for (int i = stretches.size() - 1; i >= Math.max(0, stretches.size() - most); i--) {
            later = stretches.get(i).since(onset(i) == firstDay, later, room);
            onsets.add(later);
        }
        return onsets;
    }

    /** The same, back to the last onset on or before a day. */
    public List<Evidence> backTo(long day) {
        return onsets(1
                + (int) stretches.stream()
                        .filter(stretch -> stretch.onset() > day)
                        .count());
    }

    /** The evidence at the first onset that is kept from a day on. */
    public Optional<Evidence> since(long day) {
        return onsets((int) stretches.stream()
                        .filter(stretch -> stretch.onset() >= day)
                        .count())
                .stream()
                .reduce((later, earlier) -> earlier);
    }

    /**
     * Makes the group, and all the evidence, what they would have been had the filter allowed for a jump at an onset.
     *
     * @param parts their directions cover all the group's states
     */
    public void accept(long onset, List<Jump.Part> parts, StateGroup group) {
        for (Jump.Part part : parts) {
            Jump.Part lacking = allowFor(onset, part);
            group.disturb(lacking.direction(), lacking.mean(), lacking.variance());
        }
    }

    /**
     * Undoes an accepted part, which is given {@code negated}. One that the measurements have pinned down too far for single precision stays allowed
     * for, since taking it back could spoil the covariance.
     */
    public void takeBack(long onset, Jump.Part negated, StateGroup group) {
        double[] direction = Arrays.copyOf(negated.direction(), observed);
        if (since(onset)
                .filter(left -> 1 + negated.variance() * left.informationOn(direction, direction) > LEAST_LEFT)
                .isPresent()) {
            Jump.Part lacking = allowFor(onset, negated);
            group.narrow(lacking.direction(), lacking.mean(), lacking.variance());
        }
    }

    /** The same for the evidence alone, where the group is told in another way. */
    public void takeBack(long onset, Jump.Part negated) {
        allowFor(onset, negated);
    }

    private Jump.Part allowFor(long onset, Jump.Part part) {
        Jump.Part lacking = part;
        for (FilterStretch stretch : stretches) {
            lacking = stretch.onset() >= onset ? stretch.allowFor(lacking) : lacking;
        }
        return lacking;
    }

    /** The days of the onsets that are kept. */
    public List<Long> days() {
        return stretches.stream().map(FilterStretch::onset).toList();
    }

    /** Drops what a jump along a direction would explain from a day on, since that has been accounted for in another way. */
    public void forget(long since, double[] direction) {
        for (int i = 0; i < stretches.size(); i++) {
            if (i == stretches.size() - 1 ? lastDay >= since : onset(i + 1) > since) {
                stretches.get(i).forget(direction);
            }
        }
    }

    /** Follows a new state of the group, which gains {@code feeds} of each observed state a day. */
    public void addState(double[] feeds) {
        Stream.concat(stretches.stream(), Stream.ofNullable(today)).forEach(stretch -> stretch.addState(feeds));
    }

    public void removeState(int state) {
        Stream.concat(stretches.stream(), Stream.ofNullable(today)).forEach(stretch -> stretch.removeState(state));
    }

    /** At the end of a day. */
    public void record(Codec codec) {
        codec.list(stretches, () -> new FilterStretch(0, 0, 0, 0), stretch -> stretch.record(codec));
        firstDay = codec.whole(firstDay);
        lastDay = codec.whole(lastDay);
    }

    private long onset(int index) {
        return stretches.get(index).onset();
    }

    private FilterStretch open(long day, int states) {
        if (today == null) {
            today = new FilterStretch(
                    day, day < firstDay ? Onset.DAYS_BEFORE_THE_FIRST : (double) (day - lastDay), observed, states);
            firstDay = Math.min(firstDay, day);
            lastDay = day;
        }
        return today;
    }
}
