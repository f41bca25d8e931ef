package dev.dragwatch.trend.change;

import dev.dragwatch.trend.Level;
import dev.dragwatch.trend.Measure;
import dev.dragwatch.trend.ResidualSeries;
import dev.dragwatch.trend.cause.FaultMode;
import dev.dragwatch.trend.change.ChangeSearch.Direction;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Searches one tail's flights for one fault's leaving the tail's own baseline. */
public final class ChangeDetector implements Serializable {
    /** Flights before a level is believed, and before a change in a young history. */
    public static final int FEWEST = 4;

    /** Once old flights are dropping out, the oldest few kept are new to the search each night, and no baseline. */
    private static final int FEWEST_WHEN_OLD = 30;

    private static final int ANCHOR_FLIGHTS = 100;
    private static final int ANCHOR_AFTER = 150;
    private static final int RECENT_FLIGHTS = 60;
    private static final int FEWEST_RECENT = 20;

    /** Damage is held against the anchor this often even where it looks sound, since an old change in a witness may hide it. */
    private static final int ANCHOR_DAYS = 15;

    /** A cause is judged against this many flights before its onset: older ones may lack witnesses, or hold other changes. */
    private static final int WITNESSED_FLIGHTS = 48;

    /** A fall must last this long to become the baseline, or the end of a lucky run would be an alarm. */
    private static final int LASTING_FALL = 30;

    /** In standard errors: a change beyond this is kept out of what the noise is learnt from. */
    private static final double SUSPECT = 3.3;

    /** How far under the alarm's threshold a rise is worth a planner's eye. */
    private static final double WATCH_MARGIN = 0.6;

    /**
     * A change that is beyond chance, and whose cause is yet to be named.
     *
     * @param difference after less before, in every channel
     * @param first the first flight that has it
     */
    public record Candidate(
            Level baseline,
            Level difference,
            long onset,
            ChangePattern pattern,
            int first,
            int flights,
            int baselineFlights) {}

    public final FaultMode mode;

    /** Changes are sought in the flights from this time on. */
    private long since = Long.MIN_VALUE;

    /** The baseline for ageing that is too slow to show within the flights kept. It stays put. */
    private @Nullable Level anchor;

    private long anchorTime;
    private boolean rising;

    ChangeDetector(FaultMode mode) {
        this.mode = mode;
    }

    public long since() {
        return since;
    }

    public boolean isRising() {
        return rising;
    }

    /** Ends the watch on a rise that has been raised, or put down to another cause. */
    public void explained() {
        rising = false;
    }

    /** Learns a new baseline from {@code time} on. {@code keptAnchor} is one that slow ageing is still judged against. */
    public void restart(long time, @Nullable Level keptAnchor) {
        since = Math.max(since, time);
        anchor = keptAnchor;
        anchorTime = time;
        rising = false;
    }

    /** The best change since the baseline began, with however few flights before it. */
    Optional<Change> bestChange(Segmentation flights, Direction direction) {
        return flights.search()
                .best(flights.series().indexAt(since), flights.series().size(), FEWEST, direction);
    }

    /** Changes from the baseline of at least half the smallest size: within the flights kept, and then from the anchor. */
    public List<Candidate> detect(Segmentation flights, TailEvidence evidence) {
        ResidualSeries series = flights.series();
        int from = series.indexAt(since);
        int to = series.size();
        double smallest = evidence.day.smallest(mode);
        rising = false;
        if (to < evidence.day.detection().learningFlights() || to - from <= FEWEST) {
            return List.of();
        }
        boolean damage = mode.kind().isDamage();
        int fewestBefore = from == 0 && anchor != null ? FEWEST_WHEN_OLD : FEWEST;
        Change change = flights.search()
                .best(from, to, fewestBefore, damage ? Direction.UP : Direction.EITHER)
                .orElse(null);
        List<Candidate> found = new ArrayList<>();
        if (change != null
                && Math.abs(change.score()) > flights.threshold() - WATCH_MARGIN
                && isLarge(series, change, smallest / 4)) {
            Measure size = change.size(series);
            double z = Math.min(Math.abs(change.score()), Math.abs(size.z()));
            if (z > SUSPECT && Math.abs(size.value()) >= 1.5 * smallest) {
                evidence.history.suspectAt(series.time(change.start()) - 1);
            }
            rising = damage && z > flights.threshold() - WATCH_MARGIN && size.value() > 0.75 * smallest;
            if (z > flights.threshold() && Math.abs(size.value()) >= smallest / 2) {
                found.add(candidate(series, change));
            }
        }
        if (!(damage && found.isEmpty() && hasFallen(flights, from, smallest))) {
            ageing(flights, from, evidence).ifPresent(found::add);
        }
        return found;
    }

    /** A quick look, which needs no error. */
    private static boolean isLarge(ResidualSeries series, Change change, double size) {
        return Math.abs(series.roughMean(change.end(), change.to()) - series.roughMean(change.from(), change.start()))
                >= size;
    }

    private static Candidate candidate(ResidualSeries series, Change change) {
        Change near = new Change(
                Math.max(change.from(), change.start() - WITNESSED_FLIGHTS),
                change.to(),
                change.start(),
                change.end(),
                change.score());
        return new Candidate(
                change.before(series),
                near.rise(series),
                series.time(change.start()),
                change.isStep() ? ChangePattern.STEP : ChangePattern.DRIFT,
                change.start(),
                change.to() - change.start(),
                change.start() - change.from());
    }

    private boolean hasFallen(Segmentation flights, int from, double smallest) {
        ResidualSeries series = flights.series();
        Optional<Change> fall = flights.search()
                .best(from, series.size(), FEWEST, Direction.DOWN)
                .filter(change -> change.score() < -flights.threshold()
                        && series.size() - change.end() >= LASTING_FALL
                        && isLarge(series, change, smallest / 2))
                .filter(change -> change.size(series).z() < -flights.threshold());
        fall.ifPresent(change -> restart(series.time(change.end()), null));
        return fall.isPresent();
    }

    private Optional<Candidate> ageing(Segmentation flights, int from, TailEvidence evidence) {
        ResidualSeries series = flights.series();
        int to = series.size();
        if (anchor == null && to - from >= ANCHOR_AFTER) {
            anchor = series.mean(from, from + ANCHOR_FLIGHTS);
            anchorTime = series.time(from + ANCHOR_FLIGHTS);
        }
        int first = Math.max(to - RECENT_FLIGHTS, Math.max(from, series.indexAt(anchorTime)));
        if (anchor == null || to - first < FEWEST_RECENT) {
            return Optional.empty();
        }
        boolean damage = mode.kind().isDamage();
        double half = evidence.day.smallest(mode) / 2;
        double rough = series.roughMean(first, to) - series.value(anchor);
        if (!((damage ? rough : Math.abs(rough)) >= half
                || (damage && evidence.day.date().toEpochDay() % ANCHOR_DAYS == 0))) {
            return Optional.empty();
        }
        Level difference = series.mean(first, to).minus(anchor);
        Measure size = evidence.test(difference).size(mode);
        return Math.abs(size.z()) > flights.threshold() && (damage ? size.value() : Math.abs(size.value())) >= half
                ? Optional.of(new Candidate(anchor, difference, anchorTime, ChangePattern.DRIFT, first, to - first, 0))
                : Optional.empty();
    }
}
