package dev.dragwatch.monitor;

import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.advice.Savings;
import dev.dragwatch.advice.Trend;
import dev.dragwatch.factors.Factor;
import dev.dragwatch.factors.FactorCourse;
import dev.dragwatch.factors.phases.TailPhases;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.estimate.Fouling;
import dev.dragwatch.performance.estimate.ItemPenalty;
import dev.dragwatch.performance.estimate.LevelParts;
import dev.dragwatch.performance.estimate.TrialEffect;
import dev.dragwatch.performance.estimate.WorkEffect;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one tail. Estimates are its present level from the type's fleet baseline, and null where nothing
 * measures them.
 *
 * @param flights that have counted, ever
 * @param lastFlight the day of the last accepted flight
 * @param drag the airframe's part of {@code fuel}
 * @param engine the engines' part of {@code fuel}
 * @param engines each engine that can be judged
 * @param yearlyFuelKg the tail's recent utilisation, over a year
 * @param recommendations the active ones and those ended in the last 90 days, oldest first
 * @param course the latest factors that its flights gave
 * @param factor the one in force, once it has passed the gate
 * @param effects of the latest maintenance, oldest first
 * @param rising whether a rise in its fuel is more likely than not, though not yet likely enough to accept
 */
public record TailVerdict(
        String tail,
        String designator,
        String variant,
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
        FactorCourse course,
        Factor factor,
        List<WorkEffect> effects,
        List<Fouling> fouling,
        List<TrialEffect> trials,
        List<ItemPenalty> items,
        List<Savings> savings,
        List<TailMonth> months,
        @Nullable LevelParts parts,
        boolean rising,
        TailPhases phases) {
    public TailVerdict {
        engines = List.copyOf(engines);
        trends = List.copyOf(trends);
        recommendations = List.copyOf(recommendations);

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
        SILENT,
        /** It has left the fleet. */
        RETIRED
    }

    /** One engine against the fleet's, in percent of its own fuel flow. */
    public record EngineLevel(int position, Estimate level) {}

    /** Those with a quiet cruise. */
    public int acceptedFlights() {
        return flights - phases.climbsOnly();
    }

    /** The fuel that a kind of work acts on, by the share that it saves in cruise. */
    public double yearlyFuelKg(MaintenanceEvent.Kind work) {
        return yearlyFuelKg * (work.isOnEngines() ? 1 : phases.perDrag());
    }

    public TailVerdict with(List<Recommendation> findings, Factor inForce) {
        return with(findings, inForce, phases, 1);
    }

    public TailVerdict with(Factor inForce, TailPhases others) {
        return with(recommendations, inForce, others, 1);
    }

    /** With its costs and savings on this many times the flying that was recorded. */
    public TailVerdict times(double flying) {
        return with(recommendations.stream().map(each -> each.times(flying)).toList(), factor, phases, flying);
    }

    private TailVerdict with(List<Recommendation> findings, Factor inForce, TailPhases others, double flying) {
        return new TailVerdict(
                tail,
                designator,
                variant,
                state == State.WATCH && findings.stream().anyMatch(each -> each.status() == Recommendation.Status.OPEN)
                        ? State.ALERT
                        : state,
                flights,
                lastFlight,
                fuel,
                drag,
                engine,
                engines,
                flying * yearlyFuelKg,
                trends,
                findings,
                course,
                inForce,
                effects,
                fouling,
                trials,
                items,
                savings.stream().map(month -> month.times(flying)).toList(),
                months,
                parts,
                rising,
                others);
    }
}
