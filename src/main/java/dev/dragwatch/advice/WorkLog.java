package dev.dragwatch.advice;

import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.fleet.MaintenanceEvent.Kind;
import dev.dragwatch.trend.Level;
import dev.dragwatch.trend.Measure;
import dev.dragwatch.trend.ResidualSeries;
import dev.dragwatch.trend.TailHistory;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A tail's latest maintenance, and what each job gave back. An effect is settled while the flights before it are still kept. */
public final class WorkLog implements Serializable {
    private static final int EVENTS_KEPT = 40;
    private static final int FEWEST = 6;
    private static final int MOST = 40;
    /** With this many flights before a job, their drift is allowed for. Dirt that keeps coming would hide part of a wash. */
    private static final int FEWEST_FOR_A_LINE = 80;

    private static final double DAY_S = 86_400;

    private final ArrayList<MaintenanceEvent> events = new ArrayList<>();
    private final ArrayList<WorkEffect> settled = new ArrayList<>();
    private long settledUntil = Long.MIN_VALUE;
    private long washed = Long.MIN_VALUE;
    private @Nullable Clean clean;

    /** The first flights after the last wash, or ever, and their first, mean and last times. */
    private record Clean(Level level, long first, double middle, long last) implements Serializable {}

    public List<MaintenanceEvent> events() {
        return events;
    }

    /** In order of time. */
    public void add(MaintenanceEvent event) {
        events.add(event);
        if (events.size() > EVENTS_KEPT) {
            MaintenanceEvent oldest = events.remove(0);
            settled.removeIf(effect -> effect.work().equals(oldest));
        }
        if (event.kind() == Kind.WASH || event.kind() == Kind.REPAINT) {
            washed = time(event);
            clean = null;
        }
    }

    /** After a day's flights. */
    public void settle(TailHistory history, List<Finding> findings, Supplier<ResidualSeries> flights) {
        List<MaintenanceEvent> due = events.stream()
                .filter(event -> time(event) > settledUntil && history.flightsAfter(time(event)) >= MOST)
                .toList();
        boolean measureClean = clean == null && history.flightsAfter(washed) >= MOST;
        if (due.isEmpty() && !measureClean) {
            return;
        }
        ResidualSeries fuel = flights.get();
        for (MaintenanceEvent event : due) {
            measure(event, findings, fuel).ifPresent(settled::add);
            settledUntil = time(event);
        }
        int from = fuel.indexAt(washed + 1);
        if (measureClean && from < fuel.size()) {
            clean = new Clean(
                    fuel.mean(from, fuel.size()),
                    fuel.time(from),
                    middle(fuel, from, fuel.size()),
                    fuel.time(fuel.size() - 1));
        }
    }

    /** Oldest first. Work on a finding has that finding's recovery, so that a report gives one figure for it. */
    public List<WorkEffect> effects(List<Finding> findings, ResidualSeries fuel) {
        List<WorkEffect> effects = new ArrayList<>();
        for (MaintenanceEvent event : events) {
            Optional<WorkEffect> own = time(event) > settledUntil
                    ? measure(event, findings, fuel)
                    : settled.stream()
                            .filter(effect -> effect.work().equals(event))
                            .findFirst();
            findings.stream()
                    .filter(finding -> isJob(event) && event.equals(finding.work()))
                    .flatMap(finding -> Stream.ofNullable(finding.recovery()))
                    .reduce(Measure::plus)
                    .map(recovery -> new WorkEffect(
                            event, recovery, own.isPresent() && own.get().shared()))
                    .or(() -> own)
                    .ifPresent(effects::add);
        }
        return effects;
    }

    /** Null until there are later flights to compare with the clean ones, and while a fault, and not dirt, accounts for a rise. */
    public @Nullable Fouling fouling(List<Finding> findings, ResidualSeries fuel, boolean overSisters) {
        int from = fuel.size() - MOST;
        boolean faulty = findings.stream()
                .anyMatch(finding -> (finding.status().isActive() || finding.isStillBurning())
                        && !finding.subject.isAddressedBy(
                                Kind.WASH, finding.first().pattern()));
        if (clean == null || faulty || from < 0 || fuel.time(from) <= clean.last()) {
            return null;
        }
        // The two means lie closer together than the wash and today do.
        double since = (double) (fuel.time(fuel.size() - 1) - clean.first());
        double between = middle(fuel, from, fuel.size()) - clean.middle();
        return new Fouling(
                fuel.measure(fuel.mean(from, fuel.size()).minus(clean.level())).times(since / between),
                since / DAY_S,
                overSisters);
    }

    /** Neither side reaches across other work or the onset of a finding. */
    private Optional<WorkEffect> measure(MaintenanceEvent event, List<Finding> findings, ResidualSeries fuel) {
        List<MaintenanceEvent> work = events.stream()
                .filter(each -> each.kind() != Kind.NO_FAULT_FOUND)
                .toList();
        TreeSet<Integer> bounds = new TreeSet<>(List.of(0, fuel.size()));
        work.forEach(each -> bounds.add(fuel.indexAfter(each.time())));
        findings.stream()
                .filter(finding -> finding.subject.costsFuel()
                        || finding.subject.looksLikeDrag()
                        || finding.subject == FindingSubject.FUEL_METER)
                .forEach(finding -> bounds.add(fuel.indexAt(finding.first().onset())));
        int at = fuel.indexAfter(event.time());
        int from = Objects.requireNonNullElse(bounds.lower(at), at);
        int to = Math.min(at + MOST, Objects.requireNonNullElse(bounds.higher(at), at));
        List<MaintenanceEvent> together =
                work.stream().filter(each -> fuel.indexAfter(each.time()) == at).toList();
        // A row for each engine of one job must not count it twice.
        boolean repeated =
                together.stream().takeWhile(each -> !each.equals(event)).anyMatch(each -> each.kind() == event.kind());
        if (!isJob(event) || repeated || Math.min(at - from, to - at) < FEWEST) {
            return Optional.empty();
        }
        double after = middle(fuel, at, to);
        Level before = at - from >= FEWEST_FOR_A_LINE
                ? fuel.regress(from, at, i -> (fuel.time(i) - after) / DAY_S, 1, 0)
                : fuel.mean(Math.max(from, at - MOST), at);
        return Optional.of(new WorkEffect(
                event,
                fuel.measure(before.minus(fuel.mean(at, to))),
                together.stream().anyMatch(each -> each.kind() != event.kind())));
    }

    /** A new sensor changes what is read, and not what is burnt. */
    public static boolean isJob(MaintenanceEvent event) {
        return event.kind() != Kind.NO_FAULT_FOUND && event.kind() != Kind.SENSOR_CHANGE;
    }

    private static double middle(ResidualSeries fuel, int from, int to) {
        return IntStream.range(from, to).mapToLong(fuel::time).average().orElseThrow();
    }

    private static long time(MaintenanceEvent event) {
        return event.time().getEpochSecond();
    }
}
