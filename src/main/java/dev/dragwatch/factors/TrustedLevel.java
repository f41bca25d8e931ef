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
 * @param standing the factor that a hold keeps; null for a tail that has had none
 */
public record TrustedLevel(
        @Nullable FactorParts measured, @Nullable Factor standing) {

    public static final int DAYS = 90;

    /**
     * Goes through what was published.
     *
     * @param past oldest first
     * @param isWithdrawn whether an override has lost its row, which is no decision to end it
     */
    static TrustedLevel of(
            List<PublishedFactor> past, List<ExplainedFall> falls, Predicate<Factor> isWithdrawn, LocalDate date) {
        Predicate<PublishedFactor> isLevel = row -> row.factor().basis().isMeasured()
                // A hold that the gate did not make keeps a level which no other row may show.
                || (row.is(Basis.HELD) && row.via() != Via.GATE)
                || (row.is(Basis.OVERRIDE) && isWithdrawn.test(row.factor()));
        FactorParts level = null;
        Factor standing = null;
        for (int i = 0; i < past.size(); i++) {
            PublishedFactor row = past.get(i);
            FactorParts explained = explainedSince(past.subList(0, i + 1), falls);
            FactorParts ceiling = row.trusted();
            if (level != null && ceiling != null && !row.is(Basis.HELD)) {
                level = level.atMost(ceiling.minus(explained));
            }
            if (isLevel.test(row) && stoodAfter(date.minusDays(DAYS), past.subList(i + 1, past.size()))) {
                FactorParts own = row.factor().parts().minus(explained);
                level = level == null || row.via() == Via.EARLIER_RELEASE ? own : level.atLeast(own);
            }
            boolean lowerThanAudit = row.via() == Via.LIVE_FILE
                    && standing != null
                    && row.factor().biasPct() < standing.biasPct();
            if ((isLevel.test(row) || row.factor().basis().isDefault()) && !lowerThanAudit) {
                standing = row.factor();
            }
        }
        return new TrustedLevel(level, standing);
    }

    /** What a factor is compared with. A default may not fall far under the last default either. Null for a first factor. */
    @Nullable
    FactorParts of(Factor proposed) {
        if (standing == null
                || !standing.basis().isDefault()
                || !proposed.basis().isDefault()) {
            return measured;
        }
        return measured == null ? standing.parts() : measured.atLeast(standing.parts());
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
        LocalDate shown = row.is(Basis.OVERRIDE) || row.factor().basis().isDefault()
                ? row.date()
                : row.factor().effective();
        List<ExplainedFall> later =
                falls.stream().filter(fall -> fall.date().isAfter(shown)).toList();
        LocalDate cause = later.stream()
                .map(ExplainedFall::cause)
                .min(Comparator.naturalOrder())
                .orElse(LocalDate.MAX);
        FactorParts highest = row.factor().parts();
        for (int i = rows.size() - 1; i > 0 && !rows.get(i).factor().effective().isBefore(cause); i--) {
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
