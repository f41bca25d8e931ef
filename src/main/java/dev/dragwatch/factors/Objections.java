package dev.dragwatch.factors;

import dev.dragwatch.input.Names;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Why the gate may not pass a factor on a date, in the words of its warning. */
record Objections(FactorSettings settings, LocalDate date) {

    /** Differences of tenths are not exact. */
    private static final double ROUNDING = 1e-6;

    /** A change of an input is named if it came at most this long before the hold. */
    private static final int SUSPECT_DAYS = 14;

    /**
     * Null where there is none. Without new flights, nothing but paper can have moved the factor, and so no work explains a further fall.
     *
     * @param sistersPct their median, which a first factor is compared with, or NaN
     */
    @Nullable
    String to(Factor proposed, TrustedLevel level, boolean flown, double sistersPct) {
        FactorParts trusted = level.of(proposed);
        FactorParts confirmed = level.confirmed();
        String objection = trusted == null
                ? toFirst(proposed, sistersPct)
                : toFall(proposed, trusted, settings.largestFallPct(), "its trusted level");
        if (objection != null || flown || confirmed == null) {
            return objection;
        }
        String onPaper = toFall(proposed, confirmed, settings.largestFallPct(), "its factor");
        return onPaper == null ? null : onPaper + ". No new flight shows that, and the next one may end the hold";
    }

    /** Blank where there is none. It stops nothing. */
    String toOverride(Factor set, Factor measured) {
        double under = measured.biasPct() - set.biasPct();
        return measured.basis().isMeasured() && under > settings.largestFallPct() + ROUNDING
                ? String.format(
                        Locale.ROOT,
                        "The override of %+.1f %% lies %.1f points under the measured %+.1f %%. Check its sign in factor-decisions.csv.",
                        set.biasPct(),
                        under,
                        measured.biasPct())
                : "";
    }

    String warning(String objection, FactorGate.Candidate tail) {
        LocalDate since = date;
        for (int i = tail.past().size() - 1; i >= 0 && tail.past().get(i).is(Factor.Basis.HELD); i--) {
            since = tail.past().get(i).factor().effective();
        }
        return "Held: " + objection + ". " + likelyCause(tail, since)
                + " If the value is right, accept it in factor-decisions.csv.";
    }

    private @Nullable String toFirst(Factor proposed, double sistersPct) {
        double gap = sistersPct - proposed.biasPct();
        if (proposed.basis().isMeasured() && gap > settings.largestFirstGapPct() + ROUNDING) {
            return under("the factor", proposed.biasPct(), gap, "its sisters'");
        }
        double floor = settings.floorPct();
        return toFall(proposed, new FactorParts(floor, floor, floor), 0, "the floor for a first factor");
    }

    private static @Nullable String toFall(Factor proposed, FactorParts from, double limit, String level) {
        FactorParts fall = from.minus(proposed.parts());
        if (fall.largest() <= limit + ROUNDING) {
            return null;
        }
        if (fall.biasPct() > limit + ROUNDING) {
            return under("the factor", proposed.biasPct(), fall.biasPct(), level);
        }
        return fall.dragPct() > fall.fuelFlowPct()
                ? under("the drag part", proposed.dragPct(), fall.dragPct(), level)
                : under("the fuel-flow part", proposed.fuelFlowPct(), fall.fuelFlowPct(), level);
    }

    private static String under(String what, double pct, double fall, String level) {
        return String.format(
                Locale.ROOT,
                "%s would be %+.1f %%, which is %.1f points under %s of %+.1f %%",
                what,
                pct,
                fall,
                level,
                pct + fall);
    }

    private static String likelyCause(FactorGate.Candidate tail, LocalDate since) {
        Map<InputChange.Input, InputChange> suspects = new EnumMap<>(InputChange.Input.class);
        for (InputChange change : tail.changes()) {
            if (change.date().isAfter(since)) {
                suspects.putIfAbsent(change.input(), change);
            } else if (!change.date().isBefore(since.minusDays(SUSPECT_DAYS))) {
                suspects.put(change.input(), change);
            }
        }
        String work = tail.work().stream()
                .filter(event -> event.date().isAfter(since.minusDays(TrustedLevel.DAYS))
                        && !event.kind().isDecision())
                .reduce((older, newer) -> newer)
                .map(event -> "The " + Names.label(event.kind()) + " of " + event.date() + " does not explain it. ")
                .orElse("");
        if (suspects.isEmpty()) {
            return work + "Likely cause: " + (tail.past().isEmpty() ? "a wrong planning table or anchor, " : "")
                    + "flow meters that read low, weights that read high, or work that is not logged.";
        }
        return work + "Likely cause: "
                + suspects.values().stream()
                        .sorted(Comparator.comparing(InputChange::date).reversed())
                        .map(InputChange::describe)
                        .collect(Collectors.joining("; "))
                + ".";
    }
}
