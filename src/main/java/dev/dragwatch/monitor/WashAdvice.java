package dev.dragwatch.monitor;

import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.estimate.Fouling;
import java.util.EnumSet;
import java.util.OptionalLong;
import java.util.stream.LongStream;

/**
 * Whether and when to wash one airframe or one engine. Dirt comes back as it came, so what a wash gives back fades at the same rate.
 *
 * @param measured whether its subfleet's own washes of this kind have shown that they work
 * @param dailyFuelCost of the fuel that the wash acts on
 */
public record WashAdvice(TailVerdict tail, Fouling fouling, double cost, double dailyFuelCost, boolean measured) {
    /** In multiples of {@link Fouling#days}. A wash that pays only after a longer time saves next to nothing. */
    private static final int LONGEST_INTERVAL = 6;

    public enum Outcome {
        WASH_NOW,
        WASH_LATER,
        DOES_NOT_PAY,
        NO_ADVICE
    }

    public Outcome outcome() {
        if (!EnumSet.of(
                        TailVerdict.State.NORMAL,
                        TailVerdict.State.WATCH,
                        TailVerdict.State.ALERT,
                        TailVerdict.State.VERIFYING)
                .contains(tail.state())) {
            return Outcome.NO_ADVICE;
        }
        OptionalLong wait = daysUntilDue();
        return wait.isEmpty() ? Outcome.DOES_NOT_PAY : wait.getAsLong() == 0 ? Outcome.WASH_NOW : Outcome.WASH_LATER;
    }

    public Estimate gain() {
        return fouling.saving();
    }

    /** In which a wash today would repay its cost. Empty if the dirt would be back before that. */
    public OptionalLong paybackDays() {
        double share = cost / worth(fouling.gain().value());
        return share < 1
                ? OptionalLong.of((long) Math.ceil(-fouling.days() * StrictMath.log1p(-share)))
                : OptionalLong.empty();
    }

    /** The most that a wash can save, after a long time without one. */
    public double mostWorth() {
        return worth(Math.max(0, fouling.limit()));
    }

    /**
     * Until the day that saves most in the long run. Washing every t days is best where the cost equals the most that a wash can save, times 1 − (1 + x) exp(−x), with x = t / days.
     */
    public OptionalLong daysUntilDue() {
        if (mostWorth() <= cost) {
            return OptionalLong.empty();
        }
        double left = 1 - fouling.gain().value() / fouling.limit();
        double age = left > 0 ? -fouling.days() * StrictMath.log(left) : Double.POSITIVE_INFINITY;
        return LongStream.rangeClosed(1, (long) (LONGEST_INTERVAL * fouling.days()))
                .filter(interval ->
                        mostWorth() * (1 - (1 + interval / fouling.days()) * StrictMath.exp(-interval / fouling.days()))
                                > cost)
                .map(interval -> (long) Math.ceil(Math.max(0, interval - age)))
                .findFirst();
    }

    /** All that a gain saves while it fades. */
    private double worth(double gain) {
        return gain * fouling.days() * dailyFuelCost;
    }
}
