package dev.dragwatch.recording;

import dev.dragwatch.aero.Units;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * When a flight was in the air, which tells its copies in other files whatever their starts.
 *
 * @param cutOff whether its file begins or ends at height
 * @param inDownload whether its start was worked out, as one of a download's flights
 * @param flying null in results of earlier versions
 */
public record Airtime(
        Instant from,
        Instant to,
        boolean cutOff,
        boolean inDownload,
        @Nullable Flying flying) {
    /** Two exports of one flight may see its take-off this far apart, by different signals. */
    private static final long SAME_MOMENT_S = 60;

    /** Means over the time in the air, which no correction of fuel or weight changes. Each is NaN where it was not recorded. */
    public record Flying(double altitude, double temperature, double heading) {
        /** More than a true and a magnetic heading differ by, away from the poles. */
        private static final double OTHER_HEADING = 25 * Units.DEGREE;

        private static final double OTHER_ALTITUDE = 100;
        private static final double OTHER_TEMPERATURE = 2;
        private static final int STEP_S = 10;

        static Flying of(Signals signals, int takeOff, int landing) {
            ToDoubleBiFunction<Signal, DoubleUnaryOperator> mean = (signal, of) -> !signals.has(signal)
                    ? Double.NaN
                    : IntStream.iterate(takeOff, i -> i < landing, i -> i + STEP_S)
                            .mapToDouble(i -> signals.get(signal)[i])
                            .filter(Double::isFinite)
                            .map(of)
                            .average()
                            .orElse(Double.NaN);
            return new Flying(
                    mean.applyAsDouble(Signal.PRESSURE_ALTITUDE, value -> value),
                    mean.applyAsDouble(Signal.STATIC_TEMPERATURE, value -> value),
                    Math.atan2(
                            mean.applyAsDouble(Signal.HEADING, Math::sin),
                            mean.applyAsDouble(Signal.HEADING, Math::cos)));
        }

        private boolean differs(Flying other) {
            return Math.abs(altitude - other.altitude) > OTHER_ALTITUDE
                    || Math.abs(temperature - other.temperature) > OTHER_TEMPERATURE
                    || Math.abs(Math.IEEEremainder(heading - other.heading, 2 * Math.PI)) > OTHER_HEADING;
        }
    }

    /** Whether two whole flights that give one start are surely two, as when their dates were scrubbed for privacy. */
    public boolean isOtherFlying(Airtime other) {
        return fliesOtherwise(other)
                || (isComparable(other)
                        && (Duration.between(from, other.from).abs().toSeconds() > SAME_MOMENT_S
                                || Duration.between(to, other.to).abs().toSeconds() > SAME_MOMENT_S));
    }

    private boolean fliesOtherwise(Airtime other) {
        return isComparable(other) && Objects.requireNonNull(flying).differs(Objects.requireNonNull(other.flying));
    }

    private boolean isComparable(Airtime other) {
        return flying != null && other.flying != null && !cutOff && !other.cutOff;
    }

    /** Two whole files with starts of their own are two flights, even at times that cannot both be true. */
    public boolean isSameFlight(Airtime other) {
        long shared = Math.min(to.getEpochSecond(), other.to.getEpochSecond())
                - Math.max(from.getEpochSecond(), other.from.getEpochSecond());
        return (cutOff || inDownload || other.cutOff || other.inDownload)
                && 2 * shared > Math.min(seconds(), other.seconds())
                && !fliesOtherwise(other);
    }

    public long seconds() {
        return Duration.between(from, to).toSeconds();
    }
}
