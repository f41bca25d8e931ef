package dev.dragwatch.lab.detection;

import dev.dragwatch.factors.FactorGate;
import dev.dragwatch.factors.FactorSettings;
import dev.dragwatch.factors.InputChange;
import dev.dragwatch.factors.PublishedFactor;
import dev.dragwatch.factors.phases.PhaseGate;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.FactorDecision;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.fleet.Subfleet;
import dev.dragwatch.monitor.GatedVerdict;
import dev.dragwatch.monitor.TypeVerdict;
import dev.dragwatch.phases.Phase;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** What a simulated fleet has published, night by night, with no database. */
public final class SimulatedAudit implements GatedVerdict.Past {

    private final Map<String, List<PublishedFactor>> rows = new HashMap<>();
    private final Map<String, GatedVerdict.FlightsSeen> seen = new HashMap<>();
    private final Map<String, Map<Phase, PhaseGate.Ruling>> phases = new HashMap<>();
    private List<Aircraft> listed = List.of();
    private List<Aircraft> tonight = List.of();
    private int holds;
    private int firstHolds;

    /** Passes a night's factors through the gate, and remembers them. */
    public TypeVerdict publish(
            TypeVerdict proposed,
            FactorSettings settings,
            List<MaintenanceEvent> events,
            List<FactorDecision> decisions) {
        tonight = proposed.subfleet().aircraft();
        GatedVerdict gated = GatedVerdict.of(proposed, settings, events, decisions, this);
        for (int i = 0; i < gated.rulings().size(); i++) {
            PublishedFactor ruling = gated.rulings().get(i);
            String key = tonight.get(i).key();
            seen.merge(key, GatedVerdict.FlightsSeen.of(proposed.tails().get(i)), GatedVerdict.FlightsSeen::atLeast);
            phases.put(key, gated.phases().get(i));
            List<PublishedFactor> own = rows.computeIfAbsent(key, unused -> new ArrayList<>());
            PublishedFactor last = own.isEmpty() ? null : own.get(own.size() - 1);
            if (ruling.hold() != null && (last == null || last.hold() == null)) {
                holds += ruling.trusted() == null ? 0 : 1;
                firstHolds += ruling.trusted() == null ? 1 : 0;
            }
            if (last == null || !last.isSameAs(ruling)) {
                own.add(ruling);
            }
        }
        listed = tonight;
        return gated.verdict();
    }

    /** How often a fall was held. */
    public int holds() {
        return holds;
    }

    /** How often a first factor was. */
    public int firstHolds() {
        return firstHolds;
    }

    @Override
    public List<PublishedFactor> factors(Aircraft aircraft) {
        return rows.getOrDefault(aircraft.key(), List.of());
    }

    @Override
    public List<InputChange> changes(Aircraft aircraft) {
        return List.of();
    }

    @Override
    public OptionalDouble anchorPct(Subfleet subfleet) {
        return OptionalDouble.empty();
    }

    @Override
    public OptionalDouble loggedAnchorPct(Subfleet subfleet) {
        return OptionalDouble.empty();
    }

    @Override
    public Map<Phase, PhaseGate.Ruling> phases(Aircraft aircraft) {
        return phases.getOrDefault(aircraft.key(), Map.of());
    }

    @Override
    public GatedVerdict.FlightsSeen seen(Aircraft aircraft) {
        return seen.getOrDefault(aircraft.key(), GatedVerdict.FlightsSeen.NONE);
    }

    @Override
    public List<FactorGate.Predecessor> gone(Aircraft aircraft) {
        return listed.contains(aircraft)
                ? List.of()
                : listed.stream()
                        .filter(former -> !tonight.contains(former))
                        .flatMap(former -> factors(former).stream().reduce((older, newer) -> newer).stream()
                                .map(last -> new FactorGate.Predecessor(
                                        former.tail(), last.factor().parts())))
                        .toList();
    }
}
