package dev.dragwatch.factors;

import dev.dragwatch.fleet.FactorDecision;
import dev.dragwatch.fleet.MaintenanceEvent;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Walks through one tail's proposed factors, and keeps the level that they may not fall far under. That level follows
 * them only as slowly as aircraft age, so a fall over some weeks is caught like a sudden one, and a rise for a fault or
 * a season may go back freely.
 */
final class HealthyLevel {
    private static final double POINTS_A_DAY = 2.0 / 365;

    /** A factor may stand this far above the healthy level by its rounding and its lag, and a fall counts from there. */
    private static final double LEAD = 0.5;

    // The most that work explains, in points: cleaning and paint, and all other work.
    private static final double MOST_FOR_CLEANING = 4;
    private static final double MOST_FOR_REPAIR = 7;

    // How long after the work a fall may reach the factor, under each smoothing.
    private static final int NIGHTLY_DAYS = 14;
    private static final int MONTHLY_DAYS = 125;

    private final FactorSettings settings;
    private final FactorGuard.Tail tail;
    private final List<String> explanations = new ArrayList<>();
    private double level = Double.NaN;
    private Proposal latest;
    private LocalDate today;
    private @Nullable Proposal passed;
    private @Nullable Hold hold;
    private @Nullable FactorDecision accepted;
    private int holds;

    /** Since when, and why. */
    record Hold(LocalDate since, String reason) {}

    HealthyLevel(FactorSettings settings, FactorGuard.Tail tail, LocalDate date) {
        this.settings = settings;
        this.tail = tail;
        latest = tail.proposals().get(0);
        today = latest.factor().effective();
        Deque<FactorDecision> acceptances = tail.decisions().stream()
                .filter(each -> each.kind() == FactorDecision.Kind.ACCEPT
                        && !each.date().isAfter(date))
                .collect(Collectors.toCollection(ArrayDeque::new));
        for (Proposal proposal : tail.proposals()) {
            while (!acceptances.isEmpty()
                    && acceptances.peek().date().isBefore(proposal.factor().effective())) {
                accept(acceptances.remove());
            }
            moveTo(proposal.factor().effective());
            latest = proposal;
            accepted = null;
            judge();
        }
        acceptances.forEach(this::accept);
        moveTo(date);
    }

    /** NaN until a measured factor has passed. */
    double level() {
        return level;
    }

    @Nullable
    Hold hold() {
        return hold;
    }

    /** The last one that was not held. */
    @Nullable
    Proposal passed() {
        return passed;
    }

    /** The decision that let the latest one pass, if one did. */
    @Nullable
    FactorDecision accepted() {
        return accepted;
    }

    /** The work and the decisions that have lowered the level. */
    List<String> explanations() {
        return explanations;
    }

    int holds() {
        return holds;
    }

    private void judge() {
        double proposed = latest.levelPct();
        boolean measured = latest.factor().basis().isMeasured();
        if (Double.isNaN(level)) {
            double gap = tail.sisters().applyAsDouble(today) - proposed;
            if (measured && gap > settings.largestFirstGapPct()) {
                holdFor(String.format(Locale.ROOT, "%.1f points under its sisters'", gap));
            } else {
                level = measured ? proposed : level;
                pass();
            }
            return;
        }
        double fall = Math.max(level, Math.min(level + LEAD, passed == null ? level : passed.levelPct())) - proposed;
        LocalDate since = hold == null ? today : hold.since();
        MaintenanceEvent work = tail.events().stream()
                .filter(event -> isSoonAfter(event.date(), since) && fall <= most(event.kind()))
                .findFirst()
                .orElse(null);
        boolean sheets = tail.firstLoadSheet() != null && isSoonAfter(tail.firstLoadSheet(), since);
        if (measured && (work != null || sheets)) {
            if (level - proposed > LEAD) {
                explanations.add(work == null ? "load sheets" : work.kind() + " " + work.date());
            }
            level = sheets
                            || (work != null
                                    && work.kind() == MaintenanceEvent.Kind.ENGINE_CHANGE
                                    && !tail.isFaulty().test(today))
                    ? proposed
                    : Math.min(level, proposed);
            pass();
        } else if (fall > settings.largestFallPct() + 1e-6) {
            holdFor(reason(fall));
        } else {
            pass();
        }
    }

    static String reason(double fall) {
        return String.format(
                Locale.ROOT, "%.1f points under its healthy level, and no logged work explains that", fall);
    }

    private void accept(FactorDecision decision) {
        moveTo(decision.date());
        Double bias = decision.biasPct();
        explanations.add("accepted " + decision.date() + " " + bias);
        // A value that is named may be accepted ahead of its fall, and covers no further fall.
        double lowest = bias == null ? latest.levelPct() : bias - tail.anchorPct();
        if (hold != null ? latest.levelPct() >= lowest - LEAD : bias != null && lowest < level) {
            level = hold != null ? latest.levelPct() : lowest;
            accepted = hold != null ? decision : null;
            pass();
        }
    }

    private void moveTo(LocalDate date) {
        if (date.isAfter(today)) {
            double reach = POINTS_A_DAY * ChronoUnit.DAYS.between(today, date);
            if (hold == null
                    && latest.factor().basis().isMeasured()
                    && !tail.isFaulty().test(date)) {
                level += Math.max(-reach, Math.min(reach, latest.levelPct() - level));
            }
            today = date;
        }
    }

    private void pass() {
        passed = latest;
        hold = null;
    }

    private void holdFor(String reason) {
        holds += hold == null ? 1 : 0;
        hold = new Hold(hold == null ? today : hold.since(), reason);
    }

    private boolean isSoonAfter(LocalDate cause, LocalDate fall) {
        return !fall.isBefore(cause)
                && !fall.isAfter(cause.plusDays(
                        settings.smoothing() == FactorSettings.Smoothing.MONTHLY ? MONTHLY_DAYS : NIGHTLY_DAYS));
    }

    private static double most(MaintenanceEvent.Kind work) {
        return switch (work) {
            case WASH, ENGINE_WASH, REPAINT -> MOST_FOR_CLEANING;
            case AIRFRAME_REPAIR, MODIFICATION, ENGINE_REPAIR, ENGINE_CHANGE, SENSOR_CHANGE -> MOST_FOR_REPAIR;
            case NO_FAULT_FOUND -> Double.NEGATIVE_INFINITY;
        };
    }
}
