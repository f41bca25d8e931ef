package dev.dragwatch.factors;

import dev.dragwatch.fleet.MaintenanceEvent;
import java.time.LocalDate;
import java.util.List;

/**
 * How a tail's flights have moved its factor, all under tonight's tables and settings. A change of those moves the
 * whole course, so a fall within it comes from the flights.
 *
 * @param proposals oldest first, and never empty
 * @param work oldest first, as is {@code due}
 */
public record FactorCourse(List<Proposal> proposals, List<Work> work, List<Due> due) {

    /** Logged work, and the tail's accepted flights before it. */
    public record Work(MaintenanceEvent event, int flights) {}

    /** A fall that the flights may show, because an engine has moved or a known item has begun or ended. Its sizes are in points. */
    public record Due(LocalDate date, int flights, double dragPct, double fuelFlowPct) {}

    public Proposal latest() {
        return proposals.get(proposals.size() - 1);
    }

    /** The factor for the gate. An anchor that is only kept, or comes from the flight log, was not known to the replay. */
    public Factor proposed(FleetAnchor anchor) {
        return anchor.source() == FleetAnchor.Origin.LAST_MEASURED || anchor.source() == FleetAnchor.Origin.FLIGHT_LOG
                ? latest().on(anchor)
                : latest().factor();
    }

    /** How far the level has moved since the end of a day. Zero if the course began later. */
    public FactorParts changeSince(LocalDate day) {
        return proposals.stream()
                .filter(each -> !each.factor().effective().isAfter(day))
                .reduce((older, newer) -> newer)
                .map(then -> latest().level().minus(then.level()))
                .orElse(FactorParts.ZERO);
    }

    List<Proposal> measured() {
        return proposals.stream()
                .filter(each -> each.factor().basis().isMeasured())
                .toList();
    }
}
