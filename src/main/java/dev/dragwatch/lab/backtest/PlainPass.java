package dev.dragwatch.lab.backtest;

import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.lab.detection.Share;
import dev.dragwatch.monitor.JudgedTail;
import dev.dragwatch.monitor.TypeMonitor;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.estimate.LearntErrors;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** A subfleet's year as it was flown: what was raised, how well each flight was predicted, and the monitor on the eve of some days. */
final class PlainPass {
    static final int BLOCK_FLIGHTS = 20;
    /** Recommendations are shown for longer than this after they end. */
    private static final int VERDICT_DAYS = 60;

    /** Each as it last stood, by its id. */
    final Map<String, Recommendation> findings = new TreeMap<>();

    final LearntErrors errors;
    Share nextFlight = Share.NONE;
    Share nextBlock = Share.NONE;

    private final OwnFleet fleet;
    private final Map<LocalDate, List<byte[]>> eves = new HashMap<>();

    PlainPass(OwnFleet fleet, Set<LocalDate> onsets, Runnable onDay) {
        this.fleet = fleet;
        TypeMonitor monitor = fleet.start();
        Map<String, List<Double>> blocks = new HashMap<>();
        for (LocalDate day = fleet.flights.firstKey(); !day.isAfter(fleet.flights.lastKey()); day = day.plusDays(1)) {
            if (onsets.contains(day)) {
                List<byte[]> pieces = new ArrayList<>();
                monitor.snapshot(pieces::add);
                eves.put(day, pieces);
            }
            for (JudgedTail tail : fleet.fly(monitor, day, UnaryOperator.identity(), List.of())) {
                // A tail's first flights are predicted so loosely that they would flatter the count.
                if (tail.flights() > BLOCK_FLIGHTS) {
                    tail.today()
                            .forEach(flight -> note(
                                    flight.surprise(),
                                    blocks.computeIfAbsent(tail.tail(), unused -> new ArrayList<>())));
                }
            }
            if (day.toEpochDay() % VERDICT_DAYS == 0 || day.equals(fleet.flights.lastKey())) {
                fleet.verdict(monitor, day).recommendations().forEach(finding -> findings.put(finding.id(), finding));
            }
            onDay.run();
        }
        errors = monitor.errors();
    }

    /** A monitor of its own, as it stood on the eve of one of the onsets. */
    TypeMonitor before(LocalDate onset) {
        return fleet.start().restore(Objects.requireNonNull(eves.get(onset))).orElseThrow();
    }

    /** They take much of the heap. */
    void dropMonitors() {
        eves.clear();
    }

    /** Whether a tail had no finding of its own between two days, so that one which is raised there is the planted one. */
    boolean isQuiet(String tail, LocalDate from, LocalDate to) {
        return findings.values().stream()
                .noneMatch(each -> each.tail().equals(tail)
                        && !each.raised().isAfter(to)
                        && (each.ended() == null
                                || each.stillBurning()
                                || !each.ended().isBefore(from)));
    }

    /** If the model is right, its surprises are independent, so their sum shows any error that lasts longer than it allows. */
    private void note(double surprise, List<Double> block) {
        nextFlight = nextFlight.plus(Share.of(Math.abs(surprise) <= Estimate.NORMAL_95));
        block.add(surprise);
        if (block.size() == BLOCK_FLIGHTS) {
            nextBlock = nextBlock.plus(
                    Share.of(Math.abs(block.stream().mapToDouble(each -> each).sum())
                            <= Estimate.NORMAL_95 * Math.sqrt(BLOCK_FLIGHTS)));
            block.clear();
        }
    }
}
