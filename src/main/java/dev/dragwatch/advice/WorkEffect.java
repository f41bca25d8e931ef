package dev.dragwatch.advice;

import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.trend.Estimate;
import dev.dragwatch.trend.ResidualSeries;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;

/** The change in a tail's fuel from the flights just before some work to those just after it. */
public record WorkEffect(MaintenanceEvent work, Estimate change, int flightsBefore, int flightsAfter) {
    private static final int FEWEST = 6;
    private static final int MOST = 40;

    /** Those that enough flights measure. Neither side reaches across other work or the onset of a finding. */
    public static List<WorkEffect> of(List<MaintenanceEvent> events, List<Finding> findings, ResidualSeries fuel) {
        TreeSet<Integer> bounds = new TreeSet<>(List.of(0, fuel.size()));
        events.forEach(event -> bounds.add(firstAfter(event, fuel)));
        findings.stream()
                .filter(finding -> !finding.subject.isSensor())
                .forEach(finding -> bounds.add(fuel.indexAt(finding.first().onset())));
        List<WorkEffect> effects = new ArrayList<>();
        for (MaintenanceEvent event : events) {
            int at = firstAfter(event, fuel);
            int from = Math.max(at - MOST, Objects.requireNonNullElse(bounds.lower(at), at));
            int to = Math.min(at + MOST, Objects.requireNonNullElse(bounds.higher(at), at));
            if (Math.min(at - from, to - at) >= FEWEST) {
                effects.add(new WorkEffect(
                        event,
                        Estimate.of(fuel.measure(fuel.mean(at, to).minus(fuel.mean(from, at)))),
                        at - from,
                        to - at));
            }
        }
        return effects;
    }

    private static int firstAfter(MaintenanceEvent event, ResidualSeries fuel) {
        return fuel.indexAt(event.time().getEpochSecond() + 1);
    }
}
