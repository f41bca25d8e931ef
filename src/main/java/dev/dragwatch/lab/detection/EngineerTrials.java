package dev.dragwatch.lab.detection;

import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.factors.Factor;
import dev.dragwatch.lab.simulation.Fault;
import dev.dragwatch.lab.simulation.Scenario;
import dev.dragwatch.lab.simulation.World;
import dev.dragwatch.monitor.TailVerdict;
import dev.dragwatch.monitor.TrialResult;
import dev.dragwatch.monitor.TypeVerdict;
import dev.dragwatch.performance.estimate.Estimate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Flies {@link Scenario#engineersYear}, and checks what becomes of its engine swap, its known items and its trials. */
record EngineerTrials(World.Drawn drawn) {
    private static final double FACTOR_TOLERANCE_PCT = 0.5;
    private static final int TRIAL_DAYS = 60;
    private static final int RAISED_DAYS = 14;
    private static final int SWAP_NIGHTS = 10;
    private static final int HOLD_DAYS = 30;

    /** What should hold in each year. */
    enum Check {
        SWAP_FACTORS("On each of the ten nights from a swap with a 3 % engine, a tail's factor is at most 0.5 too low"),
        SWAP_SETTLED("On the tenth, it is at most 0.5 too high"),
        SWAP_FINDING("The finding is then open on the new tail only, and names the old one"),
        ITEM_QUIET("A known item of 1.5 % raises nothing"),
        ITEM_COVERED("Its interval holds the truth"),
        ITEM_STAYS("Drag that stays after its end is raised within 14 days"),
        TRIAL_SAVES("A trial of −0.8 % on five tails is `saves` after 60 days"),
        TRIAL_COVERED("Its interval holds the truth"),
        PLACEBO("A trial that does nothing is `not-shown` after 60 days"),
        NO_HOLD_ON_PAPER("Nights without a hold, from a tail's swap or item until 30 days after it"),
        NO_HOLD("No factor is held in the year");

        final String title;

        Check(String title) {
            this.title = title;
        }
    }

    record Outcome(Check check, Share share) {}

    List<Outcome> run(int fleets, long seed) {
        return IntStream.range(0, fleets)
                .parallel()
                .mapToObj(fleet -> fly(seed + fleet))
                .flatMap(List::stream)
                .toList();
    }

    private List<Outcome> fly(long seed) {
        Scenario scenario = Scenario.engineersYear(World.SERVICE.drawn(drawn, seed), seed);
        Trial trial = new Trial(scenario, 0);
        List<Outcome> outcomes = new ArrayList<>();
        for (int day = 1; day <= scenario.days(); day++) {
            TypeVerdict verdict = trial.publishTo(day);
            Set<String> trials = new HashSet<>();
            for (Fault fault : scenario.faults()) {
                outcomes.addAll(factors(fault, day, verdict, trial));
                if (fault.kind() == Fault.Kind.ENGINE_SWAP && day == fault.fromDay() - 1) {
                    outcomes.add(swap(fault, verdict));
                } else if (fault.kind() == Fault.Kind.KNOWN_ITEM && day == fault.toDay() + RAISED_DAYS) {
                    outcomes.addAll(item(fault, scenario, verdict, trial));
                } else if (fault.kind() == Fault.Kind.TRIAL
                        && trials.add(fault.trial())
                        && day == fault.fromDay() + TRIAL_DAYS - 1) {
                    outcomes.addAll(trial(fault, verdict, trial));
                }
            }
        }
        outcomes.add(new Outcome(Check.NO_HOLD, Share.of(trial.audit().holds() == 0)));
        return outcomes;
    }

    /** The factors of a night are for the next day's flights. */
    private static List<Outcome> factors(Fault fault, int day, TypeVerdict verdict, Trial trial) {
        boolean swap = fault.kind() == Fault.Kind.ENGINE_SWAP;
        int nights = day + 2 - fault.fromDay();
        if (nights < 1
                || !(swap || fault.kind() == Fault.Kind.KNOWN_ITEM)
                || day > Math.max(fault.fromDay(), fault.toDay()) + HOLD_DAYS) {
            return List.of();
        }
        List<Outcome> outcomes = new ArrayList<>();
        for (int tail : swap ? List.of(fault.tail(), (int) fault.size()) : List.of(fault.tail())) {
            Factor factor = verdict.tails().get(tail - 1).factor();
            outcomes.add(new Outcome(Check.NO_HOLD_ON_PAPER, Share.of(factor.basis() != Factor.Basis.HELD)));
            double error = factor.biasPct() - trial.truthPct(tail, day + 1);
            if (swap && nights <= SWAP_NIGHTS) {
                outcomes.add(new Outcome(Check.SWAP_FACTORS, Share.of(error >= -FACTOR_TOLERANCE_PCT)));
            }
            if (swap && nights == SWAP_NIGHTS) {
                outcomes.add(new Outcome(Check.SWAP_SETTLED, Share.of(error <= FACTOR_TOLERANCE_PCT)));
            }
        }
        return outcomes;
    }

    private static Outcome swap(Fault swap, TypeVerdict verdict) {
        TailVerdict from = verdict.tails().get(swap.tail() - 1);
        TailVerdict to = verdict.tails().get((int) swap.size() - 1);
        boolean moved =
                from.recommendations().stream().noneMatch(each -> each.status().isActive())
                        && to.recommendations().stream()
                                .anyMatch(each -> each.status() == Recommendation.Status.OPEN
                                        && each.handling().movedFrom() != null);
        return new Outcome(Check.SWAP_FINDING, Share.of(moved));
    }

    private static List<Outcome> item(Fault item, Scenario scenario, TypeVerdict verdict, Trial trial) {
        TailVerdict tail = verdict.tails().get(item.tail() - 1);
        boolean stays = scenario.faults().stream()
                .anyMatch(other -> other.tail() == item.tail() && other.kind() == Fault.Kind.DRAG_STEP);
        List<Recommendation> raised = tail.recommendations().stream()
                .filter(each -> each.cause() == Recommendation.Cause.AIRFRAME)
                .toList();
        Predicate<Recommendation> rightly = each -> stays && each.raised().isAfter(trial.date(item.toDay()));
        return List.of(
                new Outcome(Check.ITEM_QUIET, Share.of(raised.stream().allMatch(rightly))),
                new Outcome(
                        Check.ITEM_COVERED,
                        Share.covering(
                                Estimate.ofNullable(tail.items().get(0).measured()),
                                trial.trueChangePct(item, item.toDay()))),
                new Outcome(
                        Check.ITEM_STAYS,
                        stays
                                ? Share.of(
                                        raised.stream().anyMatch(each -> each.status() == Recommendation.Status.OPEN))
                                : Share.NONE));
    }

    private static List<Outcome> trial(Fault first, TypeVerdict verdict, Trial trial) {
        TrialResult result = TrialResult.of(List.of(verdict), trial.logged(), verdict.date()).stream()
                .filter(each -> each.name().equals(first.trial()))
                .findFirst()
                .orElseThrow();
        return first.size() == 0
                ? List.of(new Outcome(Check.PLACEBO, Share.of(result.verdict() == TrialResult.Verdict.NOT_SHOWN)))
                : List.of(
                        new Outcome(Check.TRIAL_SAVES, Share.of(result.verdict() == TrialResult.Verdict.SAVES)),
                        new Outcome(
                                Check.TRIAL_COVERED,
                                Share.covering(Estimate.ofNullable(result.change()), trial.trueChangePct(first))));
    }
}
