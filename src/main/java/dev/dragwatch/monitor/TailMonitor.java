package dev.dragwatch.monitor;

import dev.dragwatch.advice.Checklist;
import dev.dragwatch.advice.Closure;
import dev.dragwatch.advice.CostSettings;
import dev.dragwatch.advice.Finding;
import dev.dragwatch.advice.Findings;
import dev.dragwatch.advice.Recommendation.Status;
import dev.dragwatch.advice.Savings;
import dev.dragwatch.advice.Trends;
import dev.dragwatch.advice.Utilisation;
import dev.dragwatch.advice.Wording;
import dev.dragwatch.factors.FactorCourse;
import dev.dragwatch.factors.FactorKeeper;
import dev.dragwatch.factors.phases.PhaseKeeper;
import dev.dragwatch.factors.phases.TailPhases;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.KnownItem;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.monitor.TailVerdict.State;
import dev.dragwatch.performance.estimate.EngineMove;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.estimate.ItemPenalty;
import dev.dragwatch.performance.estimate.NormalisedFlight;
import dev.dragwatch.performance.estimate.TailLevels;
import dev.dragwatch.performance.estimate.TailLevels.PhaseLevel;
import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.performance.model.DetectionSettings;
import dev.dragwatch.performance.model.FlownFlight;
import dev.dragwatch.performance.tail.TailPerformance;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What is remembered of one tail beside the model: its findings, its factor and its utilisation. */
final class TailMonitor {

    private final Findings findings = new Findings();
    private final Utilisation utilisation = new Utilisation();
    private final FactorKeeper factors = new FactorKeeper();
    private final PhaseKeeper phases = new PhaseKeeper();

    private final Savings.Ledger savings = new Savings.Ledger();
    private final List<TailMonth> months = new ArrayList<>();
    private int flightsBeforeSilence;
    private @Nullable LocalDate lastFlight;

    /** A day of the subfleet, as each of its tails needs it. It is {@code flown} if any of them had an accepted flight. */
    record Day(
            LocalDate date,
            DetectionSettings detection,
            FactorKeeper.Policy policy,
            int engines,
            boolean hasSisters,
            boolean flown) {}

    /** What a day brought one tail. Each list is in order of time. */
    record News(
            List<FlownFlight> flights, List<MaintenanceEvent> work, List<EngineMove> moves, List<KnownItem> items) {}

    /** In its latest cruises, or 0. */
    double cruiseFuelFlow() {
        return utilisation.cruiseFuelFlow();
    }

    Findings findings() {
        return findings;
    }

    /** After the model has taken in the day, and the findings have followed their engines. {@code dismiss} tells the model of the faults for which none was found. Null if it had no accepted flight. */
    @Nullable
    JudgedTail endDay(Day day, TailPerformance tail, Consumer<List<Integer>> dismiss, News news) {
        List<FlownFlight> flights = news.flights();
        // An engine that is known mends nothing, and is not measured afresh.
        List<MaintenanceEvent> work = news.work().stream()
                .filter(event -> news.moves().stream()
                        .noneMatch(move -> move.known() && move.change().equals(event)))
                .toList();
        LocalDate date = day.date();
        flights.forEach(flight -> utilisation.add(date, flight));
        boolean flew = tail.flightsToday() > 0;
        if (flew) {
            if (isSilent(date.minusDays(1), day.detection())) {
                flightsBeforeSilence = tail.flights() - tail.flightsToday();
            }
            lastFlight = date;
        }
        // The model has been told of the work, so a finding must know of it before it reads the model.
        // What is raised today was there before the work, and is told afterwards.
        List<Finding> before = findings.active();
        work.forEach(event -> dismiss.accept(findings.log(event, flightsBefore(event, tail, flights), before)));
        if (flew) {
            findings.review(date, tail, day.detection(), day.hasSisters());
        }
        List<Finding> raised = findings.active().stream()
                .filter(finding -> !before.contains(finding))
                .toList();
        for (MaintenanceEvent event : work) {
            int flown = flightsBefore(event, tail, flights);
            dismiss.accept(findings.log(event, flown, flown == tail.flights() ? raised : List.of()));
            factors.logged(event, flown);
        }
        TailLevels levels = flew ? tail.levels() : null;
        List<PhaseLevel> byPhase = levels == null ? List.of() : tail.phases(levels);
        if (!flights.isEmpty()) {
            savings.flown(
                    date,
                    flights.stream()
                            .mapToDouble(FlownFlight::fuelBurnt)
                            .filter(kg -> kg > 0)
                            .sum(),
                    utilisation.perDrag(byPhase),
                    findings,
                    tail);
        }
        findings.forgetOld(date);
        factors.carry(date, day.policy(), tail.flights(), () -> levels(tail), news.items(), tail.items());
        news.moves()
                .forEach(move ->
                        factors.moved(move, day.policy(), flightsBefore(move.change(), tail, flights), levels(tail)));
        if (isSilent(date, day.detection())) {
            factors.silent(date, day.policy(), tail.flights(), Objects.requireNonNull(lastFlight));
        } else if (levels != null
                && (flightsBeforeSilence == 0
                        || tail.flights() - flightsBeforeSilence >= FactorKeeper.FEWEST_FLIGHTS)) {
            factors.flown(date, day.policy(), tail.flights(), levels);
        } else if (day.flown()) {
            factors.grounded(date, day.policy(), tail.flights(), tail::levels);
        }
        factors.endDay(date, day.policy(), tail.flights());
        phases.follow(
                date,
                factors.latest(date, day.policy()),
                levels == null
                        ? null
                        : new PhaseKeeper.Flown(
                                Estimate.percent(levels.fuel().value()),
                                ItemPenalty.plannedPct(tail.items()),
                                byPhase));
        if (levels == null) {
            return null;
        }
        List<NormalisedFlight> normalised = tail.normalisedToday(levels);
        normalised.forEach(flight -> TailMonth.add(months, date, flight));
        return new JudgedTail(flights.get(0).tail(), tail.flights(), levels, normalised);
    }

    private static @Nullable TailLevels levels(TailPerformance tail) {
        return tail.flights() == 0 ? null : tail.levels();
    }

    private static int flightsBefore(MaintenanceEvent event, TailPerformance tail, List<FlownFlight> flights) {
        long after = flights.stream()
                .filter(flight -> flight.measurements().hasCruiseOrClimb()
                        && flight.start().isAfter(event.time()))
                .count();
        return tail.flights() - (int) Math.min(after, tail.flightsToday());
    }

    TailVerdict verdict(
            Aircraft aircraft,
            Day day,
            TailPerformance tail,
            CostSettings costs,
            Checklist checklist,
            boolean charted) {
        TailLevels levels = levels(tail);
        List<Measure> engines = levels == null ? List.of() : levels.engines();
        List<PhaseLevel> byPhase = levels == null ? List.of() : tail.phases(levels);
        double perDrag = utilisation.perDrag(byPhase);
        Wording wording =
                new Wording(aircraft.tail(), costs, checklist, utilisation, perDrag, day.engines(), tail, day.date());
        LocalDate retired = aircraft.isRetired(day.date()) ? aircraft.retired() : null;
        FactorCourse course = factors.course(day.date(), day.policy());
        return new TailVerdict(
                aircraft.tail(),
                aircraft.designator(),
                aircraft.variant(),
                retired == null ? state(day, tail) : State.RETIRED,
                tail.flights(),
                lastFlight,
                levels == null ? null : Estimate.of(levels.fuel()),
                levels == null ? null : Estimate.ofNullable(levels.airframe()),
                levels == null ? null : Estimate.ofNullable(levels.engine()),
                IntStream.range(0, engines.size())
                        .mapToObj(i -> new TailVerdict.EngineLevel(i + 1, Estimate.of(engines.get(i))))
                        .toList(),
                utilisation.yearlyFuel(),
                levels == null || !charted ? List.of() : new Trends(tail, day.engines(), findings, levels).all(),
                findings.shown().stream()
                        .map(wording::recommendation)
                        .map(each ->
                                retired == null ? each : each.closed(Closure.TAIL_RETIRED, retired, aircraft.tail()))
                        .filter(each -> each.isShown(day.date()))
                        .toList(),
                course,
                course.latest().factor(),
                tail.workEffects(),
                levels == null ? List.of() : tail.fouling(),
                tail.trialEffects(),
                tail.items(),
                savings.months(),
                List.copyOf(months),
                levels == null || !charted ? null : tail.levelParts(),
                tail.isRising(),
                new TailPhases(
                        phases.factors(course.latest(), byPhase),
                        utilisation.taxiFuelFlow(),
                        perDrag,
                        tail.climbsOnly()));
    }

    TailMonitor record(Codec codec) {
        findings.record(codec);
        utilisation.record(codec);
        factors.record(codec);
        phases.record(codec);

        savings.record(codec);
        codec.list(months, () -> TailMonth.BLANK, month -> month.record(codec));
        flightsBeforeSilence = codec.count(flightsBeforeSilence);
        lastFlight = codec.optional(lastFlight, LocalDate.EPOCH, codec::date);
        return this;
    }

    private State state(Day day, TailPerformance tail) {
        List<Finding> active = findings.active();
        if (!active.isEmpty()) {
            return active.stream().anyMatch(finding -> finding.status() == Status.OPEN) ? State.ALERT : State.VERIFYING;
        }
        if (tail.flights() < day.detection().learningFlights()) {
            return tail.flights() == 0 ? State.NO_DATA : State.LEARNING;
        }
        if (isSilent(day.date(), day.detection())) {
            return State.SILENT;
        }
        boolean small = tail.faults().stream()
                .anyMatch(fault -> fault.mode().kind().isDamage()
                        && !fault.dismissed()
                        && !fault.unmeasured()
                        && fault.size().value()
                                >= day.detection().smallest(fault.mode().kind()) / 2);
        return small || tail.isRising() ? State.WATCH : State.NORMAL;
    }

    private boolean isSilent(LocalDate date, DetectionSettings detection) {
        return lastFlight != null && ChronoUnit.DAYS.between(lastFlight, date) > detection.silentDays();
    }
}
