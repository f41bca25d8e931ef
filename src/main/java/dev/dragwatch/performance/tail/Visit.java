package dev.dragwatch.performance.tail;

import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.performance.estimate.EventCodec;
import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.filter.Measure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The jobs that were done between two flights. Those of a trial are a visit of their own. While the flights after it come in, its effect on fuel is a share of the states. */
final class Visit {
    private static final int FEWEST_FLIGHTS = 6;
    private static final int SETTLED_FLIGHTS = 40;

    /** A trial needs all the precision that there is. Later flights add nothing, since the states have wandered by then. */
    static final int TRIAL_FLIGHTS = 500;

    private final List<MaintenanceEvent> events = new ArrayList<>();

    /** The share's id, or 0 once the effect has settled. */
    private int share;

    private int flightsBefore;

    /** The day of the first flight after it, once there is one. */
    private long firstDay = Long.MAX_VALUE;

    private double priorMean;
    private double priorVariance;
    private @Nullable Measure settled;

    /** Whether an engine that no flight has measured was installed. */
    private boolean newEngine;

    Visit(int share, int flightsBefore) {
        this.share = share;
        this.flightsBefore = flightsBefore;
    }

    List<MaintenanceEvent> events() {
        return Collections.unmodifiableList(events);
    }

    int share() {
        return share;
    }

    int flightsBefore() {
        return flightsBefore;
    }

    long firstDay() {
        return firstDay;
    }

    boolean hasNewEngine() {
        return newEngine;
    }

    String trial() {
        return events.get(0).trial();
    }

    void add(MaintenanceEvent event, boolean unknownEngine) {
        events.add(event);
        newEngine |= unknownEngine;
    }

    /** Its share gains a jump of this prior. */
    void expect(double mean, double variance) {
        priorMean += mean;
        priorVariance += variance;
    }

    void flown(long day) {
        firstDay = Math.min(firstDay, day);
    }

    /** Gives up its share, once enough flights have followed it. */
    void settle(TailLeaf states, int flights) {
        if (share > 0 && flights - flightsBefore >= (trial().isEmpty() ? SETTLED_FLIGHTS : TRIAL_FLIGHTS)) {
            settled = recovery(states, flights);
            states.removeShare(share);
            share = 0;
        }
    }

    /** As the flights alone have it, with the prior taken out, so that the mean of many jobs is not drawn towards the prior. */
    @Nullable
    Measure recovery(TailLeaf states, int flights) {
        if (share == 0) {
            return settled;
        }
        Measure effect = states.measure(Matrices.unit(states.group.size(), states.index(share)));
        double variance = effect.error() * effect.error();
        double information = 1 / variance - 1 / priorVariance;
        return Math.min(flightsBefore, flights - flightsBefore) >= FEWEST_FLIGHTS
                        && information > 0
                        && Double.isFinite(information)
                ? new Measure(
                        (priorMean / priorVariance - effect.value() / variance) / information,
                        1 / Math.sqrt(information))
                : null;
    }

    Visit record(Codec codec) {
        newEngine = codec.flag(newEngine);
        codec.list(events, () -> EventCodec.BLANK, event -> EventCodec.record(codec, event));
        share = codec.count(share);
        flightsBefore = codec.count(flightsBefore);
        firstDay = codec.whole(firstDay);
        priorMean = codec.number(priorMean);
        priorVariance = codec.number(priorVariance);
        settled = codec.optional(settled, Measure.ZERO, effect -> effect.record(codec));
        return this;
    }
}
