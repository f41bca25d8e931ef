package dev.dragwatch.trend.change;

import dev.dragwatch.trend.Channel;
import dev.dragwatch.trend.Level;
import dev.dragwatch.trend.Measure;
import dev.dragwatch.trend.ResidualSeries;
import dev.dragwatch.trend.change.ChangeSearch.Direction;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Follows one channel of one tail: where it stands, and whether it has left the tail's own baseline. */
public final class ChangeDetector implements Serializable {
    /** Flights before a level is believed, and before a change in a young history. */
    public static final int FEWEST = 4;

    /** Once old flights are dropping out, the oldest few kept are new to the search each night, and no baseline. */
    private static final int FEWEST_WHEN_OLD = 30;

    private static final int ANCHOR_FLIGHTS = 100;
    private static final int ANCHOR_AFTER = 150;
    private static final int RECENT_FLIGHTS = 60;
    private static final int FEWEST_RECENT = 20;

    /** A fall must last this long to become the baseline, or the end of a lucky run would be an alarm. */
    private static final int LASTING_FALL = 30;

    /** How far under the alarm's threshold a rise is worth a planner's eye. */
    private static final double WATCH_MARGIN = 0.6;

    private static final int QUIET_DAYS = 10;

    public final Channel channel;

    /** Changes are sought in the flights from this time on. */
    private long since = Long.MIN_VALUE;

    /** The present level is sought in the flights from this time on. */
    private long levelSince = Long.MIN_VALUE;

    /** The baseline for ageing that is too slow to show within the flights kept. It stays put. */
    private @Nullable Level anchor;

    private long anchorTime;
    private @Nullable Level level;
    private long levelStart;
    private boolean rising;
    private double usual;
    private LocalDate searched = LocalDate.MIN;

    public ChangeDetector(Channel channel) {
        this.channel = channel;
    }

    /** Null until a flight gives the channel. */
    @Nullable
    public Level level() {
        return level;
    }

    /** When the level last changed, as far as is known. */
    public long levelStart() {
        return levelStart;
    }

    public long since() {
        return since;
    }

    public boolean isRising() {
        return rising;
    }

    /** Leaves earlier flights out of the level, as soon as there are enough later ones. */
    public void measureFrom(long time) {
        levelSince = Math.max(levelSince, time);
    }

    /** Learns a new baseline from {@code time} on. {@code keptAnchor} is one that slow ageing is still judged against. */
    public void restart(long time, @Nullable Level keptAnchor) {
        since = Math.max(since, time);
        anchor = keptAnchor;
        anchorTime = time;
        rising = false;
    }

    /** Whether a sensor that reads {@code latest} can go without a search today, as nearly all can. */
    public boolean isQuiet(double latest, FleetDay day) {
        return !(Math.abs(latest - usual) > day.smallest(channel) / 2)
                && searched.isAfter(day.date().minusDays(QUIET_DAYS));
    }

    public void follow(Segmentation segmentation) {
        ResidualSeries series = segmentation.search().series();
        int from = series.indexAt(levelSince);
        rising = false;
        if (series.size() - from >= (from == 0 ? 1 : FEWEST)) {
            Segmentation.Present present = segmentation.present(from);
            level = present.level();
            levelStart = series.time(present.start());
        }
    }

    /** The best change since the baseline began, with however few flights before it. */
    Optional<Change> bestChange(ChangeSearch search, Direction direction) {
        return search.best(search.series().indexAt(since), search.series().size(), FEWEST, direction);
    }

    /** A change from the baseline that is beyond chance, of any size. */
    public Optional<DetectedChange> detect(ChangeSearch search, FleetDay day, double threshold) {
        ResidualSeries series = search.series();
        int from = series.indexAt(since);
        int to = series.size();
        searched = day.date();
        usual = to > from ? series.roughMean(from, to) : 0;
        if (to < day.detection().learningFlights() || to - from <= FEWEST) {
            return Optional.empty();
        }
        boolean sensor = channel.kind().isSensor();
        int fewestBefore = from == 0 && anchor != null ? FEWEST_WHEN_OLD : FEWEST;
        Change change = search.best(from, to, fewestBefore, sensor ? Direction.EITHER : Direction.UP)
                .orElse(null);
        DetectedChange found = null;
        if (change != null && Math.abs(change.score()) > threshold - WATCH_MARGIN) {
            Measure size = change.size();
            double z = Math.min(Math.abs(change.score()), Math.abs(size.z()));
            rising = !sensor && z > threshold - WATCH_MARGIN && size.value() > 0.75 * day.smallest(channel);
            found = z > threshold ? new DetectedChange(channel, change) : null;
        }
        if (found != null && Math.abs(found.size().value()) >= day.smallest(channel)) {
            return Optional.of(found);
        }
        if (!sensor && hasFallen(search, from, day, threshold)) {
            return Optional.empty();
        }
        DetectedChange aged = ageing(series, from, day, threshold);
        return Optional.ofNullable(
                aged != null
                                && (found == null
                                        || Math.abs(aged.size().value())
                                                > Math.abs(found.size().value()))
                        ? aged
                        : found);
    }

    private boolean hasFallen(ChangeSearch search, int from, FleetDay day, double threshold) {
        ResidualSeries series = search.series();
        Optional<Change> fall = search.best(from, series.size(), FEWEST, Direction.DOWN)
                .filter(change -> change.score() < -threshold && series.size() - change.end() >= LASTING_FALL)
                .filter(change ->
                        change.size().z() < -threshold && change.size().value() < -day.smallest(channel) / 2);
        fall.ifPresent(change -> restart(series.time(change.end()), null));
        return fall.isPresent();
    }

    private @Nullable DetectedChange ageing(ResidualSeries series, int from, FleetDay day, double threshold) {
        int to = series.size();
        if (anchor == null && to - from >= ANCHOR_AFTER) {
            anchor = series.mean(from, from + ANCHOR_FLIGHTS);
            anchorTime = series.time(from + ANCHOR_FLIGHTS);
        }
        int first = Math.max(to - RECENT_FLIGHTS, Math.max(from, series.indexAt(anchorTime)));
        if (anchor == null || to - first < FEWEST_RECENT) {
            return null;
        }
        double rough = series.roughMean(first, to) - day.model().value(anchor);
        if ((channel.kind().isSensor() ? Math.abs(rough) : rough) < day.smallest(channel) / 2) {
            return null;
        }
        Measure size = day.difference(series.mean(first, to), anchor);
        return Math.abs(size.z()) > threshold ? new DetectedChange(channel, anchor, anchorTime, size) : null;
    }
}
