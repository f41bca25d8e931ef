package dev.dragwatch.monitor;

import dev.dragwatch.factors.Factor;
import dev.dragwatch.factors.FactorGate;
import dev.dragwatch.factors.FactorSettings;
import dev.dragwatch.factors.FallExplainer;
import dev.dragwatch.factors.FleetAnchor;
import dev.dragwatch.factors.InputChange;
import dev.dragwatch.factors.PublishedFactor;
import dev.dragwatch.factors.phases.PhaseFactor;
import dev.dragwatch.factors.phases.PhaseGate;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.FactorDecision;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.fleet.Subfleet;
import dev.dragwatch.phases.Phase;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/**
 * A subfleet's verdict, with the factors that the gate lets through.
 *
 * @param rulings one for each of its tails, in their order, as are {@code phases}
 */
public record GatedVerdict(
        TypeVerdict verdict, List<PublishedFactor> rulings, List<Map<Phase, PhaseGate.Ruling>> phases) {

    /** What has been published, and what has changed since. */
    public interface Past {

        /** Oldest first. */
        List<PublishedFactor> factors(Aircraft aircraft);

        /** Oldest first. */
        List<InputChange> changes(Aircraft aircraft);

        /** The last anchor that its planning table gave. */
        OptionalDouble anchorPct(Subfleet subfleet);

        /** The one that its flight log gives, or last gave. */
        OptionalDouble loggedAnchorPct(Subfleet subfleet);

        /** The last ruling on each of its phases. */
        Map<Phase, PhaseGate.Ruling> phases(Aircraft aircraft);

        /** The flights that its published factors have rested on. */
        FlightsSeen seen(Aircraft aircraft);

        /** Where it is new in the file, the tails of its type that have gone from it. */
        List<FactorGate.Predecessor> gone(Aircraft aircraft);
    }

    /** How far a tail's accepted flights go. Late ones add to the count, and need not be the latest. */
    public record FlightsSeen(LocalDate last, int count) {

        public static final FlightsSeen NONE = new FlightsSeen(LocalDate.EPOCH, 0);

        public static FlightsSeen of(TailVerdict tail) {
            return new FlightsSeen(Objects.requireNonNullElse(tail.lastFlight(), NONE.last), tail.flights());
        }

        boolean goBeyond(FlightsSeen other) {
            return last.isAfter(other.last) || count > other.count;
        }

        public FlightsSeen atLeast(FlightsSeen other) {
            return new FlightsSeen(last.isAfter(other.last) ? last : other.last, Math.max(count, other.count));
        }
    }

    public static GatedVerdict of(
            TypeVerdict proposed,
            FactorSettings settings,
            List<MaintenanceEvent> events,
            List<FactorDecision> decisions,
            Past past) {
        Subfleet subfleet = proposed.subfleet();
        FleetAnchor anchor = anchor(proposed, past);
        Map<String, List<MaintenanceEvent>> work = events.stream()
                .filter(event -> !event.date().isAfter(proposed.date()))
                .sorted(Comparator.comparing(MaintenanceEvent::time))
                .collect(Collectors.groupingBy(MaintenanceEvent::tail));
        Map<String, List<FactorDecision>> decided =
                decisions.stream().collect(Collectors.groupingBy(FactorDecision::tail));
        List<FactorGate.Candidate> candidates = new ArrayList<>();
        for (int i = 0; i < proposed.tails().size(); i++) {
            TailVerdict tail = proposed.tails().get(i);
            Aircraft aircraft = subfleet.aircraft().get(i);
            candidates.add(new FactorGate.Candidate(
                    tail.course(),
                    FlightsSeen.of(tail).goBeyond(past.seen(aircraft)),
                    past.factors(aircraft),
                    past.gone(aircraft).stream()
                            .max(Comparator.comparingDouble(
                                    gone -> gone.values().biasPct()))
                            .orElse(null),
                    new FallExplainer(
                                    tail.course(),
                                    subfleet.type().engines(),
                                    tail.engine() != null,
                                    settings.smoothing())
                            .falls(tail.recommendations(), proposed.notices()),
                    decided.getOrDefault(tail.tail(), List.of()),
                    work.getOrDefault(tail.tail(), List.of()),
                    past.changes(aircraft)));
        }
        List<PublishedFactor> rulings = new FactorGate(settings, anchor, proposed.date()).rule(candidates);
        List<TailVerdict> tails = new ArrayList<>();
        List<Map<Phase, PhaseGate.Ruling>> phases = new ArrayList<>();
        for (int i = 0; i < rulings.size(); i++) {
            TailVerdict tail = proposed.tails().get(i);
            Factor cruise = rulings.get(i).factor();
            PhaseGate gate = PhaseGate.of(settings, proposed.date(), cruise, anchor, candidates.get(i));
            Map<Phase, PhaseGate.Ruling> own = new EnumMap<>(Phase.class);
            own.putAll(past.phases(subfleet.aircraft().get(i)));
            List<PhaseFactor> passed = new ArrayList<>();
            for (PhaseFactor factor : tail.phases().factors()) {
                Optional<Double> anchorPct = settings.anchorPct(subfleet, factor.phase());
                PhaseGate.Ruling ruling = gate.rule(factor.pct(), anchorPct.orElse(0.0), own.get(factor.phase()));
                own.put(factor.phase(), ruling);
                passed.add(factor.passed(ruling, anchorPct));
            }
            tails.add(tail.with(cruise, tail.phases().with(passed)));
            phases.add(own);
        }
        return new GatedVerdict(
                new TypeVerdict(
                        subfleet,
                        proposed.date(),
                        proposed.errors(),
                        tails,
                        proposed.notices(),
                        anchor,
                        proposed.engines(),
                        proposed.cruiseFuelFlow()),
                rulings,
                phases);
    }

    /** The replay's own, or else the last that a planning table gave, or else the flight log's. */
    private static FleetAnchor anchor(TypeVerdict proposed, Past past) {
        FleetAnchor own = proposed.anchor();
        OptionalDouble kept = own.isUncovered() ? past.anchorPct(proposed.subfleet()) : OptionalDouble.empty();
        OptionalDouble logged =
                proposed.isRelative() ? past.loggedAnchorPct(proposed.subfleet()) : OptionalDouble.empty();
        return kept.isPresent()
                ? own.keeping(kept.getAsDouble())
                : logged.isPresent() ? own.logged(logged.getAsDouble()) : own;
    }
}
