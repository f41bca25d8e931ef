package dev.dragwatch.performance;

import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.fleet.MaintenanceEvent.Kind;
import dev.dragwatch.performance.change.Jump;
import dev.dragwatch.performance.change.Onset;
import dev.dragwatch.performance.estimate.TrialEffect;
import dev.dragwatch.performance.estimate.WorkEffect;
import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.performance.filter.Tape;
import dev.dragwatch.performance.model.FaultMode;
import dev.dragwatch.performance.model.ModelState;
import dev.dragwatch.performance.model.Quantity;
import dev.dragwatch.performance.model.WorkPrior;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a tail's logged work does to its states, and what each job gave back. While the flights after a job come in, its
 * effect on fuel is a share of the states.
 */
public final class TailWork {

    private static final int FEWEST_FLIGHTS = 6;
    private static final int SETTLED_FLIGHTS = 40;
    /** A trial needs all the precision that there is. Later flights add nothing, since the states have wandered by then. */
    private static final int TRIAL_FLIGHTS = 500;

    private static final int KEPT = 40;

    /** A jump that begins within this many flying days after a job is the job's. */
    private static final int OWN_DAYS = 3;

    /** The jobs that were done between two flights. Those of a trial are a visit of their own. */
    private static final class Visit {
        final List<MaintenanceEvent> events = new ArrayList<>();

        /** The share's id, or 0 once the effect has settled. */
        int share;

        int flightsBefore;

        /** The day of the first flight after it, once there is one. */
        long firstDay = Long.MAX_VALUE;

        double priorMean;
        double priorVariance;

        @Nullable
        Measure settled;

        /** Whether an engine that no flight has measured was installed. */
        boolean newEngine;

        String trial() {
            return events.get(0).trial();
        }

        int settlingFlights() {
            return trial().isEmpty() ? SETTLED_FLIGHTS : TRIAL_FLIGHTS;
        }

        Visit record(Tape tape) {
            newEngine = tape.flag(newEngine);
            tape.list(events, () -> BLANK, event -> TailWork.record(tape, event));
            share = tape.count(share);
            flightsBefore = tape.count(flightsBefore);
            firstDay = tape.whole(firstDay);
            priorMean = tape.number(priorMean);
            priorVariance = tape.number(priorVariance);
            settled = tape.optional(settled, Measure.ZERO, effect -> effect.record(tape));
            return this;
        }
    }

    public static final MaintenanceEvent BLANK = new MaintenanceEvent("", Instant.EPOCH, Kind.WASH, 0, "");

    private final TypeState type;
    private final TailStates states;
    private final List<Visit> visits = new ArrayList<>();

    TailWork(TypeState type, TailStates states) {
        this.type = type;
        this.states = states;
    }

    public static MaintenanceEvent record(Tape tape, MaintenanceEvent event) {
        return new MaintenanceEvent(
                tape.text(event.tail()),
                Instant.ofEpochMilli(tape.whole(event.time().toEpochMilli())),
                tape.constant(event.kind()),
                tape.count(event.engine()),
                tape.text(event.note()),
                tape.text(event.serial()),
                tape.text(event.trial()),
                tape.optional(event.until(), LocalDate.EPOCH, tape::date));
    }

    /** Whether work could mend a fault. Cleaning mends no sudden drag, a flow meter can pass for an engine, and a trial is no repair unless its note says so. */
    public static boolean couldMend(MaintenanceEvent work, FaultMode mode, boolean sudden) {
        if (!work.trial().isEmpty() && !work.namesAFinding() && work.kind() != Kind.ENGINE_CHANGE) {
            return false;
        }
        FaultMode.Kind kind = mode.kind();
        boolean engine = kind == FaultMode.Kind.ENGINE && (work.engine() == 0 || work.engine() == mode.engine());
        boolean balance = kind == FaultMode.Kind.ENGINE_BALANCE;
        return switch (work.kind()) {
            case AIRFRAME_REPAIR, MODIFICATION -> kind.isDrag() || balance;
            case WASH, REPAINT -> kind.isDrag() && !sudden;
            case ENGINE_WASH -> engine || kind == FaultMode.Kind.FUEL;
            case ENGINE_REPAIR, ENGINE_CHANGE -> engine || balance || kind == FaultMode.Kind.FUEL;
            case SENSOR_CHANGE -> kind != FaultMode.Kind.AIRFRAME;
            case NO_FAULT_FOUND, DEFERRED -> false;
        };
    }

    /**
     * Makes the states that the work can touch uncertain again, and so too the faults that it could mend. Washes are routine,
     * and seldom mend one, so after a wash the search alone finds that a fault has ended.
     */
    void log(MaintenanceEvent event, TailFaults faults, int flights) {
        Kind kind = event.kind();
        if (kind.isDecision()) {
            return;
        }
        Visit visit = visit(event, flights);
        visit.newEngine |= kind == Kind.ENGINE_CHANGE;
        boolean sensorSuspected = faults.has(mode -> mode.kind().isSensor());
        List<TailFaults.Mendable> mendable = faults.mendable(
                (mode, sudden) -> kind != Kind.WASH
                        && kind != Kind.ENGINE_WASH
                        && couldMend(event, mode, sudden)
                        && (kind != Kind.SENSOR_CHANGE || mode.kind().isSensor() || !sensorSuspected),
                flights);
        mendable.forEach(fault -> disturb(visit, fault.direction(), 0, fault.size() * fault.size()));
        for (WorkPrior prior : WorkPrior.of(event)) {
            boolean ofEngines = prior.state().owner == ModelState.Owner.ENGINE;
            // A wash does all the engines alike.
            boolean each = ofEngines && event.engine() == 0 && kind != Kind.ENGINE_WASH;
            for (int engine : each
                    ? IntStream.rangeClosed(1, type.model.engines()).toArray()
                    : new int[] {ofEngines ? event.engine() : 0}) {
                // What a repair does to a state that has a fault is put down to that fault.
                boolean mended = mendable.stream()
                        .anyMatch(fault -> fault.mode().kind().state == prior.state()
                                && fault.mode().engine() == engine);
                if (!mended) {
                    disturb(
                            visit,
                            states.withShares(type.model.tail.along(prior.state(), engine, 1)),
                            prior.mean(),
                            prior.deviation() * prior.deviation());
                }
            }
        }
    }

    /** Work whose effect on the states is known, and has been made. */
    void note(MaintenanceEvent event, int flights) {
        visit(event, flights);
    }

    /** Whether some job that was done just before an onset could change this quantity. */
    boolean precedes(Onset onset, Quantity quantity) {
        return visits.stream()
                .anyMatch(visit -> visit.firstDay == onset.day()
                        && visit.events.stream()
                                .anyMatch(event -> WorkPrior.of(event).stream()
                                        .anyMatch(prior -> prior.state().quantity == quantity)));
    }

    boolean changedEngine(Onset onset, FaultMode mode) {
        return visits.stream()
                .anyMatch(visit -> visit.newEngine
                        && Math.abs(onset.day() - visit.firstDay) < OWN_DAYS
                        && visit.events.stream()
                                .anyMatch(event -> event.kind() == Kind.ENGINE_CHANGE
                                        && couldMend(event, mode, true)
                                        && mode.kind() != FaultMode.Kind.FUEL));
    }

    /** Puts part of an accepted jump down to the job before it, if there was one. */
    void attribute(Onset onset, double[] direction, Jump.Part part) {
        visits.stream()
                .filter(visit -> visit.share > 0 && Math.abs(onset.day() - visit.firstDay) < OWN_DAYS)
                .findFirst()
                .ifPresent(visit -> attribute(visit, direction, part.mean(), part.variance()));
    }

    void flown(long day) {
        visits.forEach(visit -> visit.firstDay = Math.min(visit.firstDay, day));
    }

    void settle(int flights) {
        for (Visit visit : visits) {
            if (visit.share > 0 && flights - visit.flightsBefore >= visit.settlingFlights()) {
                visit.settled = recovery(visit, flights);
                states.removeShare(visit.share);
                visit.share = 0;
            }
        }
        if (visits.size() > KEPT) {
            visits.subList(0, visits.size() - KEPT)
                    .removeIf(visit -> visit.share == 0 && visit.trial().isEmpty());
        }
    }

    /** Oldest first. */
    List<MaintenanceEvent> events() {
        return visits.stream().flatMap(visit -> visit.events.stream()).toList();
    }

    /** Oldest first. A row for each engine of one job counts once. */
    List<WorkEffect> effects(int flights) {
        List<WorkEffect> effects = new ArrayList<>();
        for (Visit visit : visits) {
            Measure recovery = recovery(visit, flights);
            boolean alone = visits.stream()
                            .filter(other -> other.flightsBefore == visit.flightsBefore)
                            .count()
                    == 1;
            Map<Kind, MaintenanceEvent> jobs = new LinkedHashMap<>();
            visit.events.forEach(event -> jobs.putIfAbsent(event.kind(), event));
            if (recovery != null) {
                jobs.values().stream()
                        .filter(event -> event.kind().isJob())
                        .forEach(event -> effects.add(new WorkEffect(
                                event, recovery, jobs.size() > 1 || !alone, share(visit, event.kind()))));
            }
        }
        return effects;
    }

    /** Oldest first. */
    List<TrialEffect> trialEffects(int flights) {
        List<TrialEffect> effects = new ArrayList<>();
        for (Visit visit : visits) {
            Measure recovery = visit.trial().isEmpty() ? null : recovery(visit, flights);
            if (recovery != null) {
                int since = Math.min(TRIAL_FLIGHTS, flights - visit.flightsBefore);
                effects.add(new TrialEffect(
                        visit.events.get(0),
                        recovery.times(-1),
                        since,
                        since == TRIAL_FLIGHTS ? 0 : type.dragScatter() / Math.sqrt(since)));
            }
        }
        return effects;
    }

    private double share(Visit visit, Kind kind) {
        Set<Integer> named = visit.events.stream()
                .filter(event -> event.kind() == kind)
                .map(MaintenanceEvent::engine)
                .collect(Collectors.toSet());
        return !kind.isOnEngines() || named.contains(0) ? 1 : (double) named.size() / type.model.engines();
    }

    void record(Tape tape) {
        tape.list(visits, Visit::new, visit -> visit.record(tape));
    }

    /** As the flights alone have it, with the prior taken out, so that the mean of many jobs is not drawn towards the prior. */
    private @Nullable Measure recovery(Visit visit, int flights) {
        if (visit.share == 0) {
            return visit.settled;
        }
        Measure effect = type.measure(states.share(visit.share));
        double variance = effect.error() * effect.error();
        double information = 1 / variance - 1 / visit.priorVariance;
        return Math.min(visit.flightsBefore, flights - visit.flightsBefore) >= FEWEST_FLIGHTS
                        && information > 0
                        && Double.isFinite(information)
                ? new Measure(
                        (visit.priorMean / visit.priorVariance - effect.value() / variance) / information,
                        1 / Math.sqrt(information))
                : null;
    }

    private Visit visit(MaintenanceEvent event, int flights) {
        Visit visit = visits.stream()
                .filter(each -> each.flightsBefore == flights && each.trial().equalsIgnoreCase(event.trial()))
                .findFirst()
                .orElseGet(Visit::new);
        if (visit.events.isEmpty()) {
            visit.share = states.addShare();
            visit.flightsBefore = flights;
            visits.add(visit);
        }
        visit.events.add(event);
        return visit;
    }

    private void disturb(Visit visit, double[] direction, double mean, double variance) {
        attribute(visit, direction, mean, variance);
        states.group.disturb(direction, mean, variance);
    }

    private void attribute(Visit visit, double[] direction, double mean, double variance) {
        double burn = Matrices.dot(type.burn(type.model.tail, FleetBaseline.BURNING), direction);
        direction[states.index(visit.share)] = burn;
        visit.priorMean += burn * mean;
        visit.priorVariance += burn * burn * variance;
    }
}
