package dev.dragwatch.lab.backtest;

import dev.dragwatch.advice.Recommendation;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.lab.detection.Share;
import dev.dragwatch.monitor.TrialResult;
import dev.dragwatch.monitor.TypeVerdict;
import dev.dragwatch.performance.SubfleetDay;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Draws the days and the tails for one subfleet's planted faults and placebo trials, and runs the real verdicts on each. */
final class Experiments {
    /** A tail needs this many flights before a fault, and the fault has as many to be found in. */
    static final int FLIGHTS = 40;

    private static final int MOST_DAYS = 80;
    private static final int LONGEST_DRIFT_DAYS = 180;
    private static final int ONSETS = 24;
    private static final int DRIFT_ONSETS = 8;

    /** Real faults seldom come on one day, and several that did would look like a change of the fleet. */
    private static final int TAILS_FOR_A_FAULT = 12;

    private static final int TAILS_FOR_A_PLACEBO = 4;

    /** No table can name a trial so. */
    private static final String PLACEBO = "\tplacebo";

    /** What became of one fault on one tail. {@code delay} counts its flights up to the night on which anything was raised, or is 0. */
    record Result(Planted fault, int delay, boolean named) {}

    final OwnFleet fleet;
    final int driftDays;

    private final SplittableRandom random;
    private final List<LocalDate> onsets;
    private final List<LocalDate> driftOnsets;

    Experiments(OwnFleet fleet, long seed) {
        this.fleet = fleet;
        random = new SplittableRandom(seed);

        List<LocalDate> days = fleet.flights.keySet().stream()
                .filter(day -> fleet.tails().stream()
                        .anyMatch(tail -> horizon(tail, day).isPresent()))
                .toList();
        LocalDate last = fleet.flights.lastKey();
        driftDays = days.isEmpty()
                ? 0
                : (int) Math.min(LONGEST_DRIFT_DAYS, ChronoUnit.DAYS.between(days.get(0), last) * 3 / 4);
        onsets = draw(days, ONSETS);
        driftOnsets = draw(
                days.stream()
                        .filter(day -> !day.plusDays(driftDays).isAfter(last))
                        .toList(),
                DRIFT_ONSETS);
    }

    Set<LocalDate> onsets() {
        return Stream.concat(onsets.stream(), driftOnsets.stream()).collect(Collectors.toSet());
    }

    /** Each may run beside the others. */
    List<Supplier<List<Result>>> faults(PlainPass plain) {
        List<Supplier<List<Result>>> runs = new ArrayList<>();
        for (Planted fault : Planted.ALL) {
            boolean drift = fault.kind() == Planted.Kind.DRAG_DRIFT;
            for (LocalDate onset : drift ? driftOnsets : onsets) {
                groups(plain, onset, drift, TAILS_FOR_A_FAULT, drift ? 1 : Math.max(2, ONSETS / onsets.size()))
                        .forEach(tails -> runs.add(() -> plant(plain, fault, onset, tails)));
            }
        }
        return runs;
    }

    /** Each gives whether a trial of nothing was rightly not shown. */
    List<Supplier<Share>> placebos(PlainPass plain) {
        return onsets.stream()
                .flatMap(onset -> groups(plain, onset, false, TAILS_FOR_A_PLACEBO, 2).stream()
                        .<Supplier<Share>>map(tails -> () -> placebo(plain, onset, tails)))
                .toList();
    }

    private List<Result> plant(PlainPass plain, Planted fault, LocalDate onset, Map<String, LocalDate> tails) {

        Function<LocalDate, SubfleetDay> planted = day -> {
            double grown = fault.kind() == Planted.Kind.DRAG_DRIFT
                    ? ((double) ChronoUnit.DAYS.between(onset, day) + 1) / driftDays
                    : 1;
            return fleet.day(
                    day,
                    flight -> tails.containsKey(flight.tail())
                            ? fault.addTo(flight, grown, fleet.subfleet.type(), onset)
                            : flight,
                    List.of());
        };
        List<Recommendation> findings =
                plain.flyAgain(onset, Collections.max(tails.values()), planted).recommendations();
        return tails.entrySet().stream()
                .map(tail -> {
                    List<Recommendation> raised = findings.stream()
                            .filter(each -> each.tail().equals(tail.getKey())
                                    && !each.raised().isBefore(onset)
                                    && !each.raised().isAfter(tail.getValue()))
                            .toList();
                    int delay = raised.isEmpty()
                            ? 0
                            : fleet.flightsBefore(
                                            tail.getKey(),
                                            raised.get(0).raised().plusDays(1))
                                    - fleet.flightsBefore(tail.getKey(), onset);
                    return new Result(fault, delay, raised.stream().anyMatch(fault::isNamedBy));
                })
                .toList();
    }

    private Share placebo(PlainPass plain, LocalDate onset, Map<String, LocalDate> tails) {

        List<MaintenanceEvent> work = tails.keySet().stream()
                .map(tail -> new MaintenanceEvent(
                        tail,
                        onset.atStartOfDay(ZoneOffset.UTC).toInstant(),
                        MaintenanceEvent.Kind.MODIFICATION,
                        0,
                        "",
                        "",
                        PLACEBO,
                        null))
                .toList();
        LocalDate last = Collections.max(tails.values());
        TypeVerdict verdict = plain.flyAgain(
                onset, last, day -> fleet.day(day, UnaryOperator.identity(), day.equals(onset) ? work : List.of()));
        TrialResult result = TrialResult.of(List.of(verdict), work, last).get(0);
        return result.change() == null ? Share.NONE : Share.of(result.verdict() == TrialResult.Verdict.NOT_SHOWN);
    }

    /** Groups of tails that had nothing wrong, each tail with the last day on which a finding counts. None is in two groups, or its luck would count twice. */
    private List<Map<String, LocalDate>> groups(PlainPass plain, LocalDate onset, boolean drift, int oneIn, int most) {
        List<Map.Entry<String, LocalDate>> fit = fleet.tails().stream()
                .flatMap(tail ->
                        horizon(tail, onset)
                                .map(last -> Map.entry(tail, drift ? onset.plusDays(driftDays - 1L) : last))
                                .stream())
                .filter(tail -> plain.isQuiet(tail.getKey(), onset, tail.getValue())
                        && fleet.dayOfFlight(tail.getKey(), tail.getValue(), 1).isPresent())
                .toList();
        int size = Math.max(1, fleet.tails().size() / oneIn);
        List<Map<String, LocalDate>> groups = new ArrayList<>();
        for (Map.Entry<String, LocalDate> tail : draw(fit, most * size)) {
            if (groups.isEmpty() || groups.get(groups.size() - 1).size() == size) {
                groups.add(new TreeMap<>());
            }
            groups.get(groups.size() - 1).put(tail.getKey(), tail.getValue());
        }
        return groups;
    }

    private Optional<LocalDate> horizon(String tail, LocalDate onset) {
        return fleet.flightsBefore(tail, onset) < FLIGHTS
                ? Optional.empty()
                : fleet.dayOfFlight(tail, onset, FLIGHTS).filter(day -> day.isBefore(onset.plusDays(MOST_DAYS)));
    }

    private <T> List<T> draw(List<T> all, int most) {
        return all.isEmpty()
                ? List.of()
                : random.ints(0, all.size())
                        .distinct()
                        .limit(Math.min(most, all.size()))
                        .mapToObj(all::get)
                        .toList();
    }
}
