package dev.dragwatch.factors;

import dev.dragwatch.fleet.MaintenanceEvent;
import java.util.List;

/**
 * How a tail's flights have moved its factor, all under tonight's tables and settings. A change of those moves the
 * whole course, so a fall within it comes from the flights.
 *
 * @param proposals oldest first, and never empty
 * @param work oldest first
 */
public record FactorCourse(List<Proposal> proposals, List<Work> work) {

    /** Logged work, and the tail's accepted flights before it. */
    public record Work(MaintenanceEvent event, int flights) {}

    public Proposal latest() {
        return proposals.get(proposals.size() - 1);
    }

    List<Proposal> measured() {
        return proposals.stream()
                .filter(each -> each.factor().basis().isMeasured())
                .toList();
    }
}
