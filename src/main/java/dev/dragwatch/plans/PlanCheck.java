package dev.dragwatch.plans;

import dev.dragwatch.fleet.LoggedFlight;
import dev.dragwatch.fleet.SheetAssignment;
import dev.dragwatch.fleet.Subfleet;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.filter.Measure;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * What the flight log of the last 90 days says of one subfleet.
 *
 * @param subfleet null for the tails that fleet.csv does not list
 * @param anchor where the fleet's baseline lies in the planning model; null where the log cannot say
 * @param logged its flights, of which {@code recorded} have a recording
 * @param flying for each tail, its logged fuel over its recorded fuel, where that is more
 */
public record PlanCheck(
        @Nullable Subfleet subfleet,
        OverPlan all,
        List<OverPlan> tails,
        @Nullable Estimate anchor,
        int logged,
        int recorded,
        Map<String, Double> flying) {

    public static final int DAYS = 90;

    /** A log cannot know how far the whole trip differs from the cruise, or what the planned routes lack. Nor can it know each tail's tank gauges. */
    private static final double TRIP_ERROR = 0.005;

    private static final double GAUGES_ERROR = 0.005;

    private static final int FEWEST_FOR_A_SPREAD = 3;

    /** A recording's start, its fuel from take-off to landing or else NaN, and all its fuel. */
    public record Recorded(long startMillis, double tripFuel, double fuelBurnt) {}

    /**
     * One tail's last 90 days.
     *
     * @param levelPct its mean level from the fleet's baseline; NaN for one that sends no recordings
     */
    public record TailLog(String tail, List<LoggedFlight> logged, List<Recorded> recorded, double levelPct) {}

    /** Standard deviations of the tails' planning errors, in points: with the factors that were used, with none, and with today's. */
    public record Worth(double usedPct, double nonePct, double todayPct) {}

    /** Each tail has a logged flight. */
    public static PlanCheck of(@Nullable Subfleet subfleet, List<TailLog> logs) {
        List<LoggedFlight> flights = new ArrayList<>();
        Map<String, Double> flying = new HashMap<>();
        int recorded = 0;
        for (TailLog log : logs) {
            NavigableMap<Long, Recorded> starts = new TreeMap<>();
            log.recorded.forEach(each -> starts.put(each.startMillis, each));
            Map<Long, Recorded> matched = new HashMap<>();
            SheetAssignment.of(
                            starts.navigableKeySet(),
                            log.logged.stream()
                                    .map(each -> each.departure().toEpochMilli())
                                    .collect(Collectors.toCollection(TreeSet::new)))
                    .forEach((start, departure) -> matched.put(departure, starts.get(start)));
            recorded += matched.size();
            double loggedFuel = 0;
            for (LoggedFlight flight : log.logged) {
                Recorded own = matched.get(flight.departure().toEpochMilli());
                LoggedFlight filled = own != null && Double.isNaN(flight.fuel()) ? flight.with(own.tripFuel) : flight;
                flights.add(filled);
                loggedFuel += Double.isNaN(filled.fuel()) ? filled.plannedFuel() : filled.fuel();
            }
            flying.put(log.tail, Math.max(1, loggedFuel / recordedFuel(log, matched.values())));
        }
        flying.values().removeIf(ratio -> !Double.isFinite(ratio));

        PlanFit fit = new PlanFit(flights);
        Map<String, PlanFit.Fitted> fitted = fit.tails();
        List<OverPlan> tails = logs.stream()
                .map(log -> Optional.ofNullable(fitted.get(log.tail))
                        .map(own -> OverPlan.of(log.tail, own.flights(), own.over(), own.bias(), log.levelPct))
                        .orElse(new OverPlan(log.tail, 0, null, Double.NaN, log.levelPct)))
                .toList();
        int counted = tails.stream().mapToInt(OverPlan::flights).sum();
        double bias = fitted.values().stream()
                        .mapToDouble(own -> own.flights() * own.bias())
                        .sum()
                / counted;
        return new PlanCheck(
                subfleet,
                OverPlan.of("", counted, fit.over(), bias, Double.NaN),
                tails,
                anchor(logs, fitted, fit.over().error()),
                flights.size(),
                recorded,
                flying);
    }

    /** Over the time that the log covers, matched or not, since a recording's clock may be wrong. */
    private static double recordedFuel(TailLog log, Collection<Recorded> matched) {
        LongSummaryStatistics span = LongStream.concat(
                        log.logged.stream().mapToLong(each -> each.departure().toEpochMilli()),
                        matched.stream().mapToLong(Recorded::startMillis))
                .summaryStatistics();
        return log.recorded.stream()
                .filter(each -> each.startMillis >= span.getMin() && each.startMillis <= span.getMax())
                .mapToDouble(each -> Double.isNaN(each.tripFuel) ? each.fuelBurnt : each.tripFuel)
                .sum();
    }

    /** The mean of what each tail needed, less its level. */
    private static @Nullable Estimate anchor(List<TailLog> logs, Map<String, PlanFit.Fitted> fitted, double error) {
        double sum = 0;
        int flights = 0;
        int tails = 0;
        for (TailLog log : logs) {
            PlanFit.Fitted own = fitted.get(log.tail);
            double baseline =
                    own == null ? Double.NaN : own.over().value() + own.bias() - Math.log1p(log.levelPct / 100);
            if (own != null && !Double.isNaN(baseline)) {
                sum += own.flights() * baseline;
                flights += own.flights();
                tails++;
            }
        }
        return flights < OverPlan.FEWEST_FLIGHTS
                ? null
                : Estimate.of(new Measure(sum / flights, error)
                        .plus(new Measure(0, TRIP_ERROR))
                        .plus(new Measure(0, GAUGES_ERROR / Math.sqrt(tails))));
    }

    /** Empty with too few tails whose plans' factors are known. {@code today} gives a tail's factor, less what the tail has changed by since the flights. */
    public Optional<Worth> worth(ToDoubleFunction<OverPlan> today) {
        List<OverPlan> known =
                tails.stream().filter(tail -> !Double.isNaN(tail.neededPct())).toList();
        ToDoubleFunction<ToDoubleFunction<OverPlan>> spread = factor -> Math.sqrt(StatUtils.variance(known.stream()
                .mapToDouble(tail -> tail.neededPct() - factor.applyAsDouble(tail))
                .toArray()));
        return subfleet == null || known.size() < FEWEST_FOR_A_SPREAD
                ? Optional.empty()
                : Optional.of(new Worth(
                        spread.applyAsDouble(OverPlan::plannedBiasPct),
                        spread.applyAsDouble(tail -> 0),
                        spread.applyAsDouble(today)));
    }
}
