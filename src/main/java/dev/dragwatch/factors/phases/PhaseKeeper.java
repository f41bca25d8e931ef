package dev.dragwatch.factors.phases;

import dev.dragwatch.factors.Factor;
import dev.dragwatch.factors.Proposal;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.estimate.TailLevels.PhaseLevel;
import dev.dragwatch.performance.filter.Codec;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides when a tail's flights move its phases' factors. They move with its cruise factor, and when their own estimates have moved. */
public final class PhaseKeeper {

    private static final double RISE_PCT = 0.15;
    private static final double FALL_PCT = 0.3;

    /** A cruise factor that lies further over its estimate than smoothing leaves it is a default, or has a margin. The phases then have the same. */
    private static final double SMOOTHING_PCT = 0.45;

    /** From the baseline, in the order of {@link PhaseFactor#PHASES}. Empty until the tail has flown. */
    private double[] held = new double[0];

    private double cruisePct;
    private int month;

    /** What the model says on a day with flights. {@code plannedPct} is what flight planning adds itself for known items. */
    public record Flown(double cruisePct, double plannedPct, List<PhaseLevel> phases) {}

    /** After the cruise factor's day. With no flight, they only rise as that does. */
    public void follow(LocalDate day, Proposal cruise, @Nullable Flown flown) {
        double level = cruise.level().biasPct();
        if (flown == null) {
            double rise = Math.max(0, level - cruisePct);
            Arrays.setAll(held, i -> held[i] + rise);
            cruisePct += rise;
            return;
        }
        double over = level - flown.cruisePct + flown.plannedPct;
        double[] now = flown.phases.stream()
                .mapToDouble(each -> Estimate.percent(each.level().value())
                        - each.perDrag() * flown.plannedPct
                        + (over > SMOOTHING_PCT ? over : 0))
                .toArray();
        boolean monthly = cruise.factor().basis() == Factor.Basis.MEASURED_MONTHLY;
        if (held.length == 0 || level != cruisePct || (monthly && month != day.getMonthValue())) {
            held = now;
        } else if (!monthly) {
            Arrays.setAll(held, i -> now[i] - held[i] >= RISE_PCT || held[i] - now[i] >= FALL_PCT ? now[i] : held[i]);
        }
        cruisePct = level;
        month = day.getMonthValue();
    }

    /** {@code levels} is empty for a tail that has not flown, which has the cruise's default in every phase. */
    public List<PhaseFactor> factors(Proposal cruise, List<PhaseLevel> levels) {
        if (levels.isEmpty() || held.length == 0) {
            return PhaseFactor.PHASES.stream()
                    .map(phase ->
                            new PhaseFactor(phase, cruise.level().biasPct(), null, PhaseFactor.Ground.DEFAULT, false))
                    .toList();
        }
        return IntStream.range(0, held.length)
                .mapToObj(i -> new PhaseFactor(
                        levels.get(i).phase(),
                        held[i],
                        Estimate.of(levels.get(i).level()),
                        !cruise.factor().basis().isMeasured()
                                ? PhaseFactor.Ground.DEFAULT
                                : levels.get(i).measured() ? PhaseFactor.Ground.MEASURED : PhaseFactor.Ground.MODEL,
                        false))
                .toList();
    }

    public void record(Codec codec) {
        held = codec.vector(held);
        cruisePct = codec.number(cruisePct);
        month = codec.count(month);
    }
}
