package dev.dragwatch.performance.estimate;

import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.performance.model.ChangePattern;
import dev.dragwatch.performance.model.FaultMode;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A fault that the model holds, whether it is large enough to raise or not.
 *
 * @param id tells a tail's faults apart
 * @param pattern null for what was there from the first flight
 * @param onset the day of the first flight that had it
 * @param lastChange the onset of the latest jump in its size
 * @param flights since its onset
 * @param intermittent whether it comes and goes, so that {@code size} is its mean
 * @param diagnosis how well the flights tell it from other causes
 * @param dismissed whether no fault was found for it. It goes on being measured, and a later change is another fault
 * @param unmeasured whether a known item has just begun or ended, so that its size is still an assumption
 */
public record TailFault(
        int id,
        FaultMode mode,
        Measure size,
        @Nullable ChangePattern pattern,
        LocalDate onset,
        LocalDate lastChange,
        int flights,
        boolean intermittent,
        Diagnosis diagnosis,
        boolean dismissed,
        boolean unmeasured) {

    public static final TailFault BLANK = new TailFault(
            0,
            FaultMode.of(FaultMode.Kind.FUEL),
            Measure.ZERO,
            null,
            LocalDate.EPOCH,
            LocalDate.EPOCH,
            0,
            false,
            Diagnosis.CERTAIN,
            false,
            false);

    public TailFault record(Codec codec) {
        return new TailFault(
                codec.count(id),
                mode.record(codec),
                size.record(codec),
                codec.optional(pattern, ChangePattern.STEP, codec::constant),
                codec.date(onset),
                codec.date(lastChange),
                codec.count(flights),
                codec.flag(intermittent),
                diagnosis.record(codec),
                codec.flag(dismissed),
                codec.flag(unmeasured));
    }
}
