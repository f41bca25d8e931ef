package dev.dragwatch.phases;

import dev.dragwatch.cruise.Segment;
import dev.dragwatch.recording.Flight;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/**
 * Which phase each second of a recording belongs to.
 *
 * @param stretches in order of time
 */
public record Timeline(List<Stretch> stretches) {

    /** With less of its fuel flow, a phase is left blank. Smaller gaps are filled with its mean. */
    private static final double LEAST_COVERAGE = 0.9;

    /** Part of a phase. It is {@code cut} where the recording begins or ends within it. */
    public record Stretch(Phase phase, Segment time, boolean cut) {}

    public static Timeline of(Flight flight) {
        return new Timeline(new PhaseFinder(flight).stretches());
    }

    public List<Segment> of(Phase phase) {
        return stretches.stream()
                .filter(each -> each.phase == phase)
                .map(Stretch::time)
                .toList();
    }

    public Trip trip(Flight flight) {
        Map<Phase, Trip.Burn> parts = new EnumMap<>(Phase.class);
        double trip = 0;
        for (Stretch stretch : stretches) {
            double fuel = stretch.cut ? Double.NaN : fuel(flight, stretch);
            trip += stretch.phase == Phase.TAXI ? 0 : fuel;
            parts.merge(
                    stretch.phase,
                    new Trip.Burn(stretch.time.seconds(), fuel),
                    (one, other) -> new Trip.Burn(one.seconds() + other.seconds(), one.fuel() + other.fuel()));
        }
        parts.values().removeIf(burn -> Double.isNaN(burn.fuel()));
        if (of(Phase.TAXI).size() < 2) {
            parts.remove(Phase.TAXI);
        }
        return new Trip(parts, stretches.isEmpty() ? Double.NaN : trip);
    }

    private static double fuel(Flight flight, Stretch stretch) {
        IntToDoubleFunction flow = PhaseFinder.flow(flight, stretch.phase == Phase.TAXI);
        double sum = 0;
        int known = 0;
        for (int i = stretch.time.start(); i < stretch.time.end(); i++) {
            double now = flow.applyAsDouble(i);
            if (!Double.isNaN(now)) {
                sum += now;
                known++;
            }
        }
        return known < LEAST_COVERAGE * stretch.time.seconds() ? Double.NaN : sum * stretch.time.seconds() / known;
    }
}
