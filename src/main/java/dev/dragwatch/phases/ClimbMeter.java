package dev.dragwatch.phases;

import dev.dragwatch.aero.Air;
import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.Atmosphere;
import dev.dragwatch.aero.BookModel;
import dev.dragwatch.aero.Gravity;
import dev.dragwatch.aero.Units;
import dev.dragwatch.cruise.RouteEnds;
import dev.dragwatch.cruise.Segment;
import dev.dragwatch.recording.Flight;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.SignalMath;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Holds the fuel of a climb against the book's on the same path, in blocks of seconds that are clean, straight and rising. */
public final class ClimbMeter {

    private static final int BLOCK_S = 20;

    /** Height and speed at a block's ends are means over this many seconds either way. */
    private static final int REACH_S = 2;

    /** Over the take-off. Higher up, the flaps are in whether or not they are recorded. */
    private static final double LEAST_HEIGHT = 5000 * Units.FOOT;

    private static final double LEAST_MACH = 0.25;
    private static final double LEAST_RATE = 1.5;

    /** In a turn, the wind changes the ground speed with no force. */
    private static final double MOST_TURN = 4 * Units.DEGREE;

    private static final double MOST_ROLL = 5 * Units.DEGREE;

    private static final int SHORTEST_S = 120;

    /** No path is steeper, so a block that seems to be has a glitch. */
    private static final double STEEPEST = 0.3;

    /** A type may lie far from its book, but a climb that lies further than this factor is misread. */
    private static final double FURTHEST = 2.5;

    private record Slice(double altitude, Air air, double mass, double gradient, double flow) {}

    private final Flight flight;

    private ClimbMeter(Flight flight) {
        this.flight = flight;
    }

    /** Empty where too little of the climb can be used. */
    public static Optional<ClimbSummary> measure(Flight flight, Timeline timeline, AircraftType type) {
        ClimbMeter meter = new ClimbMeter(flight);
        List<Slice> blocks = new ArrayList<>();
        for (Segment climb : timeline.of(Phase.CLIMB)) {
            double runway = timeline.of(Phase.TAXI).stream()
                    .filter(taxi -> taxi.end() <= climb.start())
                    .mapToDouble(taxi -> taxi.mean(flight, Signal.PRESSURE_ALTITUDE))
                    .filter(Double::isFinite)
                    .findFirst()
                    .orElse(0);
            for (int from = climb.start() + REACH_S; from + BLOCK_S + REACH_S < climb.end(); from += BLOCK_S) {
                Segment time = new Segment(from, from + BLOCK_S);
                if (flight.get(Signal.PRESSURE_ALTITUDE)[from] > runway + LEAST_HEIGHT
                        && meter.isCleanAndStraight(time)) {
                    meter.block(time).ifPresent(blocks::add);
                }
            }
        }
        return blocks.size() * BLOCK_S < SHORTEST_S
                ? Optional.empty()
                : Optional.of(summary(blocks, BookModel.of(type), RouteEnds.of(flight)))
                        .filter(climb -> Math.abs(Math.log1p(climb.fuelDeviation())) < Math.log(FURTHEST));
    }

    private static ClimbSummary summary(List<Slice> blocks, BookModel book, @Nullable RouteEnds route) {
        ToDoubleFunction<ToDoubleFunction<Slice>> mean = value -> {
            double sum = 0;
            for (Slice block : blocks) {
                sum += value.applyAsDouble(block);
            }
            return sum / blocks.size();
        };
        double altitude = mean.applyAsDouble(Slice::altitude);
        return new ClimbSummary(
                blocks.size() * BLOCK_S,
                altitude,
                Math.sqrt(mean.applyAsDouble(block -> Math.pow(block.altitude - altitude, 2))),
                mean.applyAsDouble(block -> block.air.mach()),
                Atmosphere.standardTemperature(altitude)
                        + mean.applyAsDouble(
                                block -> block.air.temperature() - Atmosphere.standardTemperature(block.altitude)),
                mean.applyAsDouble(Slice::mass),
                mean.applyAsDouble(Slice::gradient),
                mean.applyAsDouble(Slice::flow)
                                / mean.applyAsDouble(block -> book.climbFuelFlow(block.air, block.mass, block.gradient))
                        - 1,
                route);
    }

    private boolean isCleanAndStraight(Segment time) {
        for (Signal signal : Signal.SWITCHES) {
            if (flight.has(signal) && time.mean(flight, signal) != 0) {
                return false;
            }
        }
        double turn =
                Math.IEEEremainder(at(Signal.HEADING, time.end()) - at(Signal.HEADING, time.start()), 2 * Math.PI);
        return !(time.mean(flight, Signal.ENGINE_OUT) > 0)
                && !(Math.abs(turn) > MOST_TURN)
                && !(Math.abs(time.mean(flight, Signal.ROLL)) > MOST_ROLL);
    }

    private Optional<Slice> block(Segment time) {
        double altitude = whole(Signal.PRESSURE_ALTITUDE, time);
        Air air = Air.at(altitude, whole(Signal.STATIC_TEMPERATURE, time), whole(Signal.MACH, time));
        // Warm air is taller than its pressure altitude says.
        double rate = (edge(Signal.PRESSURE_ALTITUDE, time.end()) - edge(Signal.PRESSURE_ALTITUDE, time.start()))
                / BLOCK_S
                * air.temperature()
                / Atmosphere.standardTemperature(altitude);
        double speed = forwardSpeed(time.end());
        double latitude = at(Signal.LATITUDE, time.start());
        double eastward = speed * Math.sin(at(Signal.HEADING, time.start()));
        double gravity = Gravity.apparent(
                Double.isNaN(latitude) ? Math.PI / 4 : latitude,
                altitude,
                speed,
                Double.isNaN(eastward) ? 0 : eastward);
        double gradient =
                (gravity * rate / air.trueAirspeed() + (speed - forwardSpeed(time.start())) / BLOCK_S) / Units.G;
        Slice block =
                new Slice(altitude, air, whole(Signal.GROSS_MASS, time), gradient, whole(Signal.FUEL_FLOW_TOTAL, time));
        return Optional.of(block)
                .filter(each -> rate > LEAST_RATE
                        && air.mach() > LEAST_MACH
                        && gradient > 0
                        && gradient < STEEPEST
                        && each.mass > 0
                        && each.flow > 0);
    }

    /** Over the ground, since a wind that grows with height takes thrust or gives it. */
    private double forwardSpeed(int second) {
        if (!flight.has(Signal.GROUND_SPEED)) {
            return edge(Signal.TRUE_AIRSPEED, second);
        }
        double speed = edge(Signal.GROUND_SPEED, second);
        double heading = at(Signal.HEADING, second);
        double across = flight.has(Signal.TRACK)
                ? speed * Math.sin(at(Signal.TRACK, second) - heading)
                : at(Signal.WIND_SPEED, second) * Math.sin(at(Signal.WIND_DIRECTION, second) - heading);
        return Double.isNaN(across) ? speed : Math.sqrt(speed * speed - across * across);
    }

    private double at(Signal signal, int second) {
        return flight.has(signal) ? flight.get(signal)[second] : Double.NaN;
    }

    private double edge(Signal signal, int second) {
        return whole(signal, new Segment(second - REACH_S, second + REACH_S));
    }

    /** The mean, or NaN if any second is missing. */
    private double whole(Signal signal, Segment time) {
        return SignalMath.sum(flight.get(signal), time.start(), time.end()) / time.seconds();
    }
}
