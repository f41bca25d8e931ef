package dev.dragwatch.factors;

import dev.dragwatch.factors.Factor.Basis;
import dev.dragwatch.factors.PublishedFactor.Via;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The level that a tail's next factor may not fall far under: that of the live file, or a higher one of the last 90 days,
 * less what has been explained since.
 *
 * <p>A default is a margin of caution, and an override is a person's word for a time. Neither is a level that the
 * flights are held to, so a tail that comes back from either is compared with its last measured factors.
 *
 * @param measured null for a tail that has had no measured factor
 * @param standing its last row that was a level or a default; null for a tail that has had none
 * @param kept the values that a hold keeps: that row's, or higher ones that a hold has had since
 * @param highestDefault of the last 90 days, while the tail has stood at its default; otherwise null
 * @param confirmed as in {@link PublishedFactor}
 */
public record TrustedLevel(
        @Nullable FactorParts measured,
        @Nullable PublishedFactor standing,
        @Nullable FactorParts kept,
        @Nullable FactorParts highestDefault,
        @Nullable FactorParts confirmed) {

    public static final int DAYS = 90;

    /**
     * Goes through what was published.
     *
     * @param past oldest first
     * @param isWithdrawn whether an override has lost its row, which is no decision to end it
     */
    static TrustedLevel of(
            List<PublishedFactor> past,
            List<ExplainedFall> falls,
            Predicate<PublishedFactor> isWithdrawn,
            LocalDate date) {
        FactorParts level = null;
        PublishedFactor standing = null;
        FactorParts sinceStanding = FactorParts.ZERO;
        FactorParts kept = null;
        FactorParts highestDefault = null;
        FactorParts confirmed = null;
        for (int i = 0; i < past.size(); i++) {
            PublishedFactor row = past.get(i);
            FactorParts values = row.factor().parts();
            FactorParts explained = explainedSince(past.subList(0, i + 1), falls);
            // A hold that the gate did not make by itself keeps a level which no other row may show.
            boolean hold = row.is(Basis.HELD) && row.via() == Via.GATE;
            boolean raised =
                    hold && (i == 0 || !values.equals(past.get(i - 1).factor().parts()));
            boolean isLevel = row.is(Basis.OVERRIDE)
                    ? isWithdrawn.test(row)
                    : !hold && !row.factor().basis().isDefault();
            boolean onDefault = standing == null || standing.factor().basis().isDefault();
            FactorParts ceiling = row.trusted();
            if (level != null && ceiling != null && !hold) {
                level = level.atMost(ceiling.minus(explained));
            }
            if ((isLevel || (raised && !onDefault))
                    && stoodAfter(date.minusDays(DAYS), past.subList(i + 1, past.size()))) {
                FactorParts own = values.minus(hold ? explained.atLeast(sinceStanding) : explained);
                level = level == null || row.via() == Via.EARLIER_RELEASE ? own : level.atLeast(own);
            }
            if (row.via() == Via.LIVE_FILE && kept != null && values.biasPct() < kept.biasPct()) {
                continue;
            }
            if (isLevel || row.factor().basis().isDefault()) {
                standing = row;
                sinceStanding = explained;
            }
            if (isLevel || raised || row.factor().basis().isDefault()) {
                boolean afresh = row.via() == Via.DECISION || row.date().isBefore(date.minusDays(DAYS));
                highestDefault = isLevel || (hold && !onDefault)
                        ? null
                        : highestDefault == null || afresh ? values : highestDefault.atLeast(values);
                kept = values;
            }
            // A run that goes back from a later date does so by a person's word.
            if (!row.date().isAfter(date)) {
                confirmed = row.confirmed() == null ? kept : row.confirmed();
            }
        }
        return new TrustedLevel(level, standing, kept, highestDefault, confirmed);
    }

    /** What a factor is compared with. A default may not fall far under an earlier default either. Null for a first factor. */
    @Nullable
    FactorParts of(Factor proposed) {
        return highestDefault == null || !proposed.basis().isDefault()
                ? measured
                : measured == null ? highestDefault : measured.atLeast(highestDefault);
    }

    /** Once these values have been published without a new flight. */
    FactorParts confirmedAfter(FactorParts published) {
        return confirmed == null ? published : confirmed.atLeast(published);
    }

    private static boolean stoodAfter(LocalDate day, List<PublishedFactor> later) {
        return later.stream()
                .filter(row -> row.factor().basis().isMeasured() && row.via() != Via.LIVE_FILE)
                .findFirst()
                .map(next -> next.date().isAfter(day))
                .orElse(true);
    }

    /**
     * The falls that the last of these rows does not yet show. A replay may date a fall later than it was published, so
     * what the published factors have lost since its cause is spent.
     */
    private static FactorParts explainedSince(List<PublishedFactor> rows, List<ExplainedFall> falls) {
        PublishedFactor row = rows.get(rows.size() - 1);
        LocalDate shown = row.is(Basis.OVERRIDE) || row.factor().basis().isDefault() ? row.date() : row.shown();
        List<ExplainedFall> later = falls.stream()
                .filter(fall -> fall.date().isAfter(shown)
                        || (fall.date().equals(shown)
                                && fall.flights() > row.factor().flights()))
                .toList();
        LocalDate cause = later.stream()
                .map(ExplainedFall::cause)
                .min(Comparator.naturalOrder())
                .orElse(LocalDate.MAX);
        FactorParts highest = row.factor().parts();
        for (int i = rows.size() - 1; i > 0 && !rows.get(i).shown().isBefore(cause); i--) {
            Factor earlier = rows.get(i - 1).factor();
            highest = earlier.basis().isMeasured() ? highest.atLeast(earlier.parts()) : highest;
        }
        FactorParts unspent = total(falls.stream().filter(fall -> !fall.cause().isBefore(cause)))
                .minus(highest.minus(row.factor().parts()));
        return total(later.stream()).atMost(unspent).atLeast(FactorParts.ZERO);
    }

    private static FactorParts total(Stream<ExplainedFall> falls) {
        return falls.map(ExplainedFall::size).reduce(FactorParts.ZERO, FactorParts::plus);
    }
}
