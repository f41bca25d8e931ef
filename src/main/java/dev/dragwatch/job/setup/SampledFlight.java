package dev.dragwatch.job.setup;

import dev.dragwatch.history.InboxFile;
import dev.dragwatch.recording.Flight;
import dev.dragwatch.recording.Reading;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.SignalMath;
import dev.dragwatch.recording.mapping.ChannelUse;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * What one sampled flight shows.
 *
 * @param mass recorded, or else guessed from the fuel flow; NaN with neither
 * @param mach in cruise, or NaN
 * @param reported whether it is a cruise report
 */
record SampledFlight(
        InboxFile file,
        @Nullable String tail,
        boolean dated,
        Set<String> channels,
        Set<Signal> signals,
        int engines,
        double mass,
        double mach,
        boolean reported) {
    /** The share of its mass that a jet burns in a second of cruise. */
    private static final double USUAL_BURN = 1e-5;

    static SampledFlight of(InboxFile file, Reading reading) {
        Flight flight = reading.flight();
        Set<Signal> signals = Stream.of(Signal.values())
                .filter(signal -> flight != null && flight.has(signal))
                .collect(Collectors.toSet());
        ToDoubleFunction<Signal> usual = signal -> flight == null || !flight.has(signal)
                ? Double.NaN
                : SignalMath.median(IntStream.range(0, flight.seconds()).toArray(), i -> flight.get(signal)[i]);
        return new SampledFlight(
                file,
                reading.tail(),
                reading.start() != null,
                reading.channels().stream().map(ChannelUse::name).collect(Collectors.toSet()),
                signals,
                (int) Signal.FUEL_FLOWS.stream().filter(signals::contains).count(),
                signals.contains(Signal.GROSS_MASS)
                        ? usual.applyAsDouble(Signal.GROSS_MASS)
                        : usual.applyAsDouble(Signal.FUEL_FLOW_TOTAL) / USUAL_BURN,
                flight == null || !flight.has(Signal.MACH)
                        ? Double.NaN
                        : StatUtils.percentile(flight.get(Signal.MACH), 90),
                reading.report() != null);
    }

    /** Whether it has all the signals that a measurement needs. */
    boolean isWhole() {
        return Signal.ESSENTIAL.stream()
                .allMatch(signal -> signals.contains(signal)
                        || (signal == Signal.GROSS_MASS && signals.contains(Signal.FUEL_QUANTITY)));
    }
}
