package dev.dragwatch.advice;

import java.time.LocalDate;
import java.util.List;

/**
 * The verdicts on one type's tails at the end of a day.
 *
 * @param scatterPct the standard deviation of one normalised flight's fuel, as learned so far
 * @param tails in the order of the list that was asked about
 */
public record TypeVerdict(String designator, LocalDate date, double scatterPct, List<TailVerdict> tails) {
    public TypeVerdict {
        tails = List.copyOf(tails);
    }

    public List<Recommendation> recommendations() {
        return tails.stream().flatMap(tail -> tail.recommendations().stream()).toList();
    }

    /** The factors that changed on this date. */
    public List<FactorChange> factorChanges() {
        return factorChangesSince(date.minusDays(1));
    }

    /** The factors that differ from those at the end of {@code day}, such as the day of the last report. */
    public List<FactorChange> factorChangesSince(LocalDate day) {
        return tails.stream()
                .flatMap(tail -> tail.factorChangeSince(day).stream())
                .toList();
    }
}
