package dev.dragwatch.factors;

import dev.dragwatch.factors.Factor.Basis;
import dev.dragwatch.factors.PublishedFactor.Via;
import dev.dragwatch.fleet.FactorDecision;
import dev.dragwatch.fleet.MaintenanceEvent;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;

/**
 * The last rule before the live file. Paper may raise a factor at once. Only the tail's own flights, or a decision on a number that has
 * been shown, may take it more than {@code largest-fall-pct} under its {@link TrustedLevel}, in all or in either part.
 */
public record FactorGate(FactorSettings settings, FleetAnchor anchor, LocalDate date) {

    /** Smoothing alone moves a course by less than this. */
    private static final double LEAST_RISE_PCT = 0.5;

    /**
     * What the gate is told of one tail. Each list is oldest first.
     *
     * @param flown whether it has flights that no published factor has rested on
     * @param past its rows in the audit
     * @param predecessor null unless it is new in the file tonight, and another tail of its type has gone
     * @param work all that is logged up to the date
     */
    public record Candidate(
            FactorCourse course,
            boolean flown,
            List<PublishedFactor> past,
            @Nullable Predecessor predecessor,
            List<ExplainedFall> falls,
            List<FactorDecision> decisions,
            List<MaintenanceEvent> work,
            List<InputChange> changes) {

        @Nullable
        PublishedFactor last() {
            return past.isEmpty() ? null : past.get(past.size() - 1);
        }

        Candidate after(PublishedFactor row) {
            return new Candidate(
                    course,
                    flown,
                    Stream.concat(past.stream(), Stream.of(row)).toList(),
                    predecessor,
                    falls,
                    decisions,
                    work,
                    changes);
        }
    }

    /** A tail that has left the file, with its last values. */
    public record Predecessor(String tail, FactorParts values) {}

    /** A ruling for each of a subfleet's tails, in their order. */
    public List<PublishedFactor> rule(List<Candidate> tails) {
        List<TrustedLevel> levels = tails.stream().map(this::level).toList();
        List<PublishedFactor> alone = IntStream.range(0, tails.size())
                .mapToObj(i -> rule(tails.get(i), levels.get(i), Double.NaN))
                .toList();
        // A first factor is compared with what its sisters are given, since their proposals may share its error.
        double[] biases = IntStream.range(0, tails.size())
                .mapToDouble(i -> {
                    Factor proposed = tails.get(i).course().proposed(anchor);
                    return !proposed.basis().isMeasured()
                            ? Double.NaN
                            : (levels.get(i).measured() == null
                                            ? proposed
                                            : alone.get(i).factor())
                                    .biasPct();
                })
                .toArray();
        return IntStream.range(0, tails.size())
                .mapToObj(i -> {
                    Candidate tail = tails.get(i);
                    PublishedFactor ruling = levels.get(i).measured() == null && !Double.isNaN(biases[i])
                            ? rule(tail, levels.get(i), medianOfOthers(biases, i))
                            : alone.get(i);
                    return dated(overridden(ruling, tail), tail.last());
                })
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
        Factor proposed = proposed(tail);
        Objections objections = new Objections(settings, date);
        String objection = objections.to(proposed, level, tail.flown(), sistersPct);
        if (objection == null) {
            return passed(tail, proposed, level);
        }
        Decisions.Acceptance acceptance = decisions(tail).accepting(proposed, tail.past());
        if (acceptance == null) {
            return held(tail, proposed, level, objections.warning(objection, tail));
        }
        Factor value = proposed.with(acceptance.values());
        Candidate decided = tail.after(new PublishedFactor(
                date,
                value.as(value.basis(), date, value.warning(), proposed.evidence() + acceptance.sentence()),
                Via.DECISION,
                proposed.effective(),
                value.parts(),
                value.parts(),
                null));
        return rule(decided, level(decided), Double.NaN).through(Via.DECISION);
    }

    /** A tail that may have been renamed keeps the values of the one that has gone, as its default. */
    private Factor proposed(Candidate tail) {
        Factor own = tail.course().proposed(anchor);
        Predecessor gone = tail.predecessor();
        PublishedFactor last = tail.last();
        if (gone != null && own.biasPct() < gone.values().biasPct()) {
            return own.with(gone.values())
                    .as(
                            own.basis().isDefault() ? own.basis() : Basis.DEFAULT_FEW_FLIGHTS,
                            own.effective(),
                            "",
                            own.evidence() + " It starts where " + gone.tail() + " stood, which left fleet.csv on "
                                    + date + ".");
        }
        if (last == null || last.via() != Via.PREDECESSOR || !own.basis().isDefault()) {
            return own;
        }
        Factor kept = own.with(last.factor().parts().raisedTo(own.parts()));
        return kept.as(own.basis(), own.effective(), "", last.factor().evidence());
    }

    private PublishedFactor passed(Candidate tail, Factor proposed, TrustedLevel level) {
        PublishedFactor last = tail.last();
        Factor factor = proposed;
        if (last != null && last.via() == Via.DECISION && last.date().equals(date) && last.is(proposed.basis())) {
            // The night of a decision publishes nothing under the number that was accepted.
            factor = last.factor().with(last.factor().parts().raisedTo(proposed.parts()));
        } else if (last != null
                && last.factor().isSameAs(proposed)
                && last.factor().evidence().startsWith(proposed.evidence())) {
            // A value that was accepted goes on saying so.
            factor = last.factor();
        }
        FactorParts measured = level.measured();
        return new PublishedFactor(
                date,
                factor,
                proposed.isSameAs(tail.course().proposed(anchor)) ? Via.GATE : Via.PREDECESSOR,
                proposed.effective(),
                measured == null ? null : measured.atLeast(factor.parts()),
                tail.flown() ? factor.parts() : level.confirmedAfter(factor.parts()),
                null);
    }

    /** A hold is a floor. It rises to a higher proposal, and with the tail's own course, which a wrong anchor may be hiding. */
    private PublishedFactor held(Candidate tail, Factor proposed, TrustedLevel level, String warning) {
        FactorParts kept = Objects.requireNonNullElseGet(level.kept(), this::cautious);
        FactorParts floor = kept.raisedTo(proposed.parts());
        PublishedFactor standing = level.standing();
        if (standing != null
                && !standing.factor().basis().isDefault()
                && proposed.basis().isMeasured()) {
            FactorParts rise = tail.course().changeSince(standing.shown());
            floor = rise.biasPct() < LEAST_RISE_PCT
                    ? floor
                    : floor.raisedTo(standing.factor().parts().plus(rise));
        }
        Factor factor = (standing == null ? proposed : standing.factor()).with(floor);
        FactorParts confirmed = level.confirmed();
        return new PublishedFactor(
                date,
                factor.as(Basis.HELD, date, warning, proposed.evidence()),
                Via.GATE,
                proposed.effective(),
                level.measured(),
                tail.flown()
                        ? proposed.parts()
                        : confirmed != null && factor.parts().equals(kept)
                                ? confirmed
                                : level.confirmedAfter(factor.parts()),
                new PublishedFactor.Hold(proposed.parts(), decisions(tail).blankAcceptsFrom(date)));
    }

    /** For a tail that has had no factor. An anchor that lowers the default may be what is wrong. */
    private FactorParts cautious() {
        return Factor.of(
                        Factor.tenthsUp(settings.defaultPct() + Math.max(0, anchor.totalPct())),
                        Math.round(10 * Math.max(0, anchor.fuelFlowPct())),
                        date,
                        0,
                        Basis.HELD,
                        "")
                .parts();
    }

    /** An override is published whatever the gate says. */
    private PublishedFactor overridden(PublishedFactor ruling, Candidate tail) {
        FactorDecision row = decisions(tail).override();
        if (row == null) {
            return ruling;
        }
        Factor set = Factor.of(
                Math.round(10 * Objects.requireNonNull(row.biasPct())),
                Math.round(10 * anchor.fuelFlowPct()),
                date,
                ruling.factor().flights(),
                Basis.OVERRIDE,
                "");
        String evidence = "Overridden in factor-decisions.csv from " + row.date()
                + (row.until() == null ? "" : " until " + row.until()) + Decisions.note(row);
        return new PublishedFactor(
                date,
                set.as(
                        Basis.OVERRIDE,
                        date,
                        new Objections(settings, date)
                                .toOverride(set, tail.course().proposed(anchor)),
                        evidence),
                Via.GATE,
                row.date(),
                ruling.trusted(),
                ruling.confirmed(),
                null);
    }

    /** Values are effective from the night that first published them. */
    private PublishedFactor dated(PublishedFactor ruling, @Nullable PublishedFactor last) {
        Factor factor = ruling.factor();
        LocalDate since =
                last != null && last.factor().isSameAs(factor) && !last.date().isAfter(date)
                        ? last.firstPublished()
                        : date;
        return ruling.with(factor.as(factor.basis(), since, factor.warning(), factor.evidence()));
    }

    private TrustedLevel level(Candidate tail) {
        return TrustedLevel.of(tail.past(), tail.falls(), decisions(tail)::isWithdrawn, date);
    }

    private Decisions decisions(Candidate tail) {
        return new Decisions(tail.decisions(), date);
    }
}
