package dev.dragwatch.factors;

import dev.dragwatch.factors.Factor.Basis;
import dev.dragwatch.fleet.FactorDecision;
import dev.dragwatch.fleet.FactorDecision.Kind;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What factor-decisions.csv says of one tail on a date. {@code rows} are in order of date. */
record Decisions(List<FactorDecision> rows, LocalDate date) {

    /**
     * The row that lets a factor pass, if one does. A row with a value accepts all that is no lower, for as long as a level
     * is trusted. One without accepts what was held on its date, and no further fall.
     *
     * @param past the tail's audit, oldest first
     * @param lastPublished the latest date for which the home is known to have published
     */
    @Nullable
    FactorDecision accepting(
            Factor proposed, List<PublishedFactor> past, LocalDate lastPublished, double largestFallPct) {
        return due(Kind.ACCEPT)
                .filter(row -> {
                    Double lowest = row.biasPct();
                    if (lowest != null) {
                        return proposed.biasPct() >= lowest
                                && !date.isAfter(Objects.requireNonNullElse(
                                        row.until(), row.date().plusDays(TrustedLevel.DAYS)));
                    }
                    PublishedFactor hold = row.date().isAfter(lastPublished) ? null : holdOn(row.date(), past);
                    if (hold == null) {
                        return row.date().isAfter(lastPublished) || row.date().equals(date);
                    }
                    FactorParts held = Objects.requireNonNullElse(hold.heldBack(), proposed.parts());
                    return held.minus(proposed.parts()).largest() <= largestFallPct;
                })
                .reduce((older, newer) -> newer)
                .orElse(null);
    }

    /** The audit's row on a day, if that was a hold which has lasted since. */
    private static @Nullable PublishedFactor holdOn(LocalDate day, List<PublishedFactor> past) {
        for (int i = past.size() - 1; i >= 0 && past.get(i).is(Basis.HELD); i--) {
            if (!past.get(i).date().isAfter(day)) {
                return past.get(i);
            }
        }
        return null;
    }

    /** The override in force. */
    @Nullable
    FactorDecision override() {
        return due(Kind.OVERRIDE)
                .filter(row -> row.until() == null || !row.until().isBefore(date))
                .reduce((older, newer) -> newer)
                .orElse(null);
    }

    /** The day after the last override ended, or else the earliest date. */
    LocalDate freeSince() {
        return due(Kind.OVERRIDE)
                .map(FactorDecision::until)
                .filter(Objects::nonNull)
                .map(until -> until.plusDays(1))
                .max(Comparator.naturalOrder())
                .orElse(LocalDate.MIN);
    }

    /** Whether an override that was published has neither its row nor a successor. */
    boolean isWithdrawn(Factor published) {
        return override() == null
                && due(Kind.OVERRIDE).noneMatch(row -> !row.date().isBefore(published.effective()));
    }

    private Stream<FactorDecision> due(Kind kind) {
        return rows.stream().filter(row -> row.kind() == kind && !row.date().isAfter(date));
    }

    /** The end of a sentence about a row. */
    static String note(FactorDecision row) {
        return row.note().isEmpty() ? "." : ": " + row.note();
    }
}
