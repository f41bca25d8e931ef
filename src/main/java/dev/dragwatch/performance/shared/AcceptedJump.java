package dev.dragwatch.performance.shared;

import dev.dragwatch.performance.change.Jump;
import dev.dragwatch.performance.change.Odds;
import dev.dragwatch.performance.change.Onset;
import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.model.ChangeCause;
import dev.dragwatch.performance.model.ChangeCause.Hypothesis;
import java.util.ArrayList;
import java.util.List;

/**
 * A jump that the search has accepted. Like logged work, it is data that the filter takes in, also when it goes through the same days again.
 *
 * @param tail the key of its tail, or blank for the fleet's or a route's
 * @param route the id of its route, or −1
 * @param mean of its prior, which for the end of a fault is not the cause's
 * @param faultIds for each of its cause's faults, the one that it makes or changes, or 0
 * @param atOnset whether the filter takes it in on its onset. Otherwise that is on {@code acceptedOn}, and only its owner's states are put right
 * @param contested whether another cause, or for a tail's jump another owner, could also explain it
 * @param replaces the {@link #key} of the jump whose cause it revises, or 0
 */
public record AcceptedJump(
        String tail,
        long route,
        ChangeCause cause,
        int engine,
        double mean,
        Jump.Fit fit,
        List<Integer> faultIds,
        long acceptedOn,
        boolean atOnset,
        boolean contested,
        int replaces) {
    public static final AcceptedJump BLANK = new AcceptedJump(
            "",
            -1,
            ChangeCause.DRAG_STEP,
            0,
            0,
            new Jump.Fit(new Onset(0, 0, false, 0), 0, 0, new double[0]),
            List.of(),
            0,
            false,
            false,
            0);

    /** As the search proposes it. */
    public static AcceptedJump of(
            String tail,
            long route,
            Odds<Hypothesis> odds,
            List<Integer> faultIds,
            long day,
            boolean contested,
            int replaces) {
        Hypothesis cause = odds.cause();
        return new AcceptedJump(
                tail,
                route,
                cause.cause(),
                cause.engine(),
                cause.jump().mean(),
                odds.fit(),
                faultIds,
                day,
                false,
                contested,
                replaces);
    }

    public long onset() {
        return fit.onset().day();
    }

    /** The day on which the filter takes it in. */
    public long day() {
        return atOnset ? onset() : acceptedOn;
    }

    /** Tells it from its owner's other jumps. */
    public int key() {
        return (cause + " " + engine + " " + onset() + " " + acceptedOn).hashCode();
    }

    public AcceptedJump replayed() {
        return new AcceptedJump(tail, route, cause, engine, mean, fit, faultIds, acceptedOn, true, contested, replaces);
    }

    public AcceptedJump record(Codec codec) {
        List<Integer> ids = new ArrayList<>(faultIds);
        codec.list(ids, () -> 0, codec::count);
        return new AcceptedJump(
                codec.text(tail),
                codec.whole(route),
                codec.constant(cause),
                codec.count(engine),
                codec.number(mean),
                fit.record(codec),
                ids,
                codec.whole(acceptedOn),
                codec.flag(atOnset),
                codec.flag(contested),
                codec.count(replaces));
    }
}
