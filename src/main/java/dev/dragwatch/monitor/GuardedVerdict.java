package dev.dragwatch.monitor;

import dev.dragwatch.factors.Factor;
import dev.dragwatch.factors.FactorGuard;
import dev.dragwatch.factors.FactorKeeper;
import dev.dragwatch.factors.FactorSettings;
import dev.dragwatch.factors.FleetAnchor;
import dev.dragwatch.factors.Proposal;
import dev.dragwatch.fleet.FactorDecision;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.trend.noise.Robust;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A subfleet's verdict with the factors that the guard lets through.
 *
 * @param memories to store with them, by {@link Fleet#key}
 * @param holds how many times a tail's factor has been held
 */
public record GuardedVerdict(TypeVerdict verdict, Map<String, FactorGuard.Memory> memories, int holds) {
    /**
     * What the last publication left, and what has come of load sheets. Each map is by {@link Fleet#key}.
     *
     * @param loadSheets changes whenever they do
     */
    public record Past(
            Map<String, Factor> live,
            Map<String, FactorGuard.Memory> memories,
            Map<String, LocalDate> firstLoadSheets,
            String loadSheets) {
        public static final Past NONE = new Past(Map.of(), Map.of(), Map.of(), "");
    }

    public static GuardedVerdict of(
            TypeVerdict proposed,
            FactorSettings settings,
            List<MaintenanceEvent> events,
            List<FactorDecision> decisions,
            Past past) {
        FleetAnchor anchor = proposed.anchor();
        FactorGuard guard = new FactorGuard(new FactorKeeper.Policy(settings, anchor), proposed.date());
        String inputs = proposed.subfleet().membership()
                + settings.anchor(proposed.subfleet())
                + (proposed.tails().stream()
                                .anyMatch(tail -> past.firstLoadSheets().containsKey(Fleet.key(tail.tail())))
                        ? past.loadSheets()
                        : "");
        Map<String, List<MaintenanceEvent>> work =
                events.stream().collect(Collectors.groupingBy(MaintenanceEvent::tail));
        Map<String, FactorGuard.Memory> memories = new TreeMap<>();
        List<TailVerdict> tails = new ArrayList<>();
        int holds = 0;
        for (TailVerdict tail : proposed.tails()) {
            String key = Fleet.key(tail.tail());
            FactorGuard.Ruling ruling = guard.rule(
                    new FactorGuard.Tail(
                            tail.proposals(),
                            anchor.totalPct(),
                            date -> sisters(proposed, tail, date),
                            date -> isFaulty(tail, date),
                            work.getOrDefault(tail.tail(), List.of()),
                            decisions.stream()
                                    .filter(decision -> decision.tail().equals(tail.tail()))
                                    .toList(),
                            past.firstLoadSheets().get(key)),
                    inputs,
                    past.memories().get(key),
                    past.live().get(key));
            Optional.ofNullable(ruling.memory()).ifPresent(memory -> memories.put(key, memory));
            holds += ruling.holds();
            tails.add(tail.with(tail.recommendations(), ruling.factor()));
        }
        return new GuardedVerdict(proposed.with(tails), memories, holds);
    }

    /** A sister that was measured only later counts with its first level. */
    private static double sisters(TypeVerdict type, TailVerdict tail, LocalDate date) {
        return Robust.median(type.tails().stream()
                .filter(sister -> !sister.tail().equals(tail.tail()))
                .flatMap(sister -> sister.proposals().stream()
                        .filter(proposal -> proposal.factor().basis().isMeasured())
                        .reduce((older, newer) -> newer.factor().effective().isAfter(date) ? older : newer)
                        .stream())
                .mapToDouble(Proposal::levelPct)
                .toArray());
    }

    private static boolean isFaulty(TailVerdict tail, LocalDate date) {
        return tail.recommendations().stream()
                .anyMatch(finding -> finding.onset() != null
                        && !finding.onset().isAfter(date)
                        && (finding.ended() == null || finding.ended().isAfter(date)));
    }
}
