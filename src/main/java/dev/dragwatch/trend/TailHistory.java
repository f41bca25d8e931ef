package dev.dragwatch.trend;

import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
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

    private static final int GAUGE_FLIGHTS = 10;

    private final ArrayList<Sample> samples = new ArrayList<>();
    private final TreeSet<Long> breaks = new TreeSet<>();
    private int settled;

    void add(Sample sample) {
        samples.add(sample);
    }

    List<Sample> samples() {
        return samples;
    }

    /** Notes work on the aircraft, across which its level may not be taken as constant. */
    public void breakAt(long time) {
        breaks.add(time);
    }

    /** Says whether the flow meters can be believed in the flights from {@code time} on. */
    public void suspectMeters(long time, boolean suspect) {
        samples.stream().filter(sample -> sample.time >= time).forEach(sample -> sample.metersSuspect = suspect);
    }

    /** The gauge that most of the latest flights have. */
    public PowerGauge gauge() {
        List<Sample> latest = samples.subList(Math.max(0, samples.size() - GAUGE_FLIGHTS), samples.size());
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

    /** The latest flight on the scale of {@link ResidualSeries#value}; NaN if it does not give the channel. */
    public double latest(Channel channel) {
        Sample last = samples.get(samples.size() - 1);
        return last.raw(channel) - last.expected(channel);
    }

    /** The flights that give a channel and began by {@code until}, in epoch seconds. */
    public ResidualSeries series(Channel channel, FleetModel model, long until) {
        return new ResidualSeries(channel, model, samples, until);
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
            breaks.headSet(samples.get(settled).time).clear();
        }
        int surplus = samples.size() - KEPT;
        if (surplus > 0) {
            samples.subList(0, surplus).clear();
            settled -= surplus;
        }
    }

    private int periodEnd(int start) {
        long first = samples.get(start).time;
        long last = Math.min(first + PERIOD_SECONDS, Objects.requireNonNullElse(breaks.ceiling(first), Long.MAX_VALUE));
        int end = start + 1;
        while (end < samples.size() && end - start < PERIOD_FLIGHTS && samples.get(end).time <= last) {
            end++;
        }
        return end;
    }
}
