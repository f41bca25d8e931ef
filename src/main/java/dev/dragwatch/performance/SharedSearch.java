package dev.dragwatch.performance;

import dev.dragwatch.cruise.RouteEnds;
import dev.dragwatch.performance.change.ChangeSearch;
import dev.dragwatch.performance.change.Evidence;
import dev.dragwatch.performance.change.Odds;
import dev.dragwatch.performance.estimate.SharedChange;
import dev.dragwatch.performance.filter.Dynamics;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.performance.filter.Tape;
import dev.dragwatch.performance.model.ChangeCause;
import dev.dragwatch.performance.model.ChangeCause.Hypothesis;
import dev.dragwatch.performance.model.Effects;
import dev.dragwatch.performance.model.ModelState;
import dev.dragwatch.performance.model.StateLayout;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The search for jumps in the fleet's states or a route's. Tails are regressed on those, so the evidence tells when they
 * jumped, but not how far. An accepted jump makes its state uncertain again, and its size is what that state then does.
 */
final class SharedSearch {

    /** A jump's size is followed for this many days with flights. */
    private static final int SETTLING_DAYS = 6;

    /** The cause is named if it beats the others by this much. */
    private static final double LOG_ODDS_TO_NAME = StrictMath.log(20);

    private static final int KEPT_DAYS = 400;

    /** {@code before} is its state's mean on the eve of its onset, and {@code days} counts those on which its size is still followed. */
    private record Accepted(long onset, ChangeCause cause, boolean decided, double before, Measure size, int days) {}

    final ChangeSearch evidence;

    private final StateLayout layout;
    private final List<Accepted> accepted = new ArrayList<>();

    /** The states' means on the eve of each onset, and last of all those of today. */
    private final List<double[]> means = new ArrayList<>();

    SharedSearch(StateLayout layout) {
        this.layout = layout;
        evidence = new ChangeSearch(layout.size());
        means.add(new double[layout.size()]);
    }

    /** Ends a day with flights, and gives the odds, the likeliest first. What was there at the first onset is no change. */
    List<Odds<Hypothesis>> weigh(List<Hypothesis> causes, long latestOnset, double[] now, IntToDoubleFunction error) {
        List<Long> before = new ArrayList<>(evidence.days());
        if (!evidence.endDay()) {
            return List.of();
        }
        List<Long> days = evidence.days();
        for (int i = before.size() - 1; i >= 0; i--) {
            if (!days.contains(before.get(i))) {
                means.remove(i);
            }
        }
        means.add(Arrays.copyOf(now, layout.size()));
        accepted.removeIf(jump -> days.get(days.size() - 1) - jump.onset > KEPT_DAYS);
        accepted.replaceAll(jump -> {
            int state = state(jump.cause);
            // A drift goes on, so its size is always how far it has come.
            return jump.days == 0
                    ? jump
                    : new Accepted(
                            jump.onset,
                            jump.cause,
                            jump.decided,
                            jump.before,
                            new Measure(now[state] - jump.before, error.applyAsDouble(state)),
                            jump.cause.isDrift() ? jump.days : jump.days - 1);
        });
        List<Evidence> onsets = evidence.onsets(ChangeSearch.ONSETS).stream()
                .filter(since -> !since.onset().first() && since.onset().measurements() >= TailSearch.FEWEST_FLIGHTS)
                .filter(since -> since.onset().day() <= latestOnset)
                .toList();
        return causes.stream()
                .flatMap(cause -> Stream.ofNullable(
                        Odds.of(cause, cause.jump(), cause.widest(), onsets, onset -> cause.daily() * onset.chances())))
                .sorted(Comparator.comparingDouble(odds -> -odds.log()))
                .toList();
    }

    /** Accepts the likeliest, and gives the step that lets its state follow the next flights. */
    Dynamics accept(List<Odds<Hypothesis>> odds) {
        Odds<Hypothesis> best = odds.get(0);
        ChangeCause cause = best.cause().cause();
        long onset = best.fit().onset().day();
        boolean decided = best.log()
                        - Odds.highest(
                                odds.stream().filter(other -> !other.cause().isAkinTo(best.cause())))
                > LOG_ODDS_TO_NAME;
        double before = means.get(evidence.days().indexOf(onset))[state(cause)];
        if (accepted.stream()
                .noneMatch(jump -> jump.cause == cause
                        && jump.days > 0
                        && (cause.isDrift() || Math.abs(onset - jump.onset) <= 1))) {
            accepted.replaceAll(jump -> jump.cause == cause
                    ? new Accepted(
                            jump.onset,
                            cause,
                            jump.decided,
                            jump.before,
                            new Measure(jump.days > 0 ? before - jump.before : jump.size.value(), jump.size.error()),
                            0)
                    : jump);
            accepted.add(new Accepted(onset, cause, decided, before, Measure.ZERO, SETTLING_DAYS));
        }
        evidence.forget(onset);
        return Dynamics.jump(
                best.cause().jump().direction(), Math.pow(best.fit().size() / 2, 2));
    }

    /** In fuel. One that differs by direction costs none. */
    Stream<SharedChange> changes(@Nullable RouteEnds route, Effects usual) {
        return accepted.stream()
                .filter(jump -> !jump.cause.state.isByDirection()
                        && usual.burn(jump.cause.subject(), 0) != 0
                        && jump.size.value() != 0)
                .map(jump -> new SharedChange(
                        route,
                        LocalDate.ofEpochDay(jump.onset),
                        jump.cause,
                        jump.decided,
                        jump.size.times(usual.burn(jump.cause.subject(), 0))));
    }

    void record(Tape tape) {
        evidence.record(tape);
        tape.list(means, () -> new double[0], tape::vector);
        tape.list(
                accepted,
                () -> new Accepted(0, ChangeCause.FLEET_WEIGHT, false, 0, Measure.ZERO, 0),
                jump -> new Accepted(
                        tape.whole(jump.onset),
                        tape.constant(jump.cause),
                        tape.flag(jump.decided),
                        tape.number(jump.before),
                        jump.size.record(tape),
                        tape.count(jump.days)));
    }

    /** The index of the level that a cause moves. */
    private int state(ChangeCause cause) {
        return layout.index(cause.isDrift() ? ModelState.FLEET_DRAG : cause.state, 0);
    }
}
