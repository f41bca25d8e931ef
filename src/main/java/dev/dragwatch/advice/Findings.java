package dev.dragwatch.advice;

import dev.dragwatch.advice.Recommendation.Cause;
import dev.dragwatch.advice.Recommendation.Status;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.performance.estimate.Diagnosis;
import dev.dragwatch.performance.estimate.EngineMove;
import dev.dragwatch.performance.estimate.TailFault;
import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.performance.model.DetectionSettings;
import dev.dragwatch.performance.model.FaultMode;
import dev.dragwatch.performance.tail.TailPerformance;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A tail's findings: which of the model's faults are worth raising, and what the planners have done about them. */
public final class Findings {

    static final int SHOWN_DAYS = 90;

    // With no sisters, what may be holiday baggage waits out the season. That lasts less than this, and costs less fuel
    // than this.
    private static final int SEASON_DAYS = 42;
    private static final double LARGEST_SEASON = 0.025;

    /** A sensor must clearly have moved by this share of its smallest change. */
    private static final double CLEARLY = 0.7;

    // A new fault's cause is in doubt while others have the first probability, and its fuel while a wrong reading has
    // the second.
    private static final double DOUBT = 0.2;
    private static final double DOUBT_OF_FUEL = 0.1;

    /** A few flights can make a fault with unusual side effects look like a wrong reading. */
    private static final int FLIGHTS_IN_DOUBT = 10;

    private static final int SAME_ONSET_DAYS = 2;

    private final List<Finding> findings = new ArrayList<>();

    /** How many there have been of each cause. */
    private final Map<Cause, Integer> counts = new EnumMap<>(Cause.class);

    /** The active ones, those that ended lately and those that still burn fuel, oldest first. */
    public List<Finding> shown() {
        return findings;
    }

    public List<Finding> active() {
        return findings.stream().filter(finding -> finding.status.isActive()).toList();
    }

    /** After a day with flights. */
    public void review(LocalDate date, TailPerformance tail, DetectionSettings settings, boolean hasSisters) {
        List<TailFault> faults = tail.faults();
        findings.stream()
                .filter(finding -> finding.status.isActive() || finding.stillBurning)
                .forEach(finding -> finding.review(date, tail, faults));
        List<TailFault> unraised = faults.stream()
                .filter(fault ->
                        !fault.dismissed() && !fault.unmeasured() && tail.flights() >= settings.learningFlights())
                .filter(fault ->
                        active().stream().noneMatch(finding -> finding.ids().contains(fault.id())))
                // With no weight to compare with, a heavier load is no fault.
                .filter(fault -> fault.mode().kind() != FaultMode.Kind.WEIGHT || tail.isWeighed())
                .filter(fault -> !mayBeSeason(fault, date) || hasSisters)
                .filter(fault ->
                        !tail.mayHaveRecovered() && !isInDoubt(fault, date) && !isSideEffect(fault, faults, settings))
                .toList();
        for (TailFault fault : unraised) {
            double smallest = settings.smallest(fault.mode().kind());
            if (isLargeEnough(fault, smallest, tail)) {
                raise(
                        fault,
                        date,
                        tail,
                        Math.min(smallest, Math.abs(fault.size().value())));
            }
        }
        findings.forEach(finding -> finding.watchDeferral(date, settings));
        // Airframe and engines that each rise by less than the smallest change can still be worth raising together.
        List<TailFault> small = unraised.stream()
                .filter(fault -> fault.mode().kind().isDamage())
                .toList();
        double smallest = settings.smallest(FaultMode.Kind.FUEL);
        if (small.size() > 1
                && active().stream().allMatch(finding -> finding.subject.isSensor())
                && tail.fuelOf(small.stream().map(TailFault::id).toList()).bound(-1) >= smallest) {
            small.stream()
                    .max(Comparator.comparingDouble(fault -> fault.size().value()))
                    .ifPresent(fault -> raise(fault, date, tail, smallest / 2));
        }
    }

    /** Drag that comes and goes counts by what it costs when it is there, once its mean is clearly above zero. */
    private static boolean isLargeEnough(TailFault fault, double smallest, TailPerformance tail) {
        Measure size = fault.size();
        if (fault.intermittent()) {
            return size.z() > 2 && size.value() >= smallest / 2 && size.value() + tail.intermittentDrag() >= smallest;
        }
        double either = Math.abs(size.value());
        return fault.mode().kind().isDamage()
                ? size.value() >= smallest && size.z() > 2
                : either >= smallest && (either - 2 * size.error() >= CLEARLY * smallest || fault.pattern() == null);
    }

    /** Any doubt waits for a few flights. One between real fuel and a wrong reading waits longer, since a witness will settle it. The fuel is in the factor meanwhile. */
    private static boolean isInDoubt(TailFault fault, LocalDate date) {
        Diagnosis diagnosis = fault.diagnosis();
        boolean misread = fault.mode().kind().misreadsFuel();
        boolean waits = diagnosis.chanceOf(other -> misread || other.misreadsFuel()) > DOUBT_OF_FUEL
                || (fault.flights() < FLIGHTS_IN_DOUBT
                        && (isAmbiguous(fault) || diagnosis.chanceOf(other -> true) > DOUBT));
        return waits && ChronoUnit.DAYS.between(fault.onset(), date) < Diagnosis.WAITING_DAYS;
    }

    /** One onset gives one finding.  A wrong reading that came with another fault is part of that fault, unless a witness shows it. */
    private static boolean isSideEffect(TailFault fault, List<TailFault> all, DetectionSettings settings) {
        return isAmbiguous(fault)
                && all.stream()
                        .anyMatch(other -> FindingSubject.of(other.mode()) != FindingSubject.of(fault.mode())
                                && (other.mode().kind().isDamage()
                                        || other.diagnosis().witnessed()
                                        || all.indexOf(other) < all.indexOf(fault))
                                && Math.abs(ChronoUnit.DAYS.between(other.onset(), fault.onset())) <= SAME_ONSET_DAYS
                                && Math.abs(other.size().value())
                                        >= settings.smallest(other.mode().kind()) / 2);
    }

    /** Whether it rests only on channels that drag or an engine could move too. */
    private static boolean isAmbiguous(TailFault fault) {
        FaultMode.Kind kind = fault.mode().kind();
        return kind == FaultMode.Kind.WEIGHT
                || kind == FaultMode.Kind.PITCH
                || (kind.misreadsFuel() && !fault.diagnosis().witnessed());
    }

    private static boolean mayBeSeason(TailFault fault, LocalDate date) {
        boolean weight = fault.mode().kind() == FaultMode.Kind.WEIGHT
                || (fault.mode().kind().isDrag() && fault.diagnosis().chanceOf(FaultMode.Kind.WEIGHT::equals) > 0);
        return weight
                && Math.abs(fault.size().value()) < LARGEST_SEASON
                && ChronoUnit.DAYS.between(fault.onset(), date) < SEASON_DAYS;
    }

    /** Starts a finding, or adds another engine or sensor to the active one. A fault that was taken to have gone keeps its finding. */
    private Finding raise(TailFault fault, LocalDate date, TailPerformance tail, double smallest) {
        FindingSubject subject = FindingSubject.of(fault.mode());
        Finding finding = active().stream()
                .filter(each -> each.subject == subject)
                .findFirst()
                .orElse(null);
        if (finding == null) {
            finding = findings.stream()
                    .filter(each ->
                            each.closure == Closure.NO_LONGER_SEEN && each.ids().contains(fault.id()))
                    .findFirst()
                    .orElseGet(Finding::new);
            if (finding.number == 0) {
                finding.subject = subject;
                finding.number = counts.merge(subject.cause, 1, Integer::sum);
                finding.raised = date;
                finding.pattern = fault.pattern();
                findings.add(finding);
            }
            finding.reopen();
            finding.smallest = smallest;
        }
        finding.follow(
                tail, Stream.concat(finding.parts.stream(), Stream.of(fault)).toList());
        return finding;
    }

    /** An engine has left with its faults. Gives the findings that they were part of, and closes those that have no other part. */
    public Map<FindingSubject, Handling.Origin> engineLeft(EngineMove move, TailPerformance tail) {
        Map<FindingSubject, Handling.Origin> origins = new EnumMap<>(FindingSubject.class);
        for (Finding finding : active()) {
            List<TailFault> staying = finding.parts.stream()
                    .filter(part -> !move.faultsGone().contains(part.id()))
                    .toList();
            if (staying.size() < finding.parts.size()) {
                origins.put(
                        finding.subject,
                        new Handling.Origin(finding.id(move.change().tail()), finding.raised));
                if (staying.isEmpty()) {
                    finding.serial = move.removed();
                    finding.close(Closure.ENGINE_MOVED, move.change().date());
                } else {
                    finding.follow(tail, staying);
                }
            }
        }
        return origins;
    }

    /** An engine has come with its faults. One that had a finding gets another at once. True if any was raised. */
    public boolean engineArrived(
            EngineMove move,
            Map<FindingSubject, Handling.Origin> origins,
            TailPerformance tail,
            DetectionSettings settings) {
        boolean raised = false;
        for (TailFault fault : tail.faults()) {
            Handling.Origin origin = origins.get(FindingSubject.of(fault.mode()));
            double smallest = settings.smallest(fault.mode().kind());
            if (move.faultsArrived().contains(fault.id())
                    && !fault.dismissed()
                    && isLargeEnough(fault, origin == null ? smallest : smallest / 2, tail)) {
                Finding finding = raise(
                        fault,
                        move.change().date(),
                        tail,
                        Math.min(smallest, Math.abs(fault.size().value())));
                finding.serial = move.change().serial();
                finding.movedFrom = origin;
                // The flights before it were another engine's.
                finding.witnesses.clear();
                raised = true;
            }
        }
        return raised;
    }

    /**
     * Takes in a planner's row.
     *
     * @param flights the tail's accepted flights before it
     * @param concerned those of the findings that it may concern
     * @return the ids of the faults that it dismisses
     */
    public List<Integer> log(MaintenanceEvent event, int flights, List<Finding> concerned) {
        boolean sensorSuspected = active().stream().anyMatch(finding -> finding.subject.isSensor());
        List<Integer> dismissed = new ArrayList<>();
        for (Finding finding : active().stream().filter(concerned::contains).toList()) {
            String cause = finding.subject.cause.name();
            if (event.kind() == MaintenanceEvent.Kind.NO_FAULT_FOUND
                    && finding.status == Status.OPEN
                    && event.concerns(cause)) {
                finding.close(Closure.NO_FAULT_FOUND, event.date());
                dismissed.addAll(finding.ids());
            } else if (event.until() != null && finding.status == Status.OPEN && event.concerns(cause)) {
                finding.defer(event.until());
            } else if (finding.couldBeMendedBy(event)
                    && (event.kind() != MaintenanceEvent.Kind.WASH || event.names(cause))
                    && (event.kind() != MaintenanceEvent.Kind.SENSOR_CHANGE
                            || finding.subject.isSensor()
                            || !sensorSuspected)) {
                finding.workDone(event, flights);
            }
        }
        return dismissed;
    }

    public void forgetOld(LocalDate date) {
        findings.removeIf(finding -> finding.ended != null
                && !finding.stillBurning
                && ChronoUnit.DAYS.between(finding.ended, date) > SHOWN_DAYS);
    }

    public void record(Codec codec) {
        codec.list(findings, Finding::new, finding -> finding.record(codec));
        for (Cause cause : Cause.values()) {
            counts.put(cause, codec.count(counts.getOrDefault(cause, 0)));
        }
    }
}
