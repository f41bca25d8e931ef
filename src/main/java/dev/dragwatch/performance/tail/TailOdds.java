package dev.dragwatch.performance.tail;

import dev.dragwatch.performance.change.Evidence;
import dev.dragwatch.performance.change.Odds;
import dev.dragwatch.performance.change.Onset;
import dev.dragwatch.performance.estimate.Diagnosis;
import dev.dragwatch.performance.model.ChangeCause;
import dev.dragwatch.performance.model.ChangeCause.Hypothesis;
import dev.dragwatch.performance.model.FaultMode;
import dev.dragwatch.performance.shared.SharedState;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;

/** Weighs the causes of a jump in one tail's states against some evidence. */
record TailOdds(SharedState shared, TailFaults faults, TailWork work, boolean gauged, boolean routed) {
    /** A rise within fewer days is a step, or several. */
    static final int SHORTEST_DRIFT_DAYS = 21;

    /** A drift may have begun in these days before the first flight. An older one would set the tail apart from its sisters. */
    static final int DRIFT_DAYS_BEFORE = 45;

    /** The probability that work changes what it touches by more than is usual, or ends a fault. */
    static final double AFTER_WORK = 0.05;

    /** A fault that is known changes this many times as often as a new one comes. */
    static final double KNOWN_FAULT = 5;

    /** No cause is more probable than this at one onset, however many days that stands for. */
    static final double LIKELIEST = 0.3;

    /** A second cause comes with a first as often as it comes in this many days. */
    static final int TOGETHER_DAYS = 30;

    /** Pairs are tried for this many of the likeliest causes, where something else has these odds against the best. */
    private static final int PAIRED = 4;

    private static final double LOG_ODDS_TO_PAIR = StrictMath.log(Diagnosis.POSSIBLE);

    /** Of every cause, and of the end of every fault. The likeliest come first, and so do the latest {@code onsets}. */
    List<Odds<Hypothesis>> ofAll(List<Evidence> onsets) {
        long latest = onsets.get(0).onset().day();
        return ranked(
                Stream.concat(shared.tailCauses().stream(), faults.ends().stream()),
                onsets.stream().filter(since -> since.onset().isShown()).toList(),
                (cause, onset) -> cause.cause().isDrift() && latest - onset.day() < SHORTEST_DRIFT_DAYS
                        ? 0
                        : prior(cause, onset, !cause.isAnEnd() && faults.hasOneOf(cause)),
                cause -> false);
    }

    /** Of the steps that could be a fault, at one onset. One of them has been {@code accepted}. */
    List<Odds<Hypothesis>> ofSteps(Evidence since, Predicate<Hypothesis> accepted) {
        return ranked(
                shared.tailCauses().stream().filter(cause -> !cause.cause().isDrift() && cause.cause().fault != null),
                List.of(since),
                (cause, onset) -> prior(cause, onset, false),
                accepted);
    }

    /** Something else is the cause only where no two known ones together fit better, so a fault that has such a partner takes the odds of both. */
    private List<Odds<Hypothesis>> ranked(
            Stream<Hypothesis> causes,
            List<Evidence> onsets,
            ToDoubleBiFunction<Hypothesis, Onset> prior,
            Predicate<Hypothesis> accepted) {
        List<Odds<Hypothesis>> odds =
                Odds.ranked(causes.filter(this::isPossible).toList(), Hypothesis::jump, onsets, prior);
        if (odds.stream()
                .noneMatch(each -> !isKnown(each.cause())
                        && each.log() > Math.max(0, odds.get(0).log() + LOG_ODDS_TO_PAIR))) {
            return odds;
        }
        List<Odds<Hypothesis>> paired = odds.stream()
                .filter(each -> isKnown(each.cause())
                        && !each.cause().faults().isEmpty()
                        && !each.cause().cause().isDrift())
                .limit(PAIRED)
                .toList();
        return odds.stream()
                .map(each -> paired.contains(each) || (isKnown(each.cause()) && accepted.test(each.cause()))
                        ? withPartner(each, onsets)
                        : each)
                .sorted(Comparator.comparingDouble(each -> -each.log()))
                .toList();
    }

    private Odds<Hypothesis> withPartner(Odds<Hypothesis> first, List<Evidence> onsets) {
        List<Evidence> left = onsets.stream()
                .filter(since -> since.onset().equals(first.fit().onset()))
                .map(since -> since.given(first.cause().jump().parts(first.fit().variances())))
                .toList();
        List<Hypothesis> partners = shared.tailCauses().stream()
                .filter(cause -> isKnown(cause) && !cause.cause().isDrift() && isPossible(cause))
                .toList();
        double partner = Odds.total(
                Odds.ranked(partners, Hypothesis::jump, left, (cause, onset) -> TOGETHER_DAYS * cause.daily())
                        .stream());
        return new Odds<>(first.cause(), first.log() + Odds.logSum(0, partner), first.fit());
    }

    private boolean isPossible(Hypothesis cause) {
        return (gauged ? cause.cause() != ChangeCause.UNGAUGED_ENGINES : cause.needsNoGauge())
                && !(routed && cause.cause() == ChangeCause.OTHER_ROUTE);
    }

    private static boolean isKnown(Hypothesis cause) {
        return cause.cause() != ChangeCause.SOMETHING_ELSE;
    }

    /** A wrong reading would pass for the tail's level, so only offsets and levels may have been large then. */
    private double prior(Hypothesis hypothesis, Onset onset, boolean known) {
        ChangeCause cause = hypothesis.cause();
        if (onset.first()) {
            boolean falsifies =
                    cause.fault != null && (cause.fault.misreadsFuel() || cause.fault == FaultMode.Kind.WEIGHT);
            return falsifies || hypothesis.jump().mean() != 0
                    ? 0
                    : Math.min(
                            LIKELIEST,
                            hypothesis.daily()
                                    * (cause.isDrift() ? onset.chances(DRIFT_DAYS_BEFORE) : onset.chances()));
        }
        if (!hypothesis.isAnEnd() && hypothesis.faults().stream().anyMatch(mode -> work.changedEngine(onset, mode))) {
            // A new engine has a level of its own.
            return 0;
        }
        double usual = hypothesis.daily() * onset.chances() * (known ? KNOWN_FAULT : 1);
        return Math.min(LIKELIEST, usual) + (work.couldCause(onset, hypothesis) ? AFTER_WORK : 0);
    }
}
