package dev.dragwatch.lab.backtest;

import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.lab.detection.Share;
import dev.dragwatch.monitor.JudgedTail;
import dev.dragwatch.monitor.TypeMonitor;
import dev.dragwatch.monitor.TypeVerdict;
import dev.dragwatch.performance.SubfleetDay;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.estimate.LearntErrors;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;

/** A subfleet's year as it was flown: what was raised, how well each flight was predicted, and the monitor on the eve of some days. */
final class PlainPass {
    static final int BLOCK_FLIGHTS = 20;
    /** Recommendations are shown for longer than this after they end. */
    private static final int VERDICT_DAYS = 60;

    /** Each as it last stood, by its id. */
    final Map<String, Recommendation> findings = new TreeMap<>();

    final LearntErrors errors;
    final Forecasts forecasts;
    Share nextFlight = Share.NONE;
    Share nextBlock = Share.NONE;

    private final OwnFleet fleet;
    private final NavigableMap<LocalDate, List<byte[]>> eves = new TreeMap<>(Comparator.reverseOrder());

    PlainPass(OwnFleet fleet, Set<LocalDate> onsets, Runnable onDay) {
        this.fleet = fleet;
        forecasts = new Forecasts(fleet);
        TypeMonitor monitor = fleet.start(fleet::day);
        Map<String, List<Double>> blocks = new HashMap<>();
        for (LocalDate day = fleet.flights.firstKey(); !day.isAfter(fleet.flights.lastKey()); day = day.plusDays(1)) {
            if (onsets.contains(day)) {
                List<byte[]> pieces = new ArrayList<>();
                monitor.snapshot(pieces::add);
                eves.put(day.minusDays(1), pieces);
            }
            for (JudgedTail tail : monitor.advance(fleet.day(day))) {
                forecasts.add(day, tail);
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
        errors = fleet.verdict(monitor, fleet.flights.lastKey()).errors();
    }

    /** The verdicts of a monitor of its own, which from one of the onsets to a last day is given {@code changed} days. */
    TypeVerdict flyAgain(LocalDate onset, LocalDate last, Function<LocalDate, SubfleetDay> changed) {
        SubfleetDay.Past past = new SubfleetDay.Past() {
            @Override
            public SubfleetDay day(LocalDate date) {
                return date.isBefore(onset) ? fleet.day(date) : changed.apply(date);
            }

            @Override
            public Optional<Iterable<byte[]>> snapshot(Predicate<LocalDate> usable) {
                return eves.tailMap(onset, false).keySet().stream()
                        .filter(usable)
                        .findFirst()
                        .map(eves::get);
            }
        };
        TypeMonitor monitor = fleet.start(past)
                .restore(Objects.requireNonNull(eves.get(onset.minusDays(1))))
                .orElseThrow();
        onset.datesUntil(last.plusDays(1)).map(changed).forEach(monitor::advance);
        return fleet.verdict(monitor, last);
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
