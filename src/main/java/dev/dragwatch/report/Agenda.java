package dev.dragwatch.report;

import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.advice.Recommendation.Status;
import dev.dragwatch.factors.Factor;
import dev.dragwatch.monitor.TailVerdict;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** A night's recommendations, sorted by what a planner should see first. */
public record Agenda(LocalDate date, List<TailVerdict> tails, List<Item> active, List<Item> verified) {
    /** A recommendation is new for a week, so that one raised on a day off is not missed. */
    public static final int NEW_DAYS = 7;

    /** A recommendation and its aircraft. */
    public record Item(TailVerdict tail, Recommendation finding) {
        double yearlyFuelKg() {
            Recommendation.YearlyCost yearly = finding.yearly();
            return yearly == null ? 0 : yearly.fuelKg();
        }
    }

    public static Agenda of(LocalDate date, List<TailVerdict> tails) {
        List<Item> all = tails.stream()
                .flatMap(tail -> tail.recommendations().stream().map(finding -> new Item(tail, finding)))
                .toList();
        Comparator<Item> urgency = Comparator.<Item, Boolean>comparing(
                        item -> item.finding().isDeferred())
                .thenComparing(item -> item.finding().status())
                .thenComparing(item -> item.finding().handling().failedRepair() == null)
                .thenComparing(item -> item.finding().priority())
                .thenComparing(item -> !item.finding().raised().equals(date))
                .thenComparingDouble(item -> -item.yearlyFuelKg());
        Comparator<Item> latest = Comparator.<Item, LocalDate>comparing(
                        item -> Objects.requireNonNullElse(item.finding().ended(), date))
                .reversed();
        return new Agenda(
                date,
                tails,
                all.stream()
                        .filter(item -> item.finding().status().isActive())
                        .sorted(urgency)
                        .toList(),
                all.stream()
                        .filter(item -> item.finding().status() == Status.VERIFIED)
                        .sorted(latest)
                        .toList());
    }

    public static boolean isJudged(TailVerdict tail) {
        return tail.state() != TailVerdict.State.NO_DATA && tail.state() != TailVerdict.State.LEARNING;
    }

    /** The active ones that are not deferred. */
    public List<Item> due() {
        return active.stream().filter(item -> !item.finding().isDeferred()).toList();
    }

    public boolean isNew(Recommendation finding) {
        return finding.status() == Status.OPEN && finding.raised().isAfter(date.minusDays(NEW_DAYS));
    }

    public long count(Predicate<Recommendation> which) {
        return active.stream().map(Item::finding).filter(which).count();
    }

    /** Whatever its state: a tail that is learning, or has an alert, can stop sending files too. */
    public static boolean isSilent(TailVerdict tail) {
        return tail.state() == TailVerdict.State.SILENT
                || (tail.state() != TailVerdict.State.RETIRED
                        && tail.factor().basis() == Factor.Basis.DEFAULT_NO_RECENT_FLIGHTS);
    }

    public List<TailVerdict> silent() {
        return tails.stream().filter(Agenda::isSilent).toList();
    }
}
