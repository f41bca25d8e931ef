package dev.dragwatch.trend;

import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Consumer;

/** A tail's latest accepted flights. Older ones live on only in the fleet's curves and in stored levels. */
public final class TailHistory implements Serializable {
    private static final int KEPT = 200;

    /** Short enough that a fleet's ageing within it is not taken for the season. */
    private static final int PERIOD_FLIGHTS = 12;

    private static final long PERIOD_SECONDS = Duration.ofDays(30).toSeconds();

    /** Flights whose weights in the curves are still revised. */
    private static final int OPEN = 60;

    private static final int LATEST_FLIGHTS = 10;
    private static final int FEWEST_KNOWN = 8;
    private static final int DRIFT_FLIGHTS = 24;

    /** A witness that fewer of the flights have would cost the search too many of them. */
    static final double LEAST_WITNESSED = 0.75;

    private final ArrayList<Sample> samples = new ArrayList<>();
    private final TreeSet<Long> breaks = new TreeSet<>();
    /** Tells the tails apart. The model sets it at the first flight. */
    int number;

    private final TreeSet<Long> suspicions = new TreeSet<>();
    private int settled;
    private boolean whole = true;

    /** Whether enough of the flights have a recorded weight or a load sheet to weigh the others by. */
    private boolean weightsKnown;

    /** The last gauge that most flights had. */
    private PowerGauge judgedBy = PowerGauge.NONE;

    void add(Sample sample, Curves curves) {
        samples.add(sample);
        PowerGauge gauge = gauge();
        boolean known = samples.stream()
                        .filter(each -> !each.nominalMass)
                        .limit(FEWEST_KNOWN)
                        .count()
                == FEWEST_KNOWN;
        if ((gauge != PowerGauge.NONE && gauge != judgedBy) || known != weightsKnown) {
            judgedBy = gauge == PowerGauge.NONE ? judgedBy : gauge;
            weightsKnown = known;
            normalise(curves);
        } else {
            sample.normalise(curves, judgedBy, known);
        }
    }

    void normalise(Curves curves) {
        samples.forEach(sample -> sample.normalise(curves, judgedBy, weightsKnown));
    }

    List<Sample> samples() {
        return samples;
    }

    /** The latest flights with a true weight; none unless there are enough. */
    List<Sample> knownWeights() {
        List<Sample> known = weightsKnown
                ? samples.stream().filter(sample -> !sample.nominalMass).toList()
                : List.of();
        return known.subList(Math.max(0, known.size() - OPEN), known.size());
    }

    PowerGauge judgedBy() {
        return judgedBy;
    }

    /** Whether nothing but a nominal mass says what it weighs, so that its loads look like unlisted weight. */
    public boolean isUnweighed() {
        return !weightsKnown && !samples.isEmpty() && samples.get(samples.size() - 1).nominalMass;
    }

    /** Whether the tail's first flight is still kept. */
    public boolean isWhole() {
        return whole;
    }

    /** Notes work or a change, across which the tail's level may not be taken as constant. */
    public void breakAt(long time) {
        if (time >= oldest()) {
            breaks.add(time);
        }
    }

    /** Notes where a change may have begun, until the next look. What may be a fault must not be learnt as noise, and so hide itself. */
    public void suspectAt(long time) {
        suspicions.add(time);
    }

    public void clearSuspicions() {
        suspicions.clear();
    }

    /** As {@link #stretches}, and cut at each suspicion too. */
    List<List<Sample>> quietStretches(List<Sample> flights) {
        TreeSet<Long> cuts = new TreeSet<>(breaks);
        cuts.addAll(suspicions);
        return stretches(flights, cuts);
    }

    /** Cuts the flights of a tail that is drifting into stretches over which it hardly does. */
    public void breakIfLong(long latest) {
        if (samples.size() >= DRIFT_FLIGHTS
                && breaks.ceiling(samples.get(samples.size() - DRIFT_FLIGHTS).time) == null) {
            breaks.add(latest);
        }
    }

    /** The gauge that most of the latest flights have. */
    public PowerGauge gauge() {
        List<Sample> latest = latest();
        for (PowerGauge gauge : List.of(PowerGauge.N1, PowerGauge.EPR)) {
            int count = 0;
            for (Sample sample : latest) {
                count += sample.gauge == gauge ? 1 : 0;
            }
            if (count > 0 && 2 * count >= latest.size()) {
                return gauge;
            }
        }
        return PowerGauge.NONE;
    }

    /** The channels to judge the tail by now. */
    public List<Channel> channels(int engines) {
        List<Sample> latest = latest();
        return Channel.telling(
                engines,
                channel -> channel.isFuel()
                        ? channel == Channel.FUEL || gauge() != PowerGauge.NONE
                        : share(latest, channel) >= 0.5 && share(samples, channel) >= LEAST_WITNESSED);
    }

    /** The flights that give a projection and began by {@code until}, in epoch seconds. */
    public ResidualSeries series(Projection projection, FleetModel model, long until) {
        return columns(until).series(projection, model);
    }

    /** For several series of the same flights. */
    public ResidualSeries.Columns columns(long until) {
        return new ResidualSeries.Columns(this, until);
    }

    /** Some of the flights, in order, cut wherever the tail's level may have changed. */
    List<List<Sample>> stretches(List<Sample> flights) {
        return stretches(flights, breaks);
    }

    private static List<List<Sample>> stretches(List<Sample> flights, NavigableSet<Long> cuts) {
        List<List<Sample>> stretches = new ArrayList<>();
        for (int start = 0, end; start < flights.size(); start = end) {
            end = end(flights, cuts, start, Integer.MAX_VALUE, Long.MAX_VALUE);
            stretches.add(flights.subList(start, end));
        }
        return stretches;
    }

    List<List<Sample>> openPeriods() {
        List<List<Sample>> periods = new ArrayList<>();
        for (int start = settled; start < samples.size(); start = periodEnd(start)) {
            periods.add(samples.subList(start, periodEnd(start)));
        }
        return periods;
    }

    /** Hands over the periods that are old enough, and forgets the flights that are no longer needed. */
    void settle(Consumer<List<Sample>> learner) {
        while (samples.size() - settled >= OPEN + PERIOD_FLIGHTS) {
            int end = periodEnd(settled);
            learner.accept(samples.subList(settled, end));
            settled = end;
        }
        int surplus = samples.size() - KEPT;
        if (surplus > 0) {
            samples.subList(0, surplus).clear();
            settled -= surplus;
            whole = false;
            breaks.headSet(samples.get(0).time).clear();
        }
    }

    public int flightsAfter(long time) {
        return (int) samples.stream().filter(sample -> sample.time > time).count();
    }

    /** When the oldest flight kept began. */
    public long oldest() {
        return samples.isEmpty() ? Long.MIN_VALUE : samples.get(0).time;
    }

    private List<Sample> latest() {
        return samples.subList(Math.max(0, samples.size() - LATEST_FLIGHTS), samples.size());
    }

    private static double share(List<Sample> flights, Channel channel) {
        int count = 0;
        for (Sample sample : flights) {
            count += Float.isNaN(sample.own[channel.index]) ? 0 : 1;
        }
        return (double) count / flights.size();
    }

    private int periodEnd(int start) {
        return end(samples, breaks, start, PERIOD_FLIGHTS, samples.get(start).time + PERIOD_SECONDS);
    }

    private static int end(List<Sample> flights, NavigableSet<Long> cuts, int start, int most, long latest) {
        long last = Math.min(latest, Objects.requireNonNullElse(cuts.ceiling(flights.get(start).time), Long.MAX_VALUE));
        int end = start + 1;
        while (end < flights.size() && end - start < most && flights.get(end).time <= last) {
            end++;
        }
        return end;
    }
}
