package dev.dragwatch.performance.tail;

import dev.dragwatch.performance.estimate.TailFault;
import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.performance.model.Channel;
import dev.dragwatch.performance.model.Effects;
import dev.dragwatch.performance.model.FaultMode;
import dev.dragwatch.performance.model.FlightErrors;
import dev.dragwatch.performance.model.Observation;
import dev.dragwatch.performance.model.PowerGauge;
import dev.dragwatch.performance.model.Quantity;
import dev.dragwatch.performance.model.TypeModel;
import dev.dragwatch.performance.shared.Route;
import dev.dragwatch.performance.shared.SharedState;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** A tail's latest flights, for its charts and its witnesses. They are corrected when they are asked for, by what is known then. */
public final class RecentFlights {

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
        AILERON(Channel.AILERON),
        RUDDER(Channel.RUDDER),
        STABILISER(Channel.STABILISER);

        private final Channel channel;

        Surface(Channel channel) {
            this.channel = channel;
        }
    }

    /** In single precision, which is far finer than a flight. {@code route} is −1 where there is none. */
    private record Kept(
            long time,
            long route,
            int direction,
            FlightErrors.Kind kind,
            PowerGauge gauge,
            float[] conditions,
            float[] values,
            float[] others) {
        static final int WEIGHT = 0;
        /** What the flight's other channels said, on its day, of the error in its airframe's reading. */
        static final int DRAG_CORRECTION = 1;

        Kept record(Codec codec) {
            return new Kept(
                    codec.whole(time),
                    codec.whole(route),
                    codec.count(direction),
                    kind.record(codec),
                    codec.constant(gauge),
                    codec.vector(conditions),
                    codec.vector(values),
                    codec.vector(others));
        }
    }

    private final SharedState shared;
    private final List<Kept> flights = new ArrayList<>();

    RecentFlights(SharedState shared) {
        this.shared = shared;
    }

    /** {@code means} are those of the tail's states, and {@code residuals} what they leave of the flight. */
    void add(MeasuredFlight.Corrected corrected, double[] means, double[] residuals) {
        MeasuredFlight flight = corrected.flight();
        TypeModel model = shared.model;
        double[] values = flight.observation().values().clone();
        Matrices.add(values, -1, corrected.fleet());
        Matrices.add(
                values,
                -1,
                model.effectOf(
                        model.tail, model.tail.only(means, state -> state.quantity.isSlope()), flight.effects(), 1));
        double drag = shared.errors(flight.flown().errorKind())
                .weigh(residuals, flight.effects().of(Quantity.DRAG, 0))
                .value();
        Route.Leg leg = flight.leg();
        flights.add(new Kept(
                flight.flown().start().getEpochSecond(),
                leg == null ? -1 : leg.route().id,
                flight.direction(),
                flight.flown().errorKind(),
                flight.observation().gauge(),
                floats(flight.observation().conditions()),
                floats(values),
                floats(flight.weight(), drag - airframe(residuals))));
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
     * Fuel and an engine's flow are shown as their channels have them, and the airframe as their difference. A sensor is weighed from all the channels.
     *
     * @param misread the faults to leave out, from their onsets on
     */
    Series series(FaultMode mode, double healthyLevel, double[] healthyStates, List<TailFault> misread) {
        double[] expected = channels(healthyStates);
        double[] effect = channels(shared.direction(mode));
        double[] root = shared.filter.rootMeans();
        List<Dot> readings = new ArrayList<>();
        double scatter = 0;
        for (Kept flight : flights) {
            double[] own = corrected(flight, root);
            Matrices.add(own, -1, expected);
            misread.stream()
                    .filter(fault -> flight.time
                            >= fault.onset().toEpochDay() * Duration.ofDays(1).toSeconds())
                    .forEach(fault ->
                            Matrices.add(own, -fault.size().value(), channels(shared.direction(fault.mode()))));
            Measure reading = reading(mode, flight, own, effect);
            if (Double.isFinite(reading.value())) {
                scatter = reading.error();
                readings.add(new Dot(
                        Instant.ofEpochSecond(flight.time),
                        healthyLevel + reading.value(),
                        flight.others[Kept.WEIGHT]));
            }
        }
        return new Series(healthyLevel, scatter, readings);
    }

    private Measure reading(FaultMode mode, Kept flight, double[] own, double[] effect) {
        FlightErrors errors = shared.errors(flight.kind);
        int channel = mode.kind() == FaultMode.Kind.ENGINE ? Channel.FLOW.index(mode.engine()) : Channel.FUEL.index();
        return switch (mode.kind()) {
            case FUEL, ENGINE -> new Measure(own[channel], Math.sqrt(errors.covariance(new int[] {channel})[0][0]));
            case AIRFRAME ->
                new Measure(
                        airframe(own) + flight.others[Kept.DRAG_CORRECTION],
                        errors.weigh(own, effect).error());
            default -> errors.weigh(own, effect);
        };
    }

    /** The fuel, less the engines' flow for their power. NaN without a gauge. */
    private double airframe(double[] channels) {
        int engines = shared.model.engines();
        double flow = 0;
        for (int engine = 1; engine <= engines; engine++) {
            flow += channels[Channel.FLOW.index(engine)] / engines;
        }
        return channels[Channel.FUEL.index()] - flow;
    }

    private double[] channels(double[] states) {
        return shared.model.effectOf(shared.model.tail, states, shared.usual(), 1);
    }

    /** How far a surface's trim has moved since a day began. */
    public Optional<Measure> shift(Surface surface, LocalDate day) {
        double[] root = shared.filter.rootMeans();
        return shift(day, flight -> corrected(flight, root)[surface.channel.index()]);
    }

    /** How far an engine's exhaust temperature has, in kelvins at cruise. */
    public Optional<Measure> exhaustShift(int engine, LocalDate day) {
        double[] root = shared.filter.rootMeans();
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

    void record(Codec codec) {
        codec.list(
                flights,
                () -> new Kept(
                        0,
                        0,
                        0,
                        FlightErrors.Kind.ALL.get(0),
                        PowerGauge.NONE,
                        new float[0],
                        new float[0],
                        new float[0]),
                flight -> flight.record(codec));
    }

    /** Each channel, less its conditions, its route and the fleet's day. */
    private double[] corrected(Kept flight, double[] root) {
        double[] own = shared.model.lessCurves(
                new Observation(doubles(flight.conditions), flight.gauge, doubles(flight.values)), root);
        Route route = shared.routes.find(flight.route);
        if (route != null) {
            Effects effects = shared.usual(flight.kind.nominalWeight());
            Matrices.add(
                    own,
                    -1,
                    shared.model.effectOf(
                            shared.model.route, shared.filter.means(route.states), effects, flight.direction));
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
