package dev.dragwatch.monitor;

import dev.dragwatch.advice.CostSettings;
import dev.dragwatch.advice.Fouling;
import dev.dragwatch.advice.Recommendation.YearlyCost;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.fleet.MaintenanceEvent.Kind;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.estimate.WorkEffect;
import dev.dragwatch.performance.filter.Measure;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * What maintenance has given back over the fleet, and the washes that would pay for themselves.
 *
 * @param jobs by tail, and then oldest first
 * @param means one for each kind of job that was done alone
 */
public record FleetWork(List<Job> jobs, List<Mean> means, List<Wash> washes, CostSettings costs) {
    private static final int FEWEST_WASHES = 5;
    /** In standard errors. The mean is looked at every night, so two would pass by chance sooner or later. */
    private static final double PROVEN = 3.3;

    private static final double YEAR_DAYS = 365.25;

    /** One job. {@code yearly} is what it saves for as long as the gain lasts. */
    public record Job(TailVerdict tail, WorkEffect effect, YearlyCost yearly) {}

    /** The mean of one kind of job, and what that saves a tail of their mean utilisation. */
    public record Mean(Kind kind, int jobs, Measure recovery, YearlyCost yearly) {}

    /** A wash that is advised, the fuel that it should give back, and the days in which that pays for it. */
    public record Wash(TailVerdict tail, Kind kind, double cost, double recoveryPct, long paybackDays) {}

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
        List<Wash> washes = Stream.of(Kind.WASH, Kind.ENGINE_WASH)
                .flatMap(kind -> washes(kind, jobs, tails, costs))
                .sorted(Comparator.comparingLong(Wash::paybackDays))
                .toList();
        return new FleetWork(jobs, means, washes, costs);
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

    /** None until the fleet's own washes of that kind have shown that they work. */
    private static Stream<Wash> washes(Kind kind, List<Job> jobs, List<TailVerdict> tails, CostSettings costs) {
        List<Measure> gains = jobs.stream()
                .map(Job::effect)
                .filter(effect -> effect.work().kind() == kind && !effect.shared())
                .map(WorkEffect::inOwnFlow)
                .toList();
        if (gains.size() < FEWEST_WASHES || !(mean(gains).z() > PROVEN)) {
            return Stream.empty();
        }
        Measure usual = mean(gains);
        double interval = daysBetweenWashes(kind, tails);
        return tails.stream()
                .filter(tail -> tail.state() != TailVerdict.State.RETIRED && tail.state() != TailVerdict.State.SILENT)
                .flatMap(tail -> tail.fouling().stream()
                        .filter(fouling -> fouling.wash() == kind)
                        .flatMap(fouling -> wash(tail, fouling, usual, interval, costs).stream()));
    }

    /**
     * A tail's dirt is what the fleet gathers in as many days, or its own drift if that is more. A wash gives
     * that back, and no more than the fleet's washes have. The dirt then returns as fast as it came,
     * so on average half the gain is saved, for as many days as it took to come.
     */
    private static Optional<Wash> wash(
            TailVerdict tail, Fouling fouling, Measure usual, double interval, CostSettings costs) {
        double cost = fouling.units() * (fouling.wash() == Kind.WASH ? costs.washCost() : costs.engineWashCost());
        double dirt = Math.max(usual.value() * fouling.days() / interval, fouling.rise());
        double gain = Math.min(dirt, usual.value());
        double lastsDays = fouling.days() * gain / dirt;
        double daily = costs.of(tail.yearlyFuelKg(fouling.wash()) * gain).cost() / YEAR_DAYS;
        double share = 2 * cost / (daily * lastsDays);
        return dirt > 0 && share <= 1
                ? Optional.of(new Wash(tail, fouling.wash(), cost, Estimate.percent(gain), (long)
                        Math.ceil(lastsDays * (1 - Math.sqrt(1 - share)))))
                : Optional.empty();
    }

    /** The mean, and infinite until a tail has been washed twice. */
    private static double daysBetweenWashes(Kind kind, List<TailVerdict> tails) {
        return tails.stream()
                .map(tail -> tail.effects().stream()
                        .map(WorkEffect::work)
                        .filter(work -> work.kind() == kind)
                        .map(MaintenanceEvent::date)
                        .toList())
                .flatMapToLong(days -> IntStream.range(1, days.size())
                        .mapToLong(i -> ChronoUnit.DAYS.between(days.get(i - 1), days.get(i))))
                .average()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static YearlyCost saved(Measure recovery, double yearlyFuelKg, CostSettings costs) {
        return costs.of(yearlyFuelKg * Estimate.saving(recovery).pct() / 100);
    }
}
