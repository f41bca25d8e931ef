package dev.dragwatch.trend.change;

import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.trend.Level;
import dev.dragwatch.trend.Measure;
import dev.dragwatch.trend.ResidualSeries;
import dev.dragwatch.trend.cause.FaultMode;
import dev.dragwatch.trend.change.ChangeSearch.Direction;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One fault's change from its baseline, and what became of it after work was done. */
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

    public final FaultMode mode;
    private final int sign;
    private final long firstSeen;

    /** What may remain of a change that has ended, where that is more than the smallest change. */
    private final double allowance;

    private Level baseline;
    private long onset;
    private @Nullable ChangePattern pattern;
    private Measure size;
    private Level level;
    private long levelStart;
    private int flights;
    private int baselineFlights;
    private Outcome outcome = Outcome.REMAINS;
    private @Nullable MaintenanceEvent work;
    private @Nullable Level beforeWork;
    private @Nullable Measure recovery;

    /** {@code seen} is the time of the latest flight. */
    public DetectedChange(FaultMode mode, ChangeDetector.Candidate change, Measure size, long seen) {
        this(mode, change.baseline(), change.onset(), size, change.baselineFlights() == 0 ? Long.MIN_VALUE : seen, 0);
        pattern = change.pattern();
        flights = change.flights();
        baselineFlights = change.baselineFlights();
    }

    private DetectedChange(FaultMode mode, Level baseline, long onset, Measure size, long firstSeen, double allowance) {
        this.mode = mode;
        this.baseline = baseline;
        this.onset = onset;
        this.size = size;
        this.firstSeen = firstSeen;
        this.allowance = allowance;
        level = baseline;
        levelStart = onset;
        sign = size.value() < 0 ? -1 : 1;
    }

    /** What has set a tail apart from its sisters since its first flight. */
    static DetectedChange fromSisters(FaultMode mode, Level sisters, long firstFlight, Measure size, double allowance) {
        return new DetectedChange(mode, sisters, firstFlight, size, Long.MIN_VALUE, allowance);
    }

    public long onset() {
        return onset;
    }

    /** Null for what was there from the first flight. */
    @Nullable
    public ChangePattern pattern() {
        return pattern;
    }

    public Level baseline() {
        return baseline;
    }

    public Measure size() {
        return size;
    }

    /** The present level less the baseline, in every channel. */
    public Level difference() {
        return level.minus(baseline);
    }

    /** When the level last changed, as far as is known. */
    public long levelStart() {
        return levelStart;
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
    public Optional<Measure> recovery() {
        return Optional.ofNullable(recovery);
    }

    /** How much of this fault is in a tracked level. */
    double shareOf(LevelTracker tracker) {
        return tracker.shareWithin(
                pattern == ChangePattern.STEP ? onset : Long.MIN_VALUE,
                outcome == Outcome.UNDECIDED && work != null ? work.time().getEpochSecond() : Long.MAX_VALUE);
    }

    public void workDone(MaintenanceEvent event) {
        work = event;
        beforeWork = level;
        recovery = null;
        outcome = Outcome.UNDECIDED;
    }

    /** Takes in the latest flights. */
    public void review(ChangeDetector detector, Segmentation seen, TailEvidence evidence) {
        ResidualSeries series = seen.series();
        double smallest = Math.max(allowance, evidence.day.smallest(mode));
        if (outcome == Outcome.UNDECIDED) {
            measureWork(series, evidence)
                    .ifPresent(after -> verify(
                            series.size() - firstAfterWork(series),
                            evidence.test(after.minus(baseline)).size(mode),
                            smallest));
        }
        if (outcome != Outcome.REMAINS || series.size() == 0) {
            return;
        }
        if (work == null) {
            refine(detector, seen);
        }
        int from = work != null
                ? firstAfterWork(series)
                : series.indexAt(pattern == ChangePattern.STEP ? onset : detector.since());
        if (from == series.size()) {
            return;
        }
        Segmentation.Present present = seen.present(from);
        Measure now = evidence.test(present.level().minus(baseline)).size(mode);
        // A baseline that shares no telling channel with today's flights says nothing new.
        if (now.error() > 10 * smallest) {
            return;
        }
        level = present.level();
        levelStart = present.start() > from || work != null ? series.time(present.start()) : onset;
        size = now;
        flights = series.size() - series.indexAt(onset);
        Measure excess = size.times(sign);
        if (series.size() - present.start() >= FEWEST_TO_LAPSE
                && excess.value() < smallest / 2
                && excess.bound(2) < smallest) {
            outcome = Outcome.GONE;
        }
    }

    /** Measures the recovery, and gives the level since the work, while there are enough flights and not too many. */
    public Optional<Level> measureWork(ResidualSeries series, TailEvidence evidence) {
        int from = firstAfterWork(series);
        int count = series.size() - from;
        if (count < FEWEST_TO_VERIFY || (count > 2 * MOST_TO_DECIDE && outcome != Outcome.UNDECIDED)) {
            return Optional.empty();
        }
        Level after = series.mean(from, series.size());
        recovery =
                evidence.test(Objects.requireNonNull(beforeWork).minus(after)).size(mode);
        return Optional.of(after);
    }

    private int firstAfterWork(ResidualSeries series) {
        return series.indexAfter(Objects.requireNonNull(work).time());
    }

    /** Later flights tell the onset and the pattern better, for as long as the flights before it are kept. */
    private void refine(ChangeDetector detector, Segmentation seen) {
        ResidualSeries series = seen.series();
        int before = series.indexAt(onset) - series.indexAt(detector.since());
        if (firstSeen == Long.MIN_VALUE || before < 0.8 * Math.min(baselineFlights, ENOUGH_BEFORE)) {
            return;
        }
        detector.bestChange(seen, sign > 0 ? Direction.UP : Direction.DOWN)
                .filter(change ->
                        series.time(change.start()) <= firstSeen && Math.abs(change.score()) > seen.threshold())
                .ifPresent(change -> {
                    onset = series.time(change.start());
                    pattern = change.isStep() ? ChangePattern.STEP : ChangePattern.DRIFT;
                    baseline = change.before(series);
                    baselineFlights = change.start() - change.from();
                });
    }

    private void verify(int count, Measure remaining, double smallest) {
        double before = sign * size.value();
        Measure gained = Objects.requireNonNull(recovery).times(sign);
        Measure left = remaining.times(sign);
        // A new engine or inertial sensor has a level of its own, so it is not held to the old one's baseline.
        boolean replaced = Objects.requireNonNull(work).kind() == MaintenanceEvent.Kind.ENGINE_CHANGE
                ? gained.value() > before / 2
                : mode.kind().isInertial() && Math.abs(gained.value()) > smallest;
        if (replaced ? Math.abs(gained.z()) > 2.5 : gained.z() > 2.5 && left.bound(1.3) < smallest) {
            outcome = Outcome.RECOVERED;
        } else if (count >= FEWEST_TO_REOPEN && left.bound(-2.3) > Math.min(before / 2, smallest)) {
            outcome = Outcome.REMAINS;
        } else if (count >= MOST_TO_DECIDE) {
            outcome = left.value() > 0.75 * smallest
                    ? Outcome.REMAINS
                    : gained.z() > 2 ? Outcome.RECOVERED : Outcome.GONE;
        }
    }
}
