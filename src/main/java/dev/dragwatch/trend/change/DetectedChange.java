package dev.dragwatch.trend.change;

import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.trend.Channel;
import dev.dragwatch.trend.Level;
import dev.dragwatch.trend.Measure;
import dev.dragwatch.trend.ResidualSeries;
import dev.dragwatch.trend.change.ChangeSearch.Direction;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One channel's change from its baseline, and what became of it after work was done. */
public final class DetectedChange implements Serializable {
    private static final int FEWEST_TO_VERIFY = 6;
    private static final int FEWEST_TO_REOPEN = 10;

    /** By this many flights after the work, the likelier answer is given. */
    private static final int MOST_TO_DECIDE = 50;

    private static final int FEWEST_TO_LAPSE = 12;
    private static final int ENOUGH_BEFORE = 100;

    /** Where a change stands. */
    public enum Outcome {
        REMAINS,
        /** Work was done, and the flights since cannot tell yet. */
        UNDECIDED,
        RECOVERED,
        /** It is no longer seen, and no work accounts for that. */
        GONE
    }

    public final Channel channel;
    private final int sign;
    private final long firstSeen;
    private Level baseline;
    private long onset;
    private ChangePattern pattern;
    private Measure size;
    private Level level;
    private int flights;
    private int baselineFlights;
    private Outcome outcome = Outcome.REMAINS;
    private @Nullable MaintenanceEvent work;
    private @Nullable Level beforeWork;
    private @Nullable Level afterWork;

    DetectedChange(Channel channel, Change change) {
        this(
                channel,
                change.before(),
                change.onset(),
                change.size(),
                change.series().time(change.to() - 1));
        pattern = change.isStep() ? ChangePattern.STEP : ChangePattern.DRIFT;
        flights = change.to() - change.start();
        baselineFlights = change.start() - change.from();
    }

    /** Slow ageing, which began at some time after the baseline's flights. */
    DetectedChange(Channel channel, Level baseline, long onset, Measure size) {
        this(channel, baseline, onset, size, Long.MIN_VALUE);
    }

    private DetectedChange(Channel channel, Level baseline, long onset, Measure size, long firstSeen) {
        this.channel = channel;
        this.baseline = baseline;
        this.onset = onset;
        this.size = size;
        this.firstSeen = firstSeen;
        level = baseline;
        pattern = ChangePattern.DRIFT;
        sign = size.value() < 0 ? -1 : 1;
    }

    public long onset() {
        return onset;
    }

    public ChangePattern pattern() {
        return pattern;
    }

    public Level baseline() {
        return baseline;
    }

    public Measure size() {
        return size;
    }

    /** The change, as a level that others can be added to. */
    public Level change() {
        return level.minus(baseline);
    }

    /** Those since the onset that are still kept. */
    public int flights() {
        return flights;
    }

    public Outcome outcome() {
        return outcome;
    }

    @Nullable
    public MaintenanceEvent work() {
        return work;
    }

    /** What the last work gave back, once enough flights have measured it. */
    public Optional<Level> recovery() {
        return beforeWork == null || afterWork == null ? Optional.empty() : Optional.of(beforeWork.minus(afterWork));
    }

    public void workDone(MaintenanceEvent event) {
        work = event;
        beforeWork = level;
        afterWork = null;
        outcome = Outcome.UNDECIDED;
    }

    /** Takes in the latest flights, which {@code detector} has followed. */
    public void review(ChangeDetector detector, Segmentation segmentation, FleetDay day) {
        ResidualSeries series = segmentation.search().series();
        if (outcome == Outcome.UNDECIDED) {
            verify(measureWork(series), day);
        }
        if (outcome != Outcome.REMAINS || series.size() == 0) {
            return;
        }
        int from;
        if (work == null) {
            refine(detector, segmentation);
            from = pattern == ChangePattern.STEP ? series.indexAt(onset) : series.indexAt(detector.since());
        } else {
            from = series.indexAt(work.time().getEpochSecond() + 1);
        }
        if (from == series.size()) {
            return;
        }
        Segmentation.Present present = segmentation.present(from);
        level = present.level();
        size = day.difference(level, baseline);
        flights = series.size() - series.indexAt(onset);
        Measure excess = size.times(sign);
        double smallest = day.smallest(channel);
        boolean lasted = series.size() - present.start() >= FEWEST_TO_LAPSE;
        if (lasted && excess.value() < smallest / 2 && excess.bound(2) < smallest) {
            outcome = Outcome.GONE;
        }
    }

    /** Measures the flights since the work, and says how many there are. */
    public int measureWork(ResidualSeries series) {
        int from = series.indexAt(Objects.requireNonNull(work).time().getEpochSecond() + 1);
        int count = series.size() - from;
        if (count >= FEWEST_TO_VERIFY && count <= 2 * MOST_TO_DECIDE) {
            afterWork = series.mean(from, series.size());
        }
        return count;
    }

    /** Later flights tell the onset and the pattern better, for as long as the flights before it are kept. */
    private void refine(ChangeDetector detector, Segmentation segmentation) {
        ChangeSearch search = segmentation.search();
        ResidualSeries series = search.series();
        int before = series.indexAt(onset) - series.indexAt(detector.since());
        if (before < 0.8 * Math.min(baselineFlights, ENOUGH_BEFORE)) {
            return;
        }
        detector.bestChange(search, sign > 0 ? Direction.UP : Direction.DOWN)
                .filter(change -> change.onset() <= firstSeen && Math.abs(change.score()) > segmentation.threshold())
                .ifPresent(change -> {
                    onset = change.onset();
                    pattern = change.isStep() ? ChangePattern.STEP : ChangePattern.DRIFT;
                    baseline = change.before();
                    baselineFlights = change.start() - change.from();
                });
    }

    private void verify(int count, FleetDay day) {
        if (afterWork == null || beforeWork == null || work == null) {
            return;
        }
        double smallest = day.smallest(channel);
        double before = sign * size.value();
        Measure recovery = day.difference(beforeWork, afterWork).times(sign);
        Measure left = day.difference(afterWork, baseline).times(sign);
        // A new engine or accelerometer has a level of its own, so it is not held to the old one's baseline.
        boolean replaced = work.kind() == MaintenanceEvent.Kind.ENGINE_CHANGE
                ? recovery.value() > before / 2
                : channel.kind().isAccelerometer() && Math.abs(recovery.value()) > smallest;
        if (replaced ? Math.abs(recovery.z()) > 2.5 : recovery.z() > 2.5 && left.bound(1.3) < smallest) {
            outcome = Outcome.RECOVERED;
        } else if (count >= FEWEST_TO_REOPEN && left.bound(-2.3) > Math.min(before / 2, smallest)) {
            outcome = Outcome.REMAINS;
        } else if (count >= MOST_TO_DECIDE) {
            outcome = left.value() > 0.75 * smallest
                    ? Outcome.REMAINS
                    : recovery.z() > 2 ? Outcome.RECOVERED : Outcome.GONE;
        }
    }
}
