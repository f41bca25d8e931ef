package dev.dragwatch.advice;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one tail. Estimates are its present level from the type's fleet baseline, and null where nothing
 * measures them.
 *
 * @param flights accepted, ever
 * @param lastFlight the day of the last accepted flight
 * @param drag the airframe's part of {@code fuel}
 * @param engine the engines' part of {@code fuel}
 * @param engines each engine that can be judged
 * @param yearlyFuelKg the tail's recent utilisation, over a year
 * @param recommendations the active ones and those ended in the last 90 days, oldest first
 * @param factorHistory the latest published factors, oldest first; the last one is in force
 * @param effects of the latest maintenance, oldest first
 */
public record TailVerdict(
        String tail,
        String designator,
        State state,
        int flights,
        @Nullable LocalDate lastFlight,
        @Nullable Estimate fuel,
        @Nullable Estimate drag,
        @Nullable Estimate engine,
        List<EngineLevel> engines,
        double yearlyFuelKg,
        List<Trend> trends,
        List<Recommendation> recommendations,
        List<Factor> factorHistory,
        List<WorkEffect> effects) {
    public TailVerdict {
        engines = List.copyOf(engines);
        trends = List.copyOf(trends);
        recommendations = List.copyOf(recommendations);
        factorHistory = List.copyOf(factorHistory);
        effects = List.copyOf(effects);
    }

    /** A tail's state in one word. */
    public enum State {
        /** No accepted flight yet. */
        NO_DATA,
        /** Too few flights for a baseline. */
        LEARNING,
        NORMAL,
        /** A rise that is not yet certain enough, or large enough, to raise. */
        WATCH,
        /** A recommendation is open. */
        ALERT,
        /** Work was logged, and the flights since have yet to show its effect. */
        VERIFYING,
        /** No accepted flight lately. */
        SILENT
    }

    /** One engine against the fleet's, in percent of its own fuel flow. */
    public record EngineLevel(int position, Estimate level) {}

    /** The factor in force. */
    public Factor factor() {
        return factorHistory.get(factorHistory.size() - 1);
    }

    /** How the factor in force differs from the one at the end of {@code day}, if it does. */
    public Optional<FactorChange> factorChangeSince(LocalDate day) {
        Factor now = factor();
        Factor before = factorHistory.stream()
                .filter(each -> !each.effective().isAfter(day))
                .reduce((older, newer) -> newer)
                .orElse(null);
        boolean same = before == null
                ? now.basis() == Factor.Basis.DEFAULT_NO_FLIGHTS
                : before.dragPct() == now.dragPct() && before.fuelFlowPct() == now.fuelFlowPct();
        return same ? Optional.empty() : Optional.of(new FactorChange(tail, designator, before, now));
    }
}
