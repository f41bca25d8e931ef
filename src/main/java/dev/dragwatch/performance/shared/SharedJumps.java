package dev.dragwatch.performance.shared;

import dev.dragwatch.cruise.RouteEnds;
import dev.dragwatch.performance.change.ChangeSearch;
import dev.dragwatch.performance.change.Evidence;
import dev.dragwatch.performance.change.Odds;
import dev.dragwatch.performance.estimate.SharedChange;
import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.filter.Dynamics;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.performance.model.ChangeCause;
import dev.dragwatch.performance.model.ChangeCause.Hypothesis;
import dev.dragwatch.performance.model.Effects;
import dev.dragwatch.performance.model.FaultMode;
import dev.dragwatch.performance.model.ModelState;
import dev.dragwatch.performance.model.Quantity;
import dev.dragwatch.performance.model.StateLayout;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The evidence for jumps in the fleet's states or a route's, and the jumps that have been accepted. Tails are regressed on those
 * states, so the evidence tells when they jumped, but not how far. A jump's size is what its state then does.
 */
public final class SharedJumps {
    /** A jump's size is followed for this many days with flights. */
    static final int SETTLING_DAYS = 6;

    /** A change has ended when under half of it is left on this many days with flights running. */
    static final int ENDING_DAYS = 3;

    private static final int KEPT_DAYS = 400;

    /** One accepted jump, as its state has moved since. */
    private static final class Change {
        private AcceptedJump jump;

        /** Its state's mean on the eve of its onset. */
        private double before;

        private Measure size = Measure.ZERO;
        private int daysToSettle = SETTLING_DAYS;
        private int daysBack;
        private long firstDayBack;

        Change(AcceptedJump jump, double before) {
            this.jump = jump;
            this.before = before;
        }

        /** A drift goes on, so its size is how far it has come at the most. */
        void follow(long day, Measure state) {
            Measure moved = new Measure(state.value() - before, state.error());
            if (daysToSettle > 0
                    || (jump.cause().isDrift() && !hasEnded() && Math.abs(moved.value()) > Math.abs(size.value()))) {
                size = moved;
                daysToSettle = Math.max(0, daysToSettle - (day >= jump.acceptedOn() ? 1 : 0));
            } else if (!hasEnded()) {
                firstDayBack = daysBack == 0 ? day : firstDayBack;
                daysBack = moved.value() / size.value() < 0.5 ? daysBack + 1 : 0;
            }
        }

        /** What its state does from here on is another jump's. */
        void settleAt(double state) {
            size = daysToSettle > 0 ? new Measure(state - before, size.error()) : size;
            daysToSettle = 0;
        }

        boolean hasEnded() {
            return daysBack >= ENDING_DAYS;
        }

        Change record(Codec codec) {
            jump = jump.record(codec);
            before = codec.number(before);
            size = size.record(codec);
            daysToSettle = codec.count(daysToSettle);
            daysBack = codec.count(daysBack);
            firstDayBack = codec.whole(firstDayBack);
            return this;
        }
    }

    public final ChangeSearch evidence;

    private final StateLayout layout;
    private final List<Change> changes = new ArrayList<>();

    /** The states' means on the eve of each onset, and last of all those of today. */
    private final List<double[]> means = new ArrayList<>();

    public SharedJumps(StateLayout layout) {
        this.layout = layout;
        evidence = new ChangeSearch(layout.size());
        means.add(new double[layout.size()]);
    }

    /** Ends a day whose flights have been observed. {@code error} gives the standard error of each state. */
    public void endDay(long day, double[] now, IntToDoubleFunction error) {
        List<Long> before = evidence.days();
        evidence.endDay(List.of());
        List<Long> days = evidence.days();
        for (int i = before.size() - 1; i >= 0; i--) {
            if (!days.contains(before.get(i))) {
                means.remove(i);
            }
        }
        means.add(Arrays.copyOf(now, layout.size()));
        changes.removeIf(change -> change.hasEnded() && day - change.firstDayBack > KEPT_DAYS);
        for (Change change : changes) {
            int state = state(change.jump.cause());
            change.follow(day, new Measure(now[state], error.applyAsDouble(state)));
        }
    }

    /** The likeliest first. What was there at the first onset is no change, and no jump is accepted twice. */
    public List<Odds<Hypothesis>> odds(List<Hypothesis> causes, long latestOnset) {
        List<Evidence> onsets = evidence.onsets(ChangeSearch.ONSETS).stream()
                .filter(since -> !since.onset().first()
                        && since.onset().isShown()
                        && since.onset().day() <= latestOnset)
                .toList();
        return Odds.ranked(
                causes,
                Hypothesis::jump,
                onsets,
                (cause, onset) -> isAccepted(cause.cause(), onset.day()) ? 0 : cause.daily() * onset.chances());
    }

    /** How far the state that a cause moves has come since the eve of an onset. */
    public double movedSince(long onset, ChangeCause cause) {
        return means.get(means.size() - 1)[state(cause)] - before(onset, cause);
    }

    /** Gives the step that lets the jump's state follow the next flights. */
    public Dynamics accept(AcceptedJump jump) {
        ChangeCause cause = jump.cause();
        double before = before(jump.onset(), cause);
        changes.stream().filter(change -> change.jump.cause() == cause).forEach(change -> change.settleAt(before));
        changes.add(new Change(jump, before));
        double deviation =
                Math.max(cause.deviation, Math.min(Math.abs(jump.fit().size()), 3 * cause.deviation));
        return Dynamics.jump(layout.along(cause.state, 0, 1), deviation * deviation);
    }

    /** Drops the evidence for some causes from a day on, since it has been accounted for in another way. */
    public void forget(long since, Predicate<ChangeCause> causes) {
        Stream.of(ChangeCause.values())
                .filter(cause -> layout.index(cause.state, 0) >= 0 && causes.test(cause))
                .forEach(cause -> evidence.forget(since, layout.along(cause.state, 0, 1)));
    }

    /** In fuel. One that differs by direction costs none. */
    public Stream<SharedChange> changes(@Nullable RouteEnds route, Effects usual) {
        return changes.stream()
                .filter(change -> change.jump.cause().costsFuel() && change.size.value() != 0)
                .map(change -> new SharedChange(
                        route,
                        LocalDate.ofEpochDay(change.jump.onset()),
                        change.hasEnded() ? LocalDate.ofEpochDay(change.firstDayBack) : null,
                        change.jump.cause().isInEngines()
                                ? FaultMode.Kind.ENGINE
                                : change.jump.cause().subject() == Quantity.WEIGHT
                                        ? FaultMode.Kind.WEIGHT
                                        : FaultMode.Kind.AIRFRAME,
                        change.jump.cause().isDrift(),
                        !change.jump.contested(),
                        change.size.times(usual.burn(change.jump.cause().subject(), 0))));
    }

    public void record(Codec codec) {
        evidence.record(codec);
        codec.list(means, () -> new double[0], codec::vector);
        codec.list(changes, () -> new Change(AcceptedJump.BLANK, 0), change -> change.record(codec));
    }

    private boolean isAccepted(ChangeCause cause, long onset) {
        return changes.stream().anyMatch(change -> change.jump.cause() == cause && change.jump.onset() == onset);
    }

    private double before(long onset, ChangeCause cause) {
        return means.get((int)
                evidence.days().stream().filter(day -> day < onset).count())[state(cause)];
    }

    /** The index of the level that a cause moves. */
    private int state(ChangeCause cause) {
        return layout.index(cause.isDrift() ? ModelState.FLEET_DRAG : cause.state, 0);
    }
}
