package dev.dragwatch.monitor;

import dev.dragwatch.advice.CostSettings;
import dev.dragwatch.advice.Recommendation.YearlyCost;
import dev.dragwatch.fleet.MaintenanceEvent.Kind;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.estimate.Fouling;
import dev.dragwatch.performance.estimate.WorkEffect;
import dev.dragwatch.performance.filter.Measure;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * What maintenance has given back over the fleet, and what a wash would.
 *
 * @param jobs by tail, and then oldest first
 * @param upkeep by tail, with the airframe before the engines
 * @param means one for each kind of job that was done alone
 */
public record FleetWork(List<Job> jobs, List<Mean> means, List<WashAdvice> upkeep, CostSettings costs) {
    private static final int FEWEST_WASHES = 5;
    /** In standard errors. The mean is looked at every night, so two would pass by chance sooner or later. */
    private static final double PROVEN = 3.3;

    private static final double YEAR_DAYS = 365.25;

    /** One job. {@code yearly} is what it saves for as long as the gain lasts. */
    public record Job(TailVerdict tail, WorkEffect effect, YearlyCost yearly) {}

    /** The mean of one kind of job, and what that saves a tail of their mean utilisation. */
    public record Mean(Kind kind, int jobs, Measure recovery, YearlyCost yearly) {}

    /** One subfleet's jobs of one kind. */
    private record Washes(String designator, String variant, Kind kind) {
        static Washes of(TailVerdict tail, Kind kind) {
            return new Washes(tail.designator(), tail.variant(), kind);
        }
    }

    public static FleetWork of(List<TailVerdict> tails, CostSettings costs) {
        List<Job> jobs = tails.stream()
                .flatMap(tail -> tail.effects().stream()
                        .map(effect -> new Job(
                                tail,
                                effect,
                                saved(
                                        effect.recovery(),
                                        tail.yearlyFuelKg(effect.work().kind()),
                                        costs))))
                .toList();
        List<Mean> means = jobs.stream()
                .filter(job -> !job.effect().shared())
                .collect(Collectors.groupingBy(job -> job.effect().work().kind(), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(alike -> mean(alike, costs))
                .toList();
        Set<Washes> proven = jobs.stream()
                .filter(job -> !job.effect().shared())
                .collect(Collectors.groupingBy(
                        job -> Washes.of(job.tail(), job.effect().work().kind()),
                        Collectors.mapping(job -> job.effect().inOwnFlow(), Collectors.toList())))
                .entrySet()
                .stream()
                .filter(each -> each.getValue().size() >= FEWEST_WASHES
                        && mean(each.getValue()).z() > PROVEN)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        List<WashAdvice> upkeep = tails.stream()
                .flatMap(tail -> tail.fouling().stream()
                        .map(fouling -> advice(tail, fouling, costs, proven.contains(Washes.of(tail, fouling.wash())))))
                .toList();
        return new FleetWork(jobs, means, upkeep, costs);
    }

    private static WashAdvice advice(TailVerdict tail, Fouling fouling, CostSettings costs, boolean measured) {
        return new WashAdvice(
                tail,
                fouling,
                fouling.engine() == 0 ? costs.washCost() : costs.engineWashCost(),
                costs.of(tail.yearlyFuelKg(fouling.wash())).cost() / YEAR_DAYS,
                measured);
    }

    /** Those that are due, and that do not rest on the model's prior. The quickest to pay come first. */
    public List<WashAdvice> washes() {
        return upkeep.stream()
                .filter(wash -> wash.measured() && wash.outcome() == WashAdvice.Outcome.WASH_NOW)
                .sorted(Comparator.comparingLong(wash -> wash.paybackDays().orElseThrow()))
                .toList();
    }

    private static Mean mean(List<Job> alike, CostSettings costs) {
        Measure mean = mean(alike.stream().map(job -> job.effect().recovery()).toList());
        double fuel = alike.stream()
                .mapToDouble(job -> job.tail().yearlyFuelKg(job.effect().work().kind()))
                .average()
                .orElseThrow();
        return new Mean(alike.get(0).effect().work().kind(), alike.size(), mean, saved(mean, fuel, costs));
    }

    /** Jobs differ, so the error is that of their scatter, unless their own errors give more. */
    private static Measure mean(List<Measure> recoveries) {
        int count = recoveries.size();
        Measure mean = recoveries.stream().reduce(Measure::plus).orElseThrow().times(1.0 / count);
        if (count <= 2) {
            return mean;
        }
        double scatter = Math.sqrt(StatUtils.variance(
                        recoveries.stream().mapToDouble(Measure::value).toArray())
                / count);
        double student = new TDistribution(count - 1).inverseCumulativeProbability(0.975) / Estimate.NORMAL_95;
        return new Measure(mean.value(), Math.max(mean.error(), student * scatter));
    }

    private static YearlyCost saved(Measure recovery, double yearlyFuelKg, CostSettings costs) {
        return costs.of(yearlyFuelKg * Estimate.saving(recovery).pct() / 100);
    }
}
