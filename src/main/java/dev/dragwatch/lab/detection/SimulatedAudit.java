package dev.dragwatch.lab.detection;

import dev.dragwatch.factors.FactorSettings;
import dev.dragwatch.factors.InputChange;
import dev.dragwatch.factors.PublishedFactor;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.fleet.FactorDecision;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.fleet.Subfleet;
import dev.dragwatch.monitor.GatedVerdict;
import dev.dragwatch.monitor.TypeVerdict;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** What a simulated fleet has published, night by night, with no database. */
public final class SimulatedAudit implements GatedVerdict.Past {

    private final Map<String, List<PublishedFactor>> rows = new HashMap<>();
    private LocalDate lastPublished = LocalDate.MIN;
    private int holds;
    private int firstHolds;

    /** Passes a night's factors through the gate, and remembers them. */
    public TypeVerdict publish(
            TypeVerdict proposed,
            FactorSettings settings,
            List<MaintenanceEvent> events,
            List<FactorDecision> decisions) {
        GatedVerdict gated = GatedVerdict.of(proposed, settings, events, decisions, this);
        for (int i = 0; i < gated.rulings().size(); i++) {
            PublishedFactor ruling = gated.rulings().get(i);
            List<PublishedFactor> own =
                    rows.computeIfAbsent(proposed.subfleet().aircraft().get(i).key(), unused -> new ArrayList<>());
            PublishedFactor last = own.isEmpty() ? null : own.get(own.size() - 1);
            if (ruling.heldBack() != null && (last == null || last.heldBack() == null)) {
                holds += ruling.trusted() == null ? 0 : 1;
                firstHolds += ruling.trusted() == null ? 1 : 0;
            }
            if (last == null || !last.isSameAs(ruling)) {
                own.add(ruling);
            }
        }
        lastPublished = proposed.date();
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
    public LocalDate lastPublished() {
        return lastPublished;
    }
}
