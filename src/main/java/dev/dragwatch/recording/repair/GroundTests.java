package dev.dragwatch.recording.repair;

import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.SignalMath;
import dev.dragwatch.recording.Signals;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Tells a test set on the pitots and static ports from a flight. The air data fly, and nothing else does. */
final class GroundTests {
    private static final double TAXI_SPEED = 30;
    private static final double IDLE_FLOW = 0.02;
    private static final double IDLE_FAN = 0.15;
    /** More than a gauge wanders by, or an auxiliary power unit burns during a test. */
    private static final double TELLING_LOSS = 500;

    private static final List<Signal> AIR_DATA =
            List.of(Signal.PRESSURE_ALTITUDE, Signal.MACH, Signal.TRUE_AIRSPEED, Signal.CALIBRATED_AIRSPEED);

    private GroundTests() {}

    /** Blanks the air data of a test. Any one witness may be dead, so two must agree, and none may speak for flight. */
    static Airborne leaveOut(Signals signals, Airborne airborne) {
        int[] seconds = airborne.seconds();
        BiFunction<Stream<Signal>, Double, Stream<Boolean>> exceeds = (some, limit) -> some
                .filter(signals::has)
                .map(signals::get)
                .map(values -> SignalMath.median(seconds, i -> values[i]))
                .filter(Double::isFinite)
                .max(Double::compare)
                .map(usual -> usual > limit)
                .stream();
        List<Supplier<Stream<Boolean>>> witnesses = List.of(
                () -> exceeds.apply(Stream.of(Signal.GROUND_SPEED), TAXI_SPEED),
                () -> exceeds.apply(
                        Stream.concat(Signal.FUEL_FLOWS.stream(), Stream.of(Signal.FUEL_FLOW_TOTAL)), IDLE_FLOW),
                () -> exceeds.apply(
                        Stream.concat(Signal.FAN_SPEEDS.stream(), Signal.PROPELLER_SPEEDS.stream()), IDLE_FAN),
                () -> Stream.of(Signal.GROSS_MASS, Signal.FUEL_QUANTITY)
                        .filter(signals::has)
                        .limit(1)
                        .map(weight -> SignalMath.span(signals.get(weight), 0, signals.seconds()) > TELLING_LOSS));
        if (!airborne.hasFlown()
                || witnesses.stream().flatMap(Supplier::get).anyMatch(flies -> flies)
                || witnesses.stream().flatMap(Supplier::get).count() < 2) {
            return airborne;
        }
        AIR_DATA.stream().filter(signals::has).forEach(signal -> Arrays.fill(signals.get(signal), Double.NaN));
        signals.note(
                "The air data show a flight, but the engines are off and the aircraft stands still. That is taken for a ground test of the pitots.");
        return Airborne.of(signals);
    }
}
