package dev.dragwatch.monitor;

import dev.dragwatch.advice.Checklist;
import dev.dragwatch.advice.Closure;
import dev.dragwatch.advice.CostSettings;
import dev.dragwatch.advice.Finding;
import dev.dragwatch.advice.Findings;
import dev.dragwatch.advice.Recommendation.Status;
import dev.dragwatch.advice.TailReview;
import dev.dragwatch.advice.Trends;
import dev.dragwatch.advice.Utilisation;
import dev.dragwatch.advice.Wording;
import dev.dragwatch.advice.WorkLog;
import dev.dragwatch.estimation.CruiseSummary;
import dev.dragwatch.factors.FactorCourse;
import dev.dragwatch.factors.FactorKeeper;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.monitor.TailVerdict.State;
import dev.dragwatch.trend.Channel;
import dev.dragwatch.trend.Estimate;
import dev.dragwatch.trend.FleetModel;
import dev.dragwatch.trend.FlownFlight;
import dev.dragwatch.trend.Measure;
import dev.dragwatch.trend.PowerGauge;
import dev.dragwatch.trend.ResidualSeries;
import dev.dragwatch.trend.TailHistory;
import dev.dragwatch.trend.cause.FaultMode;
import dev.dragwatch.trend.change.ChangeDetector;
import dev.dragwatch.trend.change.DetectionSettings;
import dev.dragwatch.trend.change.FleetDay;
import dev.dragwatch.trend.change.SisterComparison;
import dev.dragwatch.trend.change.TailEvidence;
import dev.dragwatch.trend.change.TailLevels;
import java.io.Serializable;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** All that is remembered of one tail. */
final class TailMonitor implements Serializable {

    private final TailHistory history = new TailHistory();
    private final Findings findings = new Findings();
    private final Utilisation utilisation = new Utilisation();
    private final FactorKeeper factors = new FactorKeeper();
    private final WorkLog log = new WorkLog();
    private int flights;
    private int flightsSinceSilence;
    private long firstToday;
    private LocalDate firstFlight = LocalDate.MAX;
    private @Nullable LocalDate lastFlight;

    TailHistory history() {
        return history;
    }

    LocalDate firstFlight() {
        return firstFlight;
    }

    SisterComparison.Sister asSister() {
        return new SisterComparison.Sister(history, findings.soundUntil());
    }

    void add(
            LocalDate day,
            FlownFlight flight,
            FleetModel model,
            DetectionSettings detection,
            ToDoubleFunction<CruiseSummary> plannedFuelFlow) {
        boolean accepted = model.add(history, flight, plannedFuelFlow);
        utilisation.add(day, flight.fuelBurnt(), accepted);
        if (!accepted) {
            return;
        }
        if (!day.equals(lastFlight)) {
            firstToday = flight.start().getEpochSecond();
        }
        if (isSilent(day.minusDays(1), detection)) {
            flightsSinceSilence = 0;
            findings.detectors().measureFrom(firstToday);
            history.breakAt(firstToday - 1);
        }
        firstFlight = flights == 0 ? day : firstFlight;
        flights++;
        flightsSinceSilence++;
        lastFlight = day;
    }

    /** {@code work} is in order of time. */
    void endDay(FleetDay day, SisterComparison sisters, FactorKeeper.Policy policy, List<MaintenanceEvent> work) {
        boolean flew = day.date().equals(lastFlight);
        for (MaintenanceEvent event : work) {
            if (flew && firstToday <= event.time().getEpochSecond()) {
                review(day, sisters, event.time().getEpochSecond());
            }
            findings.log(event, day, history.gauge());
            log.add(event);
            factors.logged(event, flights - history.flightsAfter(event.time().getEpochSecond()));
        }

        if (flew) {
            review(day, sisters, Long.MAX_VALUE);
            log.settle(
                    history,
                    findings.shown(),
                    () -> evidence(day, Long.MAX_VALUE).of(Channel.FUEL).series());
        }
        findings.forgetOld(day.date());
        if (isSilent(day.date(), day.detection())) {
            factors.silent(day, policy, flights, Objects.requireNonNull(lastFlight));
        } else if (flew && (flightsSinceSilence == flights || flightsSinceSilence >= ChangeDetector.FEWEST)) {
            levels(day).ifPresent(levels -> factors.flown(day, policy, flights, levels));
        }
        factors.endDay(day, policy, flights);
    }

    TailVerdict verdict(
            Aircraft aircraft, FleetDay day, CostSettings costs, FactorKeeper.Policy policy, Checklist checklist) {
        TailLevels levels = levels(day).orElse(null);
        List<Measure> engines = levels == null ? List.of() : levels.engines();
        TailEvidence evidence = evidence(day, Long.MAX_VALUE);
        Wording wording =
                new Wording(aircraft.tail(), costs, checklist, utilisation.yearlyFuel(), log.events(), evidence);
        ResidualSeries fuel = flights == 0 ? null : evidence.of(Channel.FUEL).series();
        LocalDate retired = aircraft.isRetired(day.date()) ? aircraft.retired() : null;
        FactorCourse course = factors.course(day, policy);
        return new TailVerdict(
                aircraft.tail(),
                aircraft.designator(),
                aircraft.variant(),
                retired == null ? state(day) : State.RETIRED,
                flights,
                lastFlight,
                levels == null ? null : Estimate.of(levels.fuel()),
                levels == null ? null : Estimate.ofNullable(levels.airframe()),
                levels == null ? null : Estimate.ofNullable(levels.engine()),
                IntStream.range(0, engines.size())
                        .mapToObj(i -> new TailVerdict.EngineLevel(i + 1, Estimate.of(engines.get(i))))
                        .toList(),
                utilisation.yearlyFuel(),
                flights == 0 ? List.of() : new Trends(evidence, findings).all(),
                findings.shown().stream()
                        .map(wording::recommendation)
                        .map(each ->
                                retired == null ? each : each.closed(Closure.TAIL_RETIRED, retired, aircraft.tail()))
                        .filter(each -> each.isShown(day.date()))
                        .toList(),
                course,
                course.latest().factor(),
                fuel == null ? List.of() : log.effects(findings.shown(), fuel),
                fuel == null
                        ? null
                        : log.fouling(
                                findings.shown(),
                                fuel,
                                !day.model().sisters().means().isEmpty()));
    }

    private void review(FleetDay day, SisterComparison sisters, long until) {
        new TailReview(evidence(day, until), history, findings).run(sisters);
    }

    private TailEvidence evidence(FleetDay day, long until) {
        return new TailEvidence(day, history, findings.detectors().moved(), utilisation.yearlyFlights(), until);
    }

    private Optional<TailLevels> levels(FleetDay day) {
        return flights == 0
                ? Optional.empty()
                : TailLevels.of(findings.detectors(), findings.changes(), history.gauge(), day);
    }

    private State state(FleetDay day) {
        List<Finding> active = findings.active();
        if (!active.isEmpty()) {
            return active.stream().anyMatch(finding -> finding.status() == Status.OPEN) ? State.ALERT : State.VERIFYING;
        }
        if (flights == 0) {
            return State.NO_DATA;
        }
        if (flights < day.detection().learningFlights()) {
            return State.LEARNING;
        }
        if (isSilent(day.date(), day.detection())) {
            return State.SILENT;
        }
        return findings.detectors().all().stream()
                        .anyMatch(detector -> detector.isRising()
                                && (detector.mode.kind() == FaultMode.Kind.FUEL)
                                        == (history.gauge() == PowerGauge.NONE))
                ? State.WATCH
                : State.NORMAL;
    }

    private boolean isSilent(LocalDate date, DetectionSettings detection) {
        return lastFlight != null && ChronoUnit.DAYS.between(lastFlight, date) > detection.silentDays();
    }
}
