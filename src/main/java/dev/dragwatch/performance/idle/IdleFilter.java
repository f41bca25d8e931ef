package dev.dragwatch.performance.idle;

import dev.dragwatch.aero.Atmosphere;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.filter.Linear;
import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.performance.filter.StateGroup;
import dev.dragwatch.performance.filter.TreeFilter;
import dev.dragwatch.performance.filter.Whitener;
import dev.dragwatch.performance.model.FlightErrors;
import dev.dragwatch.performance.model.FlownFlight;
import dev.dragwatch.performance.model.ModelState;
import dev.dragwatch.phases.IdleSummary;
import dev.dragwatch.phases.Phase;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The corrected flows at idle in one phase: a curve for the type, and a state for each engine. Idle is set by the engine's control, so it
 * says nothing of the cruise, and needs no part in the search for faults.
 */
final class IdleFilter {

    /** How far engines differ. The first tails' mean is the baseline, so a later tail has a prior that is too wide to move it. */
    static final double FIRST = 0.03;

    private static final double JOINING = 0.3;

    /** A year's random walk, with wear, fouling and washes. */
    static final double WALK = 0.02;

    /** Of the curve's constant, and then of its terms in the Mach number, height and temperature. */
    private static final double[] CURVE = {5, 0.1, 0.1, 0.02, 0.03, 0.03, 0.03};

    // Their usual values and their units.
    private static final double USUAL_MACH = 0.55;
    private static final double MACH_UNIT = 0.1;
    private static final double USUAL_HEIGHT = 5000;
    private static final double HEIGHT_UNIT = 1500;
    private static final double KELVIN_UNIT = 10;

    /** A flight's own error, until it is learnt, and at the least. Half its variance is shared by the engines. */
    private static final double FIRST_SCATTER = 0.02;

    private static final double LEAST_SCATTER = 0.002;

    /** The scatter and the shares are means over about this many flights. */
    private static final double FLIGHTS = 100;

    /** What is known of one tail: its engines' mean, and the type's usual {@link IdleSummary#idleShare} and {@link IdleSummary#dragShare}. */
    record Idle(Measure level, double idleShare, double dragShare) {}

    private final class Tail {
        final StateGroup engines;
        long lastDay;

        Tail(double prior, long day) {
            engines = filter.newLeaf(
                    DoubleStream.generate(() -> prior * prior).limit(count).toArray());
            lastDay = day;
        }

        void walkTo(long day) {
            for (int i = 0; i < count; i++) {
                engines.disturb(Matrices.unit(count, i), 0, walked(this, day));
            }
            lastDay = day;
        }

        Tail record(Codec codec) {
            engines.record(codec);
            lastDay = codec.whole(lastDay);
            return this;
        }
    }

    private final Phase phase;
    private final int count;
    private final TreeFilter filter =
            new TreeFilter(Arrays.stream(CURVE).map(each -> each * each).toArray(), 0);
    private final SortedMap<String, Tail> tails = new TreeMap<>();
    private double variance = FIRST_SCATTER * FIRST_SCATTER;
    private double flights;
    private double idleShare;
    private double dragShare;

    IdleFilter(Phase phase, int engines) {
        this.phase = phase;
        count = engines;
    }

    /** Takes in a day, in order of time. Tails are known by {@link Fleet#key}. */
    void advance(long day, List<FlownFlight> flown, List<MaintenanceEvent> work, boolean baselineClosed) {
        Deque<MaintenanceEvent> changes = work.stream()
                .filter(event -> event.kind() == MaintenanceEvent.Kind.ENGINE_CHANGE)
                .collect(Collectors.toCollection(ArrayDeque::new));
        List<StateGroup.Update> updates = new ArrayList<>();
        for (FlownFlight flight : flown) {
            while (!changes.isEmpty() && changes.peek().time().isBefore(flight.start())) {
                change(changes.remove());
            }
            IdleSummary idle = flight.measurements().idle(phase);
            if (idle != null) {
                updates.add(absorb(
                        tails.computeIfAbsent(
                                Fleet.key(flight.tail()),
                                unused -> new Tail(baselineClosed && flights > FLIGHTS ? JOINING : FIRST, day)),
                        day,
                        idle));
            }
        }
        changes.forEach(this::change);
        if (!updates.isEmpty()) {
            filter.absorbInRoot(updates);
            filter.close();
        }
    }

    /** Empty for a tail that has not been seen at idle. */
    Optional<Idle> of(String key, long day) {
        return Optional.ofNullable(tails.get(key)).map(tail -> {
            Linear mean = filter.of(
                    tail.engines,
                    DoubleStream.generate(() -> 1.0 / count).limit(count).toArray());
            return new Idle(
                    new Measure(filter.mean(mean), Math.sqrt(mean.variance() + walked(tail, day) / count)),
                    idleShare,
                    dragShare);
        });
    }

    void record(Codec codec) {
        filter.record(codec);
        codec.entries(tails, () -> new Tail(FIRST, 0), tail -> tail.record(codec));
        variance = codec.number(variance);
        flights = codec.number(flights);
        idleShare = codec.number(idleShare);
        dragShare = codec.number(dragShare);
    }

    private void change(MaintenanceEvent change) {
        Tail tail = tails.get(Fleet.key(change.tail()));
        for (int i = 0; i < count && tail != null; i++) {
            if (change.engine() == 0 || change.engine() == i + 1) {
                tail.engines.disturb(Matrices.unit(count, i), 0, 2 * FIRST * FIRST);
            }
        }
    }

    private static double walked(Tail tail, long day) {
        return WALK * WALK * (day - tail.lastDay) / ModelState.YEAR_DAYS;
    }

    private StateGroup.Update absorb(Tail tail, long day, IdleSummary idle) {
        tail.walkTo(day);
        List<Double> flows = idle.correctedFlows();
        int[] seen = IntStream.range(0, Math.min(count, flows.size()))
                .filter(i -> flows.get(i) > 0)
                .toArray();
        boolean ground = phase == Phase.TAXI;
        double mach = ground ? 0 : (idle.mach() - USUAL_MACH) / MACH_UNIT;
        double height = (idle.pressureAltitude() - (ground ? 0 : USUAL_HEIGHT)) / HEIGHT_UNIT;
        double warmth = (idle.temperature() - Atmosphere.standardTemperature(idle.pressureAltitude())) / KELVIN_UNIT;
        TreeFilter.Forecast forecast = filter.forecast(
                tail.engines,
                new TreeFilter.Equations(
                        Arrays.stream(seen)
                                .mapToObj(i -> new double[] {
                                    -Math.log(flows.get(i)),
                                    1,
                                    mach,
                                    height,
                                    warmth,
                                    mach * mach,
                                    mach * height,
                                    height * height
                                })
                                .toArray(double[][]::new),
                        Arrays.stream(seen)
                                .mapToObj(i -> Matrices.unit(count, i))
                                .toArray(double[][]::new)));

        double[][] noise = Matrices.zeros(seen.length, seen.length);
        for (int i = 0; i < seen.length; i++) {
            Arrays.fill(noise[i], variance / 2);
            noise[i][i] = variance + idle.variance();
        }
        double[][] known = forecast.covariance();
        double distance = new Whitener(Matrices.plus(known, 1, noise)).distance(forecast.innovation());
        double weight = FlightErrors.weight(distance, seen.length);

        double share = 1 / Math.min(FLIGHTS, ++flights);
        idleShare += share * (idle.idleShare() - idleShare);
        dragShare += share * (idle.dragShare() - dragShare);
        // A step of expectation-maximisation, which counts as far as the flight's own error is what it shows.
        double own = variance / (noise[0][0] + known[0][0]);
        variance = Math.max(
                LEAST_SCATTER * LEAST_SCATTER,
                variance * (1 + Math.min(0.1, share) * own * (weight * distance / seen.length - 1)));
        return forecast.absorb(Matrices.plus(noise, 1 / weight - 1, noise));
    }
}
