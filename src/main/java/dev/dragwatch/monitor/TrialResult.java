package dev.dragwatch.monitor;

import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.estimate.TrialEffect;
import dev.dragwatch.performance.filter.Measure;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a trial's work did to the fuel, over all its tails.
 *
 * @param tails in the fleet's order
 * @param change null until some tail has flown enough before and after its work
 * @param untreated the tails of the same types that flew over the same days without the work
 * @param moreDays after which it should be settled; 0 if it is, and NaN where days alone cannot settle it
 */
public record TrialResult(
        String name, List<Treated> tails, @Nullable Measure change, int untreated, double moreDays) {
    /** What the season and the fleet's fuel may do to all tails alike, as a standard deviation. It counts only where no tail is left to show it. */
    private static final double SEASON = 0.004;
    /** The error that grows with an effect. Work acts differently at each weight and speed, and the fleet's states take up a little of what several tails share. */
    private static final double OWN_SHARE = 0.05;

    /** A trial is settled once its interval is narrower than its effect, or than this. */
    private static final double NEGLIGIBLE = 0.002;

    private static final int MOST_DAYS = 365;

    /** What the interval says. */
    public enum Verdict {
        SAVES,
        COSTS,
        NOT_SHOWN;

        public static Verdict of(@Nullable Measure change) {
            return change == null || !(Math.abs(change.z()) > Estimate.NORMAL_95)
                    ? NOT_SHOWN
                    : change.value() < 0 ? SAVES : COSTS;
        }
    }

    /** One tail, the first work that it had in the trial, and the effects of all that work that have been measured. */
    public record Treated(TailVerdict tail, MaintenanceEvent first, List<TrialEffect> effects) {
        public @Nullable Measure change() {
            return effects.isEmpty() ? null : weighted(effects, TrialEffect::change);
        }

        public int flights() {
            return effects.stream().mapToInt(TrialEffect::flights).max().orElse(0);
        }
    }

    /** One for each name among the events up to a date, whatever its case. */
    public static List<TrialResult> of(List<TypeVerdict> types, List<MaintenanceEvent> events, LocalDate date) {
        return events.stream()
                .filter(event -> !event.trial().isEmpty()
                        && !event.isOffWing()
                        && !event.date().isAfter(date))
                .sorted(Comparator.comparing(MaintenanceEvent::time))
                .collect(Collectors.groupingBy(
                        MaintenanceEvent::trial,
                        () -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER),
                        Collectors.toList()))
                .values()
                .stream()
                .map(work -> one(types, work, date))
                .toList();
    }

    public Verdict verdict() {
        return Verdict.of(change);
    }

    public int flights() {
        return tails.stream().mapToInt(Treated::flights).sum();
    }

    /** The fuel of a year that its work acts on. */
    public double yearlyFuelKg() {
        return tails.stream()
                .mapToDouble(each -> each.tail.yearlyFuelKg(each.first.kind()))
                .sum();
    }

    private static TrialResult one(List<TypeVerdict> types, List<MaintenanceEvent> work, LocalDate date) {
        String name = work.get(0).trial();
        LocalDate began = work.get(0).date();
        List<Treated> tails = new ArrayList<>();
        int untreated = 0;
        for (TypeVerdict type : types) {
            int before = tails.size();
            int others = 0;
            for (TailVerdict tail : type.tails()) {
                Optional<MaintenanceEvent> first = work.stream()
                        .filter(event -> event.tail().equals(tail.tail()))
                        .findFirst();
                first.ifPresent(event -> tails.add(new Treated(
                        tail,
                        event,
                        tail.trials().stream()
                                .filter(effect -> effect.work().trial().equalsIgnoreCase(name))
                                .toList())));
                others += first.isEmpty()
                                && tail.lastFlight() != null
                                && tail.lastFlight().isAfter(began)
                        ? 1
                        : 0;
            }
            untreated += tails.size() > before ? others : 0;
        }
        List<TrialEffect> effects =
                tails.stream().flatMap(each -> each.effects.stream()).toList();
        if (effects.isEmpty()) {
            return new TrialResult(name, tails, null, untreated, Double.NaN);
        }
        // The model takes the tails to be independent. But they are all compared with the same untreated ones, whose
        // error is as that of so many treated tails.
        double shared = untreated == 0
                ? 0
                : (double) tails.stream()
                                .filter(each -> !each.effects.isEmpty())
                                .count()
                        / untreated;
        Measure mean = weighted(effects, TrialEffect::change);
        Measure change = new Measure(mean.value(), mean.error() * Math.sqrt(1 + shared))
                .plus(new Measure(0, untreated == 0 ? SEASON : 0))
                .plus(new Measure(0, OWN_SHARE * Math.abs(mean.value())));
        double scatter = Math.min(
                        mean.error(),
                        weighted(effects, effect -> new Measure(0, effect.scatter()))
                                .error())
                * Math.sqrt(1 + shared);
        double days = effects.stream()
                .mapToLong(effect -> ChronoUnit.DAYS.between(effect.work().date(), date))
                .average()
                .orElseThrow();
        return new TrialResult(name, tails, change, untreated, moreDays(change, scatter, days));
    }

    /** Only the part of the variance that comes from the flights' scatter shrinks, in proportion to the days. */
    private static double moreDays(Measure change, double scatter, double days) {
        double wanted = Math.pow(Math.max(NEGLIGIBLE, Math.abs(change.value())) / Estimate.NORMAL_95, 2);
        double excess = change.error() * change.error() - wanted;
        double more = excess <= 0 ? 0 : Math.ceil(days * excess / (scatter * scatter - excess));
        return more >= 0 && more <= MOST_DAYS ? more : Double.NaN;
    }

    /** The mean of something of each effect, weighted by how well that effect is known. */
    private static Measure weighted(List<TrialEffect> effects, Function<TrialEffect, Measure> part) {
        ToDoubleFunction<TrialEffect> weight =
                effect -> Math.pow(effect.change().error(), -2);
        double total = effects.stream().mapToDouble(weight).sum();
        return effects.stream()
                .map(effect -> part.apply(effect).times(weight.applyAsDouble(effect) / total))
                .reduce(Measure::plus)
                .orElseThrow();
    }
}
