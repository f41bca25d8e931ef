package dev.dragwatch.monitor;

import dev.dragwatch.advice.Notice;
import dev.dragwatch.advice.Recommendation;
import java.time.LocalDate;
import java.util.List;

/**
 * The verdicts on one type's tails at the end of a day.
 *
 * @param scatterPct the standard deviation of one normalised flight's fuel, as learned so far
 * @param tails in the order of the list that was asked about
 * @param notices the fleet's and then the routes', each oldest first
 */
public record TypeVerdict(
        String designator, LocalDate date, double scatterPct, List<TailVerdict> tails, List<Notice> notices) {
    public TypeVerdict {
        tails = List.copyOf(tails);
        notices = List.copyOf(notices);
    }

    public List<Recommendation> recommendations() {
        return tails.stream().flatMap(tail -> tail.recommendations().stream()).toList();
    }
}
