package dev.dragwatch.performance;

import dev.dragwatch.estimation.Witnesses;
import dev.dragwatch.performance.estimate.TailFault;
import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.performance.filter.Tape;
import dev.dragwatch.performance.filter.Whitener;
import dev.dragwatch.performance.model.Channel;
import dev.dragwatch.performance.model.Effects;
import dev.dragwatch.performance.model.FaultMode;
import dev.dragwatch.performance.model.Observation;
import dev.dragwatch.performance.model.PowerGauge;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** A tail's latest flights, for its charts and its witnesses. They are corrected when they are asked for, by what is known then. */
public final class FlightLog {

    private static final int KEPT = 200;

    /** A witness compares at least the first number of flights before a day, and at most the second, with those from it on. */
    private static final int FEWEST_BEFORE = 5;

    private static final int MOST_BEFORE = 40;

    /**
     * One quantity on each flight.
     *
     * @param healthy its present level without the faults, from the fleet's baseline for fuel and from zero for a sensor
     * @param scatter the standard deviation of one flight
     * @param readings oldest first
     */
    public record Series(double healthy, double scatter, List<Dot> readings) {}

    /** One flight's reading, and its weight from 0 to 1. */
    public record Dot(Instant time, double value, double weight) {}

    /** A surface that is trimmed in cruise. */
    public enum Surface {
        AILERON,
        RUDDER,
        STABILISER
    }

    /** In single precision, which is far finer than a flight. {@code route} is −1 where there is none. */
    private record Kept(
            long time,
            long route,
            int direction,
            boolean nominal,
            PowerGauge gauge,
            float[] conditions,
            float[] values,
            float[] others) {
        static final int WEIGHT = 0;
        static final int AILERON = 1;
        static final int RUDDER = 2;

        Kept record(Tape tape) {
            return new Kept(
                    tape.whole(time),
                    tape.whole(route),
                    tape.count(direction),
                    tape.flag(nominal),
                    tape.constant(gauge),
                    tape.vector(conditions),
                    tape.vector(values),
                    tape.vector(others));
        }
    }

    private final TypeState type;
    private final List<Kept> flights = new ArrayList<>();

    FlightLog(TypeState type) {
        this.type = type;
    }

    /** {@code shared} is what the fleet's states gave each channel that day. */
    void add(Sighting flight, double[] shared) {
        double[] values = flight.observation.values().clone();
        Matrices.add(values, -1, shared);
        Witnesses witnesses = flight.cruise.witnesses();
        Routes.Leg leg = flight.leg;
        flights.add(new Kept(
                flight.start.getEpochSecond(),
                leg == null ? -1 : leg.route().id,
                flight.direction(),
                flight.nominal,
                flight.observation.gauge(),
                floats(flight.observation.conditions()),
                floats(values),
                floats(flight.weight, witnesses.aileron(), witnesses.rudder())));
        flights.subList(0, Math.max(0, flights.size() - KEPT)).clear();
    }

    int size() {
        return flights.size();
    }

    /** Those that count for less than half. */
    int wild() {
        return (int) flights.stream()
                .filter(flight -> flight.others[Kept.WEIGHT] < 0.5)
                .count();
    }

    int countFrom(long day) {
        return (int) flights.stream()
                .filter(flight -> flight.time >= day * Duration.ofDays(1).toSeconds())
                .count();
    }

    /**
     * Fuel and an engine's flow are shown as their channels have them. Any other quantity is weighed from all the channels,
     * by their errors. As in a level, fuel leaves out what a faulty sensor adds, and counts unlisted weight in full. */
    Series series(FaultMode mode, double healthyLevel, double[] healthyStates, List<TailFault> faults) {
        Map<TailFault, double[]> misreadings = new LinkedHashMap<>();
        faults.stream()
                .filter(fault -> mode.kind().isDamage() && fault.mode().kind().isSensor())
                .forEach(fault -> misreadings.put(
                        fault,
                        type.model.effectOf(type.model.tail, fault.mode().direction(type.model), type.usual, 1)));
        double[] expected = type.model.effectOf(type.model.tail, healthyStates, type.usual, 1);
        double[] effect = type.model.effectOf(type.model.tail, mode.direction(type.model), type.usual, 1);
        int only = mode.kind() == FaultMode.Kind.FUEL
                ? Channel.FUEL.index()
                : mode.kind() == FaultMode.Kind.ENGINE ? Channel.FLOW.index(mode.engine()) : -1;
        Map<List<Integer>, double[]> weighings = new HashMap<>();
        List<Dot> readings = new ArrayList<>();
        double scatter = 0;
        double[] root = type.filter.rootMeans();
        for (Kept flight : flights) {
            double[] own = corrected(flight, root);
            Matrices.add(own, -1, expected);
            double level = healthyLevel;
            for (Map.Entry<TailFault, double[]> fault : misreadings.entrySet()) {
                if (flight.time
                        >= fault.getKey().onset().toEpochDay()
                                * Duration.ofDays(1).toSeconds()) {
                    double size = fault.getKey().size().value();
                    Matrices.add(own, -size, fault.getValue());
                    level += mode.kind().isDrag()
                            ? size * type.usual.burn(fault.getKey().mode().kind().state.quantity, 0)
                            : 0;
                }
            }
            int[] channels = IntStream.range(0, own.length)
                    .filter(i -> Double.isFinite(own[i]) && (only < 0 || i == only))
                    .toArray();
            if (channels.length == 0) {
                continue;
            }
            double[] seen = Matrices.select(effect, channels);
            double[] weights = weighings.computeIfAbsent(
                    IntStream.concat(IntStream.of(flight.nominal ? 1 : 0), Arrays.stream(channels))
                            .boxed()
                            .toList(),
                    unused -> Matrices.times(
                            new Whitener(type.errors(flight.nominal).covariance(channels)).precision(), seen));
            double information = Matrices.dot(weights, seen);
            if (information > 0) {
                scatter = 1 / Math.sqrt(information);
                readings.add(new Dot(
                        Instant.ofEpochSecond(flight.time),
                        level + Matrices.dot(weights, Matrices.select(own, channels)) / information,
                        flight.others[Kept.WEIGHT]));
            }
        }
        return new Series(healthyLevel, scatter, readings);
    }

    /** How far a surface's trim has moved since a day began. */
    public Optional<Measure> shift(Surface surface, LocalDate day) {
        double[] root = type.filter.rootMeans();
        return shift(
                day,
                flight -> surface == Surface.STABILISER
                        ? corrected(flight, root)[Channel.STABILISER.index()]
                        : flight.others[surface == Surface.AILERON ? Kept.AILERON : Kept.RUDDER]);
    }

    /** How far an engine's exhaust temperature has, in kelvins at cruise. */
    public Optional<Measure> exhaustShift(int engine, LocalDate day) {
        double[] root = type.filter.rootMeans();
        int channel = Channel.EXHAUST.index(engine);
        double kelvins = exhaustKelvins(engine);
        return shift(day, flight -> kelvins * corrected(flight, root)[channel]);
    }

    /** An engine's mean exhaust temperature in cruise, or NaN where none is recorded. */
    double exhaustKelvins(int engine) {
        return flights.stream()
                .mapToDouble(flight -> new Observation(doubles(flight.conditions), flight.gauge, doubles(flight.values))
                        .exhaustTemperature(engine))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    private Optional<Measure> shift(LocalDate day, ToDoubleFunction<Kept> value) {
        int split = flights.size() - countFrom(day.toEpochDay());
        SummaryStatistics before = new SummaryStatistics();
        SummaryStatistics after = new SummaryStatistics();
        for (int i = Math.max(0, split - MOST_BEFORE); i < Math.min(flights.size(), split + MOST_BEFORE); i++) {
            double reading = value.applyAsDouble(flights.get(i));
            if (Double.isFinite(reading)) {
                (i < split ? before : after).addValue(reading);
            }
        }
        if (before.getN() < FEWEST_BEFORE || after.getN() == 0) {
            return Optional.empty();
        }
        // Flights on one route err alike, so they are worth about half their number.
        double error =
                before.getStandardDeviation() * Math.sqrt(2.0 / (double) before.getN() + 2.0 / (double) after.getN());
        return Optional.of(new Measure(after.getMean() - before.getMean(), error));
    }

    void record(Tape tape) {
        tape.list(
                flights,
                () -> new Kept(0, 0, 0, false, PowerGauge.NONE, new float[0], new float[0], new float[0]),
                flight -> flight.record(tape));
    }

    /** Each channel, less its conditions, its route and the fleet's day. */
    private double[] corrected(Kept flight, double[] root) {
        double[] own = type.model.lessCurves(
                new Observation(doubles(flight.conditions), flight.gauge, doubles(flight.values)), root);
        Routes.Route route = type.routes.find(flight.route);
        if (route != null) {
            Effects effects = flight.nominal ? type.usual.withLoad(type.effectOfLoad()) : type.usual;
            Matrices.add(
                    own,
                    -1,
                    type.model.effectOf(type.model.route, type.filter.means(route.states), effects, flight.direction));
        }
        return own;
    }

    private static float[] floats(double... values) {
        float[] floats = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            floats[i] = (float) values[i];
        }
        return floats;
    }

    private static double[] doubles(float[] values) {
        return IntStream.range(0, values.length).mapToDouble(i -> values[i]).toArray();
    }
}
