package dev.dragwatch.recording.repair;

import dev.dragwatch.aero.Air;
import dev.dragwatch.aero.BookModel;
import dev.dragwatch.fleet.Aircraft;
import dev.dragwatch.recording.Messages;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.SignalMath;
import dev.dragwatch.recording.Signals;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The last net for wrong units: level flight that is too far from the book for any real aircraft. */
final class BookCheck {
    private static final int SHORTEST_LEVEL_S = 180;

    /** A clean wing stalls before this. */
    private static final double HIGHEST_LIFT = 1.3;

    // A type may sit 50 % from the book, and pounds for kilograms is a factor of 2.2 or 0.45.
    private static final double LOWEST_FLOW = 0.47;
    private static final double HIGHEST_FLOW = 1.95;

    private BookCheck() {}

    /** For a flight that has every required signal. */
    static Optional<String> problem(Signals signals, int[] levelFlight, Aircraft aircraft) {
        // The book is for a clean aircraft.
        int[] clean = levelFlight;
        for (Signal signal : Signal.SWITCHES) {
            clean = signal != Signal.ANTI_ICE && signals.has(signal) ? whileOff(clean, signals.get(signal)) : clean;
        }
        int[] level = clean;
        return level.length < SHORTEST_LEVEL_S
                ? Optional.empty()
                : problemAt(
                        signals,
                        IntStream.range(0, 25)
                                .map(i -> level[i * level.length / 25])
                                .toArray(),
                        aircraft);
    }

    /** In some seconds of clean, level flight. */
    static Optional<String> problemAt(Signals signals, int[] sample, Aircraft aircraft) {
        double[] altitude = signals.get(Signal.PRESSURE_ALTITUDE);
        double[] temperature = signals.get(Signal.STATIC_TEMPERATURE);
        double[] mach = signals.get(Signal.MACH);
        double[] mass = signals.get(Signal.GROSS_MASS);
        double[] flow = signals.get(Signal.FUEL_FLOW_TOTAL);
        BookModel book = BookModel.of(aircraft.type());
        IntFunction<Air> air = i -> Air.at(altitude[i], temperature[i], mach[i]);
        double lift = SignalMath.median(sample, i -> book.liftCoefficient(air.apply(i), mass[i]));
        if (lift > HIGHEST_LIFT) {
            return Optional.of(Messages.format(
                    "The airspeed is too low to carry the mass: it needs a lift coefficient of %.1f. It may be in m/s but"
                            + " labelled knots, or calibrated airspeed taken for true. %s",
                    lift, Messages.FIX_UNIT));
        }
        double ratio = SignalMath.median(
                sample,
                i -> mach[i] < book.usual().lowestMach() ? Double.NaN : flow[i] / book.fuelFlow(air.apply(i), mass[i]));
        if (ratio < LOWEST_FLOW || ratio > HIGHEST_FLOW) {
            return Optional.of(Messages.format(
                    "The fuel flow %s in level flight is %.3g times the book's for type %s. Flow and mass may both be in"
                            + " the wrong one of pounds and kilograms, or the type in fleet.csv may be wrong. %s",
                    signals.name(Signal.FUEL_FLOW_TOTAL), ratio, aircraft.designator(), Messages.FIX_UNIT));
        }
        return Optional.empty();
    }

    private static int[] whileOff(int[] seconds, double[] state) {
        int[] off = new int[seconds.length];
        int count = 0;
        for (int second : seconds) {
            if (state[second] != 1) {
                off[count++] = second;
            }
        }
        return count == off.length ? seconds : Arrays.copyOf(off, count);
    }
}
