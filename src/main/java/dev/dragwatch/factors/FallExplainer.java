package dev.dragwatch.factors;

import dev.dragwatch.advice.Closure;
import dev.dragwatch.advice.Notice;
import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.performance.estimate.Estimate;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Goes through a factor's course, and shares its falls among the findings and the work that can account for them. */
public final class FallExplainer {

    // A fall follows its work within so many days or so many flights. A monthly mean takes four months to show all of
    // it.
    private static final int NIGHTLY_DAYS = 14;
    private static final int MONTHLY_DAYS = 125;
    private static final int FLIGHTS = 30;

    /** What one job or finding has left to give, in points, and for how long. */
    private static final class Allowance {
        final LocalDate from;
        final LocalDate until;
        final int untilFlights;
        double drag;
        double fuelFlow;

        Allowance(LocalDate from, LocalDate until, int untilFlights, double drag, double fuelFlow) {
            this.from = from;
            this.until = until;
            this.untilFlights = untilFlights;
            this.drag = Math.max(0, drag);
            this.fuelFlow = Math.max(0, fuelFlow);
        }

        boolean covers(Factor factor) {
            return !factor.effective().isBefore(from)
                    && (!factor.effective().isAfter(until) || factor.flights() <= untilFlights);
        }

        FactorParts spendOn(FactorParts fall) {
            double onDrag = Math.min(drag, fall.dragPct());
            double onFuelFlow = Math.min(fuelFlow, fall.fuelFlowPct());
            drag -= onDrag;
            fuelFlow -= onFuelFlow;
            return new FactorParts(Math.min(fall.biasPct(), onDrag + onFuelFlow), onDrag, onFuelFlow);
        }
    }

    private final FactorCourse course;
    private final List<Proposal> measured;
    private final int engines;
    private final boolean split;
    private final int days;

    /** Without {@code split}, the engines' part of the fuel is not measured, and stands in the drag factor. */
    public FallExplainer(FactorCourse course, int engines, boolean split, FactorSettings.Smoothing smoothing) {
        this.course = course;
        this.engines = engines;
        this.split = split;
        measured = course.measured();
        days = smoothing == FactorSettings.Smoothing.MONTHLY ? MONTHLY_DAYS : NIGHTLY_DAYS;
    }

    /** Oldest first. */
    public List<ExplainedFall> falls(List<Recommendation> findings, List<Notice> notices) {
        List<Allowance> allowances = Stream.of(
                        findings.stream()
                                .filter(finding -> finding.status() != Recommendation.Status.OPEN || size(finding) > 0)
                                .filter(finding -> finding.closure() != Closure.ENGINE_MOVED)
                                .map(this::allowance),
                        course.due().stream()
                                .map(due -> new Allowance(
                                        due.date(),
                                        due.date().plusDays(days),
                                        due.flights() + FLIGHTS,
                                        due.dragPct(),
                                        due.fuelFlowPct())),
                        notices.stream()
                                .filter(notice -> notice.kind() == Notice.Kind.FLEET)
                                .flatMap(notice ->
                                        Stream.ofNullable(notice.ended()).map(ended -> allowance(notice, ended))),
                        course.work().stream().filter(this::followsAMeasurement).map(this::allowance))
                .flatMap(each -> each)
                .toList();
        List<ExplainedFall> falls = new ArrayList<>();
        for (int i = 1; i < measured.size(); i++) {
            Factor lower = measured.get(i).factor();
            FactorParts left =
                    measured.get(i - 1).level().minus(measured.get(i).level()).atLeast(FactorParts.ZERO);
            for (Allowance allowance : allowances) {
                FactorParts given = allowance.covers(lower) ? allowance.spendOn(left) : FactorParts.ZERO;
                if (given.largest() > 0) {
                    falls.add(new ExplainedFall(allowance.from, lower.effective(), lower.flights(), given));
                    left = left.minus(given);
                }
            }
        }
        return falls;
    }

    /**
     * A finding gives back its size, or what the factor rose by while it lasted, in the parts that its cause moves. One that
     * is open gives back only as much as its flights show to have ended.
     */
    private Allowance allowance(Recommendation finding) {
        LocalDate from = Objects.requireNonNullElse(finding.onset(), LocalDate.MIN);
        LocalDate ended = finding.ended();
        FactorParts rise = rise(from, ended == null ? LocalDate.MAX : ended);
        double size = size(finding);
        double left = finding.status() == Recommendation.Status.OPEN ? size : 0;
        double drag = Math.max(size, rise.dragPct()) - left;
        LocalDate until = ended == null ? LocalDate.MAX : ended.plusDays(days + NIGHTLY_DAYS);
        return switch (finding.cause()) {
            case AIRFRAME -> new Allowance(from, until, 0, drag, 0);
            case ENGINE ->
                split
                        ? new Allowance(from, until, 0, 0, Math.max(size, rise.fuelFlowPct()) - left)
                        : new Allowance(from, until, 0, drag, 0);
            case SENSOR, UNDETERMINED -> new Allowance(from, until, 0, drag, rise.fuelFlowPct());
        };
    }

    /** The fuel that a fault adds. A wrong reading or load sheet has none, and nor has anything that seems to save fuel. */
    private static double size(Recommendation finding) {
        Estimate change = finding.change();
        return change == null || finding.cause() == Recommendation.Cause.SENSOR ? 0 : Math.max(0, change.pct());
    }

    /** A rise that the whole fleet shared, such as holiday baggage, was each tail's finding too. Its end gives back no more than it added. */
    private Allowance allowance(Notice notice, LocalDate ended) {
        FactorParts rise = rise(notice.onset(), ended);
        double size = notice.change().highPct();
        return new Allowance(
                ended, ended.plusDays(days), 0, Math.min(size, rise.dragPct()), Math.min(size, rise.fuelFlowPct()));
    }

    private Allowance allowance(FactorCourse.Work work) {
        MaintenanceEvent event = work.event();
        boolean onEngines = event.kind().isOnEngines();
        boolean inFuelFlow = onEngines && split;
        double most = mostPct(event.kind()) / (onEngines && event.engine() > 0 ? engines : 1);
        LocalDate lastCleaned = lastCleaned(event);
        if (lastCleaned != null) {
            // Cleaning takes off only what has gathered since the time before.
            FactorParts gathered = rise(lastCleaned, event.date());
            most = Math.min(most, inFuelFlow ? gathered.fuelFlowPct() : gathered.dragPct());
        }
        return new Allowance(
                event.date(),
                event.date().plusDays(days),
                work.flights() + FLIGHTS,
                inFuelFlow ? 0 : most,
                inFuelFlow ? most : 0);
    }

    /** The most that work gives back where there was no finding, in percent of the airframe's drag or of an engine's flow. */
    private static double mostPct(MaintenanceEvent.Kind work) {
        return switch (work) {
            case WASH -> 1;
            case ENGINE_WASH -> 1.5;
            case REPAINT, AIRFRAME_REPAIR -> 2;
            case ENGINE_REPAIR -> 4;
            case MODIFICATION -> 5;
            case ENGINE_CHANGE -> 6;
            case SENSOR_CHANGE, NO_FAULT_FOUND, DEFERRED -> 0;
        };
    }

    /** The first measured factor already rests on flights after any work before it. */
    private boolean followsAMeasurement(FactorCourse.Work work) {
        return !measured.isEmpty()
                && !work.event().date().isBefore(measured.get(0).factor().effective());
    }

    /** Null for a first cleaning, and for other work. */
    private @Nullable LocalDate lastCleaned(MaintenanceEvent event) {
        return course.work().stream()
                .map(FactorCourse.Work::event)
                .filter(earlier -> event.kind().isCleaning()
                        && earlier.kind() == event.kind()
                        && (earlier.engine() == 0 || earlier.engine() == event.engine())
                        && earlier.date().isBefore(event.date()))
                .map(MaintenanceEvent::date)
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    /** The greatest rise of each part, from the level in force on the eve of one day to the end of another. */
    private FactorParts rise(LocalDate from, LocalDate to) {
        FactorParts rise = FactorParts.ZERO;
        FactorParts lowest = null;
        for (Proposal proposal : measured) {
            LocalDate date = proposal.factor().effective();
            if (!date.isAfter(to)) {
                lowest = lowest == null || date.isBefore(from) ? proposal.level() : lowest.atMost(proposal.level());
                rise = rise.atLeast(proposal.level().minus(lowest));
            }
        }
        return rise;
    }
}
