package dev.dragwatch.performance.tail;

import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.fleet.MaintenanceEvent.Kind;
import dev.dragwatch.performance.change.Jump;
import dev.dragwatch.performance.change.Onset;
import dev.dragwatch.performance.estimate.TrialEffect;
import dev.dragwatch.performance.estimate.WorkEffect;
import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.performance.model.ChangeCause;
import dev.dragwatch.performance.model.ChangeCause.Hypothesis;
import dev.dragwatch.performance.model.FaultMode;
import dev.dragwatch.performance.model.ModelState;
import dev.dragwatch.performance.model.WorkPrior;
import dev.dragwatch.performance.shared.FuelPart;
import dev.dragwatch.performance.shared.SharedState;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a tail's logged work does to its states, and what each job gave back. */
final class TailWork {
    private static final int KEPT = 40;

    /** A jump that begins within this many flying days after a job is the job's. */
    private static final int OWN_DAYS = 3;

    private static final double FIRST_WASH_DOUBT = 0.5;

    private final SharedState shared;
    private final TailLeaf states;
    private final List<Visit> visits = new ArrayList<>();

    TailWork(SharedState shared, TailLeaf states) {
        this.shared = shared;
        this.states = states;
    }

    /**
     * Makes the states that the work can touch uncertain again, and so too the faults that it could mend. Washes are routine,
     * and seldom mend one, so after a wash the search alone finds that a fault has ended. It gives the ids of those faults.
     */
    List<Integer> log(MaintenanceEvent event, TailFaults faults, int flights) {
        Kind kind = event.kind();
        if (kind.isDecision()) {
            return List.of();
        }
        Visit visit = visit(event, flights, kind == Kind.ENGINE_CHANGE);
        boolean sensorSuspected = faults.has(mode -> mode.kind().isSensor());
        List<TailFaults.Mendable> mendable = faults.mendable(
                fault -> kind != Kind.WASH
                        && kind != Kind.ENGINE_WASH
                        && fault.mode().couldBeMendedBy(event, fault.isSudden())
                        && (kind != Kind.SENSOR_CHANGE || fault.mode().kind().isSensor() || !sensorSuspected),
                flights);
        mendable.forEach(fault -> disturb(visit, fault.direction(), 0, fault.size() * fault.size()));
        for (WorkPrior prior : WorkPrior.of(event)) {
            boolean ofEngines = prior.state().owner == ModelState.Owner.ENGINE;
            // A wash does all the engines alike.
            boolean each = ofEngines && event.engine() == 0 && kind != Kind.ENGINE_WASH;
            for (int engine : each
                    ? IntStream.rangeClosed(1, shared.model.engines()).toArray()
                    : new int[] {ofEngines ? event.engine() : 0}) {
                // What a repair does to a state that has a fault is put down to that fault.
                boolean mended = mendable.stream()
                        .anyMatch(fault -> !fault.mode().kind().misreadsFuel()
                                && fault.mode().kind().state == prior.state()
                                && fault.mode().engine() == engine);
                if (!mended) {
                    double[] along = shared.model.tail.along(prior.state(), engine, 1);
                    if (prior.washesOff()) {
                        doubtFirstWash(visit, kind, prior.state(), engine);
                        Measure effect = states.washOff(along, visit.share());
                        visit.expect(effect.value(), effect.error() * effect.error());
                    }
                    disturb(visit, states.withShares(along), prior.mean(), prior.deviation() * prior.deviation());
                }
            }
        }
        return mendable.stream().map(TailFaults.Mendable::id).toList();
    }

    /** Work whose effect on the states is known, and has been made. */
    void note(MaintenanceEvent event, int flights) {
        visit(event, flights, false);
    }

    /** Whether some job that was done just before an onset could make or end a fault of this cause. A wash can only end one. */
    boolean couldCause(Onset onset, Hypothesis hypothesis) {
        ChangeCause cause = hypothesis.cause();
        boolean plain = cause.fault != null
                && !cause.isDrift()
                && cause.fault != FaultMode.Kind.WEIGHT
                && cause != ChangeCause.SOMETHING_ELSE;
        return plain
                && visits.stream()
                        .filter(visit -> visit.firstDay() == onset.day())
                        .flatMap(visit -> visit.events().stream())
                        .filter(event ->
                                hypothesis.isAnEnd() || !event.kind().isCleaning() || event.kind() == Kind.REPAINT)
                        .flatMap(event -> WorkPrior.of(event).stream())
                        .anyMatch(prior -> prior.state().quantity == cause.subject());
    }

    boolean changedEngine(Onset onset, FaultMode mode) {
        return visits.stream()
                .anyMatch(visit -> visit.hasNewEngine()
                        && Math.abs(onset.day() - visit.firstDay()) < OWN_DAYS
                        && visit.events().stream()
                                .anyMatch(event -> event.kind() == Kind.ENGINE_CHANGE
                                        && mode.couldBeMendedBy(event, true)
                                        && mode.kind() != FaultMode.Kind.FUEL));
    }

    /** The share of the job that a jump on this day is put down to, or 0. */
    int shareAt(long onset) {
        return visits.stream()
                .filter(visit -> visit.share() > 0 && Math.abs(onset - visit.firstDay()) < OWN_DAYS)
                .mapToInt(Visit::share)
                .findFirst()
                .orElse(0);
    }

    /** Part of a jump, with its fuel put down to a job's share, if that is still followed. */
    Jump.Part attribute(int share, Jump.Part part) {
        double[] direction = part.direction().clone();
        for (Visit visit : visits) {
            if (share > 0 && visit.share() == share) {
                double burn = Matrices.dot(shared.burn(FuelPart.FUEL), direction);
                direction[states.index(share)] = burn;
                visit.expect(burn * part.mean(), burn * burn * part.variance());
            }
        }
        return new Jump.Part(direction, part.mean(), part.variance());
    }

    void flown(long day) {
        visits.forEach(visit -> visit.flown(day));
    }

    void settle(int flights) {
        visits.forEach(visit -> visit.settle(states, flights));
        if (visits.size() > KEPT) {
            visits.subList(0, visits.size() - KEPT)
                    .removeIf(visit -> visit.share() == 0 && visit.trial().isEmpty());
        }
    }

    /** Oldest first. */
    List<MaintenanceEvent> events() {
        return visits.stream().flatMap(visit -> visit.events().stream()).toList();
    }

    /** Oldest first. A row for each engine of one job counts once. */
    List<WorkEffect> effects(int flights) {
        List<WorkEffect> effects = new ArrayList<>();
        for (Visit visit : visits) {
            Measure recovery = recovery(visit, flights);
            boolean alone = visits.stream()
                            .filter(other -> other.flightsBefore() == visit.flightsBefore())
                            .count()
                    == 1;
            Map<Kind, MaintenanceEvent> jobs = new LinkedHashMap<>();
            visit.events().forEach(event -> jobs.putIfAbsent(event.kind(), event));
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
                int since = Math.min(Visit.TRIAL_FLIGHTS, flights - visit.flightsBefore());
                effects.add(new TrialEffect(
                        visit.events().get(0),
                        recovery.times(-1),
                        since,
                        since == Visit.TRIAL_FLIGHTS ? 0 : shared.dragScatter() / Math.sqrt(since)));
            }
        }
        return effects;
    }

    private double share(Visit visit, Kind kind) {
        Set<Integer> named = visit.events().stream()
                .filter(event -> event.kind() == kind)
                .map(MaintenanceEvent::engine)
                .collect(Collectors.toSet());
        return !kind.isOnEngines() || named.contains(0) ? 1 : (double) named.size() / shared.model.engines();
    }

    void record(Codec codec) {
        codec.list(visits, () -> new Visit(0, 0), visit -> visit.record(codec));
    }

    private @Nullable Measure recovery(Visit visit, int flights) {
        Measure recovery = visit.recovery(states, flights);
        return recovery == null ? null : shared.stated(recovery);
    }

    private Visit visit(MaintenanceEvent event, int flights, boolean unknownEngine) {
        Visit visit = visits.stream()
                .filter(each -> each.flightsBefore() == flights && each.trial().equalsIgnoreCase(event.trial()))
                .findFirst()
                .orElse(null);
        if (visit == null) {
            visit = new Visit(states.addShare(), flights);
            visits.add(visit);
        }
        visit.add(event, unknownEngine);
        return visit;
    }

    /** The model has a tail begin at its limit, but it may have been cleaner. So some of what its first wash should take off may stay. */
    private void doubtFirstWash(Visit visit, Kind wash, ModelState washed, int engine) {
        if (visits.stream()
                .filter(other -> !other.equals(visit))
                .flatMap(other -> other.events().stream())
                .noneMatch(event -> event.kind() == wash)) {
            double[] along = states.withShares(shared.model.tail.along(washed, engine, 1));
            Measure doubt = states.measure(along).times(FIRST_WASH_DOUBT / Matrices.dot(along, along));
            disturb(
                    visit,
                    states.withShares(shared.model.tail.along(
                            Objects.requireNonNull(washed.limit()).lasting(), engine, 1)),
                    0,
                    doubt.value() * doubt.value() + doubt.error() * doubt.error());
        }
    }

    private void disturb(Visit visit, double[] direction, double mean, double variance) {
        states.group.disturb(
                attribute(visit.share(), new Jump.Part(direction, mean, variance))
                        .direction(),
                mean,
                variance);
    }
}
