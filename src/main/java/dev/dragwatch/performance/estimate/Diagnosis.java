package dev.dragwatch.performance.estimate;

import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.model.FaultMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * How well the flights tell a fault's cause from the others.
 *
 * @param others the likeliest first, without those that the flights rule out
 * @param witnessed for a sensor that misreads the fuel: whether a check that no drag or engine can affect shows it too
 */
public record Diagnosis(List<OtherCause> others, boolean witnessed) {
    public static final Diagnosis CERTAIN = new Diagnosis(List.of(), false);

    /** A cause with less probability than the first is ruled out, and one with the second is close. */
    public static final double POSSIBLE = 0.002;

    public static final double CLOSE = 0.05;

    /** For this many days from its onset, a fault whose cause is in doubt waits for more flights. */
    public static final int WAITING_DAYS = 10;

    /** A family of causes, and its probability. */
    public record OtherCause(FaultMode.Kind kind, double chance) {
        /** To the nearest five, which is all that it is good for. */
        public long percent() {
            return 5 * Math.round(20 * chance);
        }
    }

    /** The probability of some of the other causes. */
    public double chanceOf(Predicate<FaultMode.Kind> kinds) {
        return others.stream()
                .filter(other -> kinds.test(other.kind()))
                .mapToDouble(OtherCause::chance)
                .sum();
    }

    public List<OtherCause> close() {
        return others.stream().filter(other -> other.chance() >= CLOSE).toList();
    }

    public Diagnosis record(Codec codec) {
        List<OtherCause> all = new ArrayList<>(others);
        codec.list(
                all,
                () -> new OtherCause(FaultMode.Kind.FUEL, 0),
                other -> new OtherCause(codec.constant(other.kind()), codec.number(other.chance())));
        return new Diagnosis(List.copyOf(all), codec.flag(witnessed));
    }
}
