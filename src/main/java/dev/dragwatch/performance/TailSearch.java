package dev.dragwatch.performance;

import dev.dragwatch.performance.change.ChangeSearch;
import dev.dragwatch.performance.change.Evidence;
import dev.dragwatch.performance.change.Jump;
import dev.dragwatch.performance.change.Odds;
import dev.dragwatch.performance.change.Onset;
import dev.dragwatch.performance.filter.Tape;
import dev.dragwatch.performance.model.ChangeCause;
import dev.dragwatch.performance.model.ChangeCause.Hypothesis;
import dev.dragwatch.performance.model.LastingErrors;
import dev.dragwatch.performance.model.Quantity;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Weighs every cause of a jump in one tail's states, and accepts the one that the flights show. */
final class TailSearch {

    /** One or two wild flights are no change. */
    static final int FEWEST_FLIGHTS = 3;

    /** The odds at which a jump is accepted that makes or changes no fault, such as a wash. A mistake there costs little. */
    private static final double LOG_ODDS_OTHERWISE = StrictMath.log(5);

    /** A cause must beat those that change something else by this much, unless these flights have not parted them. */
    static final double LOG_ODDS_OVER_RIVALS = StrictMath.log(8);

    private static final int PATIENCE_FLIGHTS = 24;

    /** A jump this clear has shown all that its pattern can, and the factor must not wait for more. */
    private static final double LOG_ODDS_PAST_WAITING = 50;

    /** A rise within fewer days is a step, or several. */
    private static final int SHORTEST_DRIFT_DAYS = 21;

    /** Drag that beats weight by less than this may be weight. */
    private static final double LOG_ODDS_OVER_WEIGHT = StrictMath.log(500);

    /** The probability that work changes what it touches by more than is usual, or ends a fault. */
    private static final double AFTER_WORK = 0.05;

    /** A fault that is known changes this many times as often as a new one comes. */
    private static final double KNOWN_FAULT = 5;

    /** Old onsets gain evidence slowly. They are looked at once in this many days, unless something is afoot. */
    private static final int FULL_LOOK_DAYS = 7;

    private static final int RECENT_ONSETS = 5;

    /** The fleet, the routes and the curves take up some of a jump before it is found. The next flights settle this share of it. */
    private static final double UNSEEN = 0.25;

    private final TypeState type;
    private final TailStates states;
    private final TailFaults faults;
    private final TailWork work;

    /** The likeliest first. They are of today only. */
    private List<Odds<Hypothesis>> odds = List.of();

    private double @Nullable [] scores;
    private long lastFullLook;
    private boolean afoot;
    private boolean rising;

    TailSearch(TypeState type, TailStates states, TailFaults faults, TailWork work) {
        this.type = type;
        this.states = states;
        this.faults = faults;
        this.work = work;
    }

    /** At the end of a day with flights. */
    void weigh(long day, boolean gauged) {
        boolean due = day - lastFullLook >= FULL_LOOK_DAYS;
        List<Evidence> onsets = states.search.onsets(due || afoot ? ChangeSearch.ONSETS : RECENT_ONSETS);
        weigh(onsets, gauged);
        if (afoot && onsets.size() == RECENT_ONSETS) {
            weighAgain(gauged);
        }
        lastFullLook = due ? day : lastFullLook;
        scores = due ? LastingErrors.scores(type.model.tail, onsets, day) : null;
    }

    void weighAgain(boolean gauged) {
        weigh(states.search.onsets(ChangeSearch.ONSETS), gauged);
    }

    private void weigh(List<Evidence> all, boolean gauged) {
        List<Evidence> onsets = all.stream()
                .filter(since -> since.onset().measurements() >= FEWEST_FLIGHTS)
                .toList();
        odds = Stream.concat(type.tailCauses.stream(), faults.ends().stream())
                .filter(cause -> gauged || cause.needsNoGauge())
                .flatMap(cause -> Stream.ofNullable(Odds.of(
                        cause,
                        cause.jump(),
                        cause.widest(),
                        onsets,
                        onset -> cause.cause().isDrift() && all.get(0).onset().day() - onset.day() < SHORTEST_DRIFT_DAYS
                                ? 0
                                : prior(cause, onset))))
                .sorted(Comparator.comparingDouble(each -> -each.log()))
                .toList();
        afoot = Odds.highest(odds.stream()) > -1;
        rising = odds.stream()
                .anyMatch(each -> each.log() > 0
                        && each.fit().size() > 0
                        && !each.fit().onset().first()
                        && each.cause().faults().stream()
                                .anyMatch(mode -> mode.kind().isDamage()));
    }

    /** What a tail had from its first flight is no fault here. A wrong reading would pass for its level, so only offsets and levels may have been large. */
    private double prior(Hypothesis cause, Onset onset) {
        Quantity subject = cause.cause().subject();
        if (onset.first() && !cause.cause().isDrift()) {
            boolean falsifies = subject == Quantity.FLOW_METER
                    || subject == Quantity.MACH
                    || subject == Quantity.TOTAL_TEMPERATURE
                    || subject == Quantity.WEIGHT;
            return falsifies || cause.jump().mean() != 0 ? 0 : cause.daily() * onset.chances();
        }
        if (cause.jump().mean() == 0 && cause.faults().stream().anyMatch(mode -> work.changedEngine(onset, mode))) {
            // A new engine has a level of its own.
            return 0;
        }
        boolean known = cause.jump().mean() == 0
                && faults.has(mode -> cause.faults().stream().anyMatch(mode::isSameAs));
        double usual = cause.daily() * (onset.first() ? 1 : onset.chances()) * (known ? KNOWN_FAULT : 1);
        return usual
                + (!cause.cause().isDrift() && !cause.faults().isEmpty() && work.precedes(onset, subject)
                        ? AFTER_WORK
                        : 0);
    }

    double highest(boolean inEngines) {
        return Odds.highest(odds.stream().filter(each -> each.cause().cause().isInEngines() == inEngines));
    }

    boolean isRising() {
        return rising;
    }

    /** What today's look says of the lasting errors' sizes, if it was a full one. */
    Optional<double[]> scores() {
        return Optional.ofNullable(scores);
    }

    /** Drops today's odds. */
    void rest() {
        odds = List.of();
        scores = null;
    }

    /** The jump to accept, if there is one. */
    @Nullable
    Odds<Hypothesis> decided(double rivalLogOdds) {
        if (odds.isEmpty()) {
            return null;
        }
        Odds<Hypothesis> best = odds.get(0);
        double rival = Math.max(
                rivalLogOdds,
                Odds.highest(odds.stream().filter(other -> !other.cause().isAkinTo(best.cause()))));
        boolean onFaults = faults.isNew(best.cause(), best.fit())
                || faults.has(mode -> best.cause().faults().stream().anyMatch(mode::isSameAs));
        boolean likely = best.log() > (onFaults ? type.logOddsForAFault : LOG_ODDS_OTHERWISE);
        boolean parted = best.log() - rival > LOG_ODDS_OVER_RIVALS
                || best.fit().onset().measurements() >= PATIENCE_FLIGHTS
                || best.log() > LOG_ODDS_PAST_WAITING;
        return likely && parted ? best : null;
    }

    /** {@code asBuilt} puts a direction down to the tail as it first flew. */
    void accept(Odds<Hypothesis> jump, int flights, boolean gauged, Consumer<double[]> asBuilt) {
        Onset onset = jump.fit().onset();
        double weight = Odds.highest(odds.stream().filter(other -> other.cause().cause() == ChangeCause.WEIGHT));
        Consumer<double[]> toFaults =
                faults.accept(jump.cause(), jump.fit(), flights, gauged, jump.log() - weight < LOG_ODDS_OVER_WEIGHT);
        for (Jump.Part part : jump.fit().parts()) {
            double[] direction = states.withShares(part.direction());
            toFaults.accept(direction);
            work.attribute(onset, direction, part);
            if (onset.first()) {
                asBuilt.accept(direction);
            }
            states.search.accept(onset.day(), new Jump.Part(direction, part.mean(), part.variance()), states.group);
        }
        if (!jump.cause().cause().isDrift() && !onset.first()) {
            double[] direction = states.withShares(jump.cause().jump().direction());
            Jump.Part rest =
                    new Jump.Part(direction, 0, Math.pow(UNSEEN * jump.fit().size(), 2));
            toFaults.accept(direction);
            work.attribute(onset, direction, rest);
            states.group.disturb(direction, 0, rest.variance());
        }
    }

    void record(Tape tape) {
        lastFullLook = tape.whole(lastFullLook);
        afoot = tape.flag(afoot);
        rising = tape.flag(rising);
    }
}
