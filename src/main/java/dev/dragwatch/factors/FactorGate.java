package dev.dragwatch.factors;

import dev.dragwatch.factors.Factor.Basis;
import dev.dragwatch.fleet.FactorDecision;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.input.Names;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;

/**
 * The last rule before the live file. It knows nothing of how a factor was made, and holds one that lies too far under
 * the tail's {@link TrustedLevel}, in all or in either part.
 *
 * @param lastPublished the latest date for which the home is known to have published, or the earliest date
 */
public record FactorGate(FactorSettings settings, FleetAnchor anchor, LocalDate date, LocalDate lastPublished) {

    /** Differences of tenths are not exact. */
    private static final double ROUNDING = 1e-6;

    /** A change of an input is named if it came at most this long before the hold. */
    private static final int SUSPECT_DAYS = 14;

    /**
     * What the gate is told of one tail. Each list is oldest first.
     *
     * @param past its rows in the audit
     * @param work all that is logged up to the date
     */
    public record Candidate(
            Factor proposed,
            List<PublishedFactor> past,
            List<ExplainedFall> falls,
            List<FactorDecision> decisions,
            List<MaintenanceEvent> work,
            List<InputChange> changes) {}

    /** A ruling for each of a subfleet's tails, in their order. */
    public List<PublishedFactor> rule(List<Candidate> tails) {
        List<TrustedLevel> levels = tails.stream()
                .map(tail -> TrustedLevel.of(tail.past(), tail.falls(), decisions(tail)::isWithdrawn, date))
                .toList();
        // A first factor is compared with what its sisters are given, since their proposals may share its error.
        double[] biases = IntStream.range(0, tails.size())
                .mapToDouble(i -> {
                    Factor proposed = tails.get(i).proposed();
                    return !proposed.basis().isMeasured()
                            ? Double.NaN
                            : (levels.get(i).measured() == null
                                            ? proposed
                                            : rule(tails.get(i), levels.get(i), Double.NaN)
                                                    .factor())
                                    .biasPct();
                })
                .toArray();
        return IntStream.range(0, tails.size())
                .mapToObj(i -> overridden(
                        rule(
                                tails.get(i),
                                levels.get(i),
                                levels.get(i).measured() == null ? medianOfOthers(biases, i) : Double.NaN),
                        tails.get(i)))
                .toList();
    }

    private static double medianOfOthers(double[] values, int own) {
        return new Median()
                .evaluate(IntStream.range(0, values.length)
                        .filter(i -> i != own && !Double.isNaN(values[i]))
                        .mapToDouble(i -> values[i])
                        .toArray());
    }

    private PublishedFactor rule(Candidate tail, TrustedLevel level, double sistersPct) {
        Factor proposed = tail.proposed();
        FactorParts trusted = level.of(proposed);
        PublishedFactor last =
                tail.past().isEmpty() ? null : tail.past().get(tail.past().size() - 1);
        String objection = trusted == null ? objectionToFirst(proposed, sistersPct) : objection(proposed, trusted);
        if (objection == null) {
            FactorParts measured = level.measured();
            // A value that was accepted goes on saying so.
            boolean stands = last != null
                    && last.factor().isSameAs(proposed)
                    && last.factor().evidence().startsWith(proposed.evidence());
            return passed(
                    last != null && stands ? last.factor() : proposed,
                    measured == null ? null : measured.atLeast(proposed.parts()));
        }
        FactorDecision acceptance =
                decisions(tail).accepting(proposed, tail.past(), lastPublished, settings.largestFallPct() + ROUNDING);
        if (acceptance != null) {
            String evidence = proposed.evidence() + " It was held, and accepted in factor-decisions.csv on "
                    + acceptance.date() + Decisions.note(acceptance);
            return passed(
                    proposed.as(
                            proposed.basis(),
                            later(acceptance.date(), proposed.effective()),
                            proposed.warning(),
                            evidence),
                    proposed.parts());
        }
        LocalDate since = last != null && last.is(Basis.HELD) ? last.factor().effective() : date;
        String warning = "Held: " + objection + ". " + likelyCause(tail, since)
                + " If the value is right, accept it in factor-decisions.csv.";
        Factor kept = Objects.requireNonNullElseGet(level.standing(), this::cautious);
        return new PublishedFactor(
                date,
                kept.as(Basis.HELD, since, warning, proposed.evidence()),
                PublishedFactor.Via.GATE,
                level.measured(),
                proposed.parts());
    }

    private PublishedFactor passed(Factor factor, @Nullable FactorParts trusted) {
        return new PublishedFactor(date, factor, PublishedFactor.Via.GATE, trusted, null);
    }

    private @Nullable String objection(Factor proposed, FactorParts trusted) {
        FactorParts fall = trusted.minus(proposed.parts());
        return objection(proposed.parts(), fall, settings.largestFallPct(), "its trusted level");
    }

    private @Nullable String objectionToFirst(Factor proposed, double sistersPct) {
        double gap = sistersPct - proposed.biasPct();
        if (proposed.basis().isMeasured() && gap > settings.largestFirstGapPct() + ROUNDING) {
            return under("the factor", proposed.biasPct(), gap, "its sisters'");
        }
        double floor = settings.floorPct();
        return objection(
                proposed.parts(),
                new FactorParts(floor, floor, floor).minus(proposed.parts()),
                0,
                "the floor for a first factor");
    }

    private static @Nullable String objection(FactorParts value, FactorParts fall, double limit, String level) {
        if (fall.largest() <= limit + ROUNDING) {
            return null;
        }
        if (fall.biasPct() > limit + ROUNDING) {
            return under("the factor", value.biasPct(), fall.biasPct(), level);
        }
        return fall.dragPct() > fall.fuelFlowPct()
                ? under("the drag part", value.dragPct(), fall.dragPct(), level)
                : under("the fuel-flow part", value.fuelFlowPct(), fall.fuelFlowPct(), level);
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

    private String likelyCause(Candidate tail, LocalDate since) {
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
            return work + "Likely cause: "
                    + (tail.past().isEmpty() ? "a wrong planning table or anchor, " : "")
                    + "flow meters that read low, weights that read high, or work that is not logged.";
        }
        return work + "Likely cause: "
                + suspects.values().stream()
                        .sorted(Comparator.comparing(InputChange::date).reversed())
                        .map(InputChange::describe)
                        .collect(Collectors.joining("; "))
                + ".";
    }

    /** For a tail that has had no factor. An anchor that lowers the default may be what is wrong. */
    private Factor cautious() {
        return Factor.of(
                Factor.tenthsUp(settings.defaultPct() + Math.max(0, anchor.totalPct())),
                Math.round(10 * Math.max(0, anchor.fuelFlowPct())),
                date,
                0,
                Basis.HELD,
                "");
    }

    /** An override is published whatever the gate says. */
    private PublishedFactor overridden(PublishedFactor ruling, Candidate tail) {
        Factor ruled = ruling.factor();
        FactorDecision row = decisions(tail).override();
        if (row == null) {
            Factor free = ruled.as(
                    ruled.basis(),
                    later(ruled.effective(), decisions(tail).freeSince()),
                    ruled.warning(),
                    ruled.evidence());
            return new PublishedFactor(date, free, ruling.via(), ruling.trusted(), ruling.heldBack());
        }
        Factor measured = tail.proposed();
        Factor set = Factor.of(
                Math.round(10 * Objects.requireNonNull(row.biasPct())),
                Math.round(10 * anchor.fuelFlowPct()),
                row.date(),
                ruled.flights(),
                Basis.OVERRIDE,
                "");
        double under = measured.biasPct() - set.biasPct();
        String warning = measured.basis().isMeasured() && under > settings.largestFallPct() + ROUNDING
                ? String.format(
                        Locale.ROOT,
                        "The override of %+.1f %% lies %.1f points under the measured %+.1f %%. Check its sign in factor-decisions.csv.",
                        set.biasPct(),
                        under,
                        measured.biasPct())
                : "";
        String evidence = "Overridden in factor-decisions.csv from " + row.date()
                + (row.until() == null ? "" : " until " + row.until()) + Decisions.note(row);
        return passed(set.as(Basis.OVERRIDE, row.date(), warning, evidence), ruling.trusted());
    }

    private Decisions decisions(Candidate tail) {
        return new Decisions(tail.decisions(), date);
    }

    private static LocalDate later(LocalDate one, LocalDate other) {
        return one.isAfter(other) ? one : other;
    }
}
