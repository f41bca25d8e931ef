package dev.dragwatch.factors.phases;

import dev.dragwatch.factors.Factor;
import dev.dragwatch.factors.FactorGate;
import dev.dragwatch.factors.FactorSettings;
import dev.dragwatch.factors.FleetAnchor;
import dev.dragwatch.fleet.FactorDecision;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The gate's rule for one tail's phases. Only its flights, or a decision on a number that has been shown, may lower one by more than
 * {@code largest-fall-pct}. Flights count only while the cruise factor that they give is not held.
 *
 * @param cruise as the gate has passed it
 * @param liftPct what an override, or a former tail, has put on that
 * @param flown whether it has flights that no published factor has rested on
 * @param accepts the dates of all its rows that accept, also those still to come
 */
public record PhaseGate(
        FactorSettings settings,
        LocalDate date,
        Factor cruise,
        double liftPct,
        boolean flown,
        List<LocalDate> accepts) {

    /** Differences of tenths are not exact. */
    private static final double ROUNDING = 1e-6;

    /** A held value that falls this much further is another, which an earlier decision has not seen. */
    private static final double OTHER_VALUE_PCT = 0.5;

    /**
     * A published value, with what the next is held to.
     *
     * @param trustedAnchorPct the highest since the last decision
     * @param confirmedPct the highest value since the last flight
     */
    public record Ruling(
            double pct,
            double trustedAnchorPct,
            double confirmedPct,
            @Nullable Waiting waiting) {}

    /** A lower value that has been reported as held, and the first date of a row that accepts it. */
    public record Waiting(double pct, LocalDate acceptedFrom) {}

    public static PhaseGate of(
            FactorSettings settings, LocalDate date, Factor cruise, FleetAnchor anchor, FactorGate.Candidate tail) {
        return new PhaseGate(
                settings,
                date,
                cruise,
                cruise.basis() == Factor.Basis.HELD
                        ? 0
                        : Math.max(
                                0,
                                cruise.biasPct()
                                        - tail.course().proposed(anchor).biasPct()),
                tail.flown(),
                tail.decisions().stream()
                        .filter(row -> row.kind() == FactorDecision.Kind.ACCEPT)
                        .map(FactorDecision::date)
                        .toList());
    }

    /** {@code anchorPct} is zero with none, and {@code last} is null for a first factor. */
    public Ruling rule(double levelPct, double anchorPct, @Nullable Ruling last) {
        double proposed = tenthsUp(levelPct + anchorPct + liftPct);
        if (last == null) {
            return anchorPct >= settings.floorPct()
                    ? new Ruling(proposed, anchorPct, proposed, null)
                    : rule(levelPct, anchorPct, rule(levelPct, 0, null));
        }
        double limit = settings.largestFallPct() + ROUNDING;
        boolean shown = flown && cruise.basis() != Factor.Basis.HELD;
        double trusted = Math.max(last.trustedAnchorPct, anchorPct);
        boolean anchorFalls = trusted - anchorPct > limit;
        if (!anchorFalls && (shown || last.confirmedPct - proposed <= limit)) {
            return new Ruling(proposed, trusted, shown ? proposed : Math.max(last.confirmedPct, proposed), null);
        }
        Waiting waiting = last.waiting;
        if (waiting != null
                && accepts.stream().anyMatch(day -> !day.isBefore(waiting.acceptedFrom) && !day.isAfter(date))) {
            double accepted = Math.max(proposed, waiting.pct);
            Ruling decided = new Ruling(accepted, anchorPct + accepted - proposed, accepted, null);
            return accepted - proposed <= limit ? decided : rule(levelPct, anchorPct, decided);
        }
        // A hold is a floor, and rises with what a wrong anchor hides.
        double floor = Math.max(last.pct, tenthsUp(levelPct + (anchorFalls ? trusted : anchorPct) + liftPct));
        LocalDate unseen = accepts.stream()
                .map(day -> day.plusDays(1))
                .reduce(date, (one, other) -> one.isAfter(other) ? one : other);
        return new Ruling(
                floor,
                trusted,
                Math.max(last.confirmedPct, floor),
                waiting != null && waiting.pct - proposed < OTHER_VALUE_PCT ? waiting : new Waiting(proposed, unseen));
    }

    private static double tenthsUp(double pct) {
        return Factor.tenthsUp(pct) / 10.0;
    }
}
