package dev.dragwatch.factors;

import dev.dragwatch.factors.Factor.Basis;
import dev.dragwatch.fleet.FactorDecision;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.input.Fingerprint;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Stands between a tail's estimate and the fuel system, and holds a fall that nothing explains, whatever its cause. */
public record FactorGuard(FactorKeeper.Policy policy, LocalDate date) {
    /**
     * What the guard knows of one tail.
     *
     * @param proposals oldest first, and never empty
     * @param sisters the median of its sisters' levels on a date, or NaN
     * @param isFaulty whether it had a finding on a date
     */
    public record Tail(
            List<Proposal> proposals,
            double anchorPct,
            ToDoubleFunction<LocalDate> sisters,
            Predicate<LocalDate> isFaulty,
            List<MaintenanceEvent> events,
            List<FactorDecision> decisions,
            @Nullable LocalDate firstLoadSheet) {}

    /**
     * A tail's healthy level when its factor was last published. The flights behind that may have been read again since,
     * and then show no fall of their own.
     *
     * @param inputs a digest of all that may rightly move the level
     */
    public record Memory(double levelPct, String inputs) {}

    /**
     * The factor to publish, and what to remember with it.
     *
     * @param holds how many holds the proposals have had
     */
    public record Ruling(Factor factor, @Nullable Memory memory, int holds) {}

    /**
     * Rules on a tail's latest proposal.
     *
     * @param inputs changes with its anchor, its variant and its load sheets
     * @param live the factor that the fuel system has
     */
    public Ruling rule(Tail tail, String inputs, @Nullable Memory remembered, @Nullable Factor live) {
        HealthyLevel healthy = new HealthyLevel(policy.settings(), tail, date);
        Proposal latest = tail.proposals().get(tail.proposals().size() - 1);
        String digest = Fingerprint.of(inputs + healthy.explanations());
        double before = remembered != null && remembered.inputs().equals(digest) ? remembered.levelPct() : Double.NaN;
        double level = Double.isNaN(healthy.level()) || before > healthy.level() ? before : healthy.level();
        HealthyLevel.Hold hold = healthy.hold();
        if (hold == null && before - latest.levelPct() > policy.settings().largestFallPct()) {
            hold = new HealthyLevel.Hold(
                    live != null && live.basis() == Basis.HELD ? live.effective() : date,
                    HealthyLevel.reason(before - latest.levelPct()));
        }
        Factor factor = hold != null
                ? held(latest.factor(), hold, safe(healthy.hold() == null ? null : healthy.passed(), level, live))
                : accepted(latest.factor(), healthy.accepted());
        for (FactorDecision decision : tail.decisions()) {
            factor = decision.kind() == FactorDecision.Kind.OVERRIDE
                            && !decision.date().isAfter(date)
                    ? overridden(factor, decision)
                    : factor;
        }
        return new Ruling(factor, Double.isNaN(level) ? null : new Memory(level, digest), healthy.holds());
    }

    /** The live factor, unless it was set by hand or is itself too low. Then the last that passed, or the default. */
    private Factor safe(@Nullable Proposal passed, double healthy, @Nullable Factor live) {
        Factor fallback = FactorKeeper.fallback(policy, date);
        double lowest = Double.isNaN(healthy)
                ? fallback.biasPct()
                : healthy + policy.anchor().totalPct() - policy.settings().largestFallPct();
        if (live != null && live.basis() != Basis.OVERRIDE && live.biasPct() >= lowest) {
            return live;
        }
        if (passed != null) {
            return passed.factor();
        }
        return fallback.biasPct() >= lowest
                ? fallback
                : Factor.of((long) Math.ceil(10 * (healthy + policy.anchor().totalPct())), 0, date, 0, Basis.HELD, "");
    }

    private static Factor held(Factor proposed, HealthyLevel.Hold hold, Factor kept) {
        String warning = String.format(
                Locale.ROOT,
                "Held: the flights give %+.1f %%, which is %s. Check its weights and flow meters, then log the work or accept it in factor-decisions.csv.",
                proposed.biasPct(),
                hold.reason());
        return new Factor(
                kept.dragPct(),
                kept.fuelFlowPct(),
                kept.biasPct(),
                hold.since(),
                kept.flights(),
                Basis.HELD,
                warning,
                proposed.evidence());
    }

    private static Factor accepted(Factor factor, @Nullable FactorDecision decision) {
        return decision == null
                ? factor
                : new Factor(
                        factor.dragPct(),
                        factor.fuelFlowPct(),
                        factor.biasPct(),
                        decision.date(),
                        factor.flights(),
                        factor.basis(),
                        factor.warning(),
                        factor.evidence() + " It was held, and accepted in factor-decisions.csv on " + decision.date()
                                + note(decision));
    }

    private Factor overridden(Factor factor, FactorDecision decision) {
        LocalDate until = decision.until();
        if (until != null && until.isBefore(date)) {
            return factor.effective().isAfter(until)
                    ? factor
                    : new Factor(
                            factor.dragPct(),
                            factor.fuelFlowPct(),
                            factor.biasPct(),
                            until.plusDays(1),
                            factor.flights(),
                            factor.basis(),
                            factor.warning(),
                            factor.evidence());
        }
        Factor set = Factor.of(
                Math.round(10 * Objects.requireNonNull(decision.biasPct())),
                Math.round(10 * policy.anchor().fuelFlowPct()),
                decision.date(),
                factor.flights(),
                Basis.OVERRIDE,
                "");
        return new Factor(
                set.dragPct(),
                set.fuelFlowPct(),
                set.biasPct(),
                set.effective(),
                set.flights(),
                set.basis(),
                "",
                "Overridden in factor-decisions.csv from " + decision.date() + (until == null ? "" : " until " + until)
                        + note(decision));
    }

    private static String note(FactorDecision decision) {
        return decision.note().isEmpty() ? "." : ": " + decision.note();
    }
}
