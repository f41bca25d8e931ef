package dev.dragwatch.factors;

import java.time.LocalDate;
import java.util.Locale;

/**
 * A fuel factor, in steps of 0.1. The drag and fuel-flow factors add up to the bias.
 *
 * @param effective the day on which the flights gave these values or, once the gate has passed them, the night that first published them
 * @param flights the accepted flights behind them; 0 for a tail that has not flown
 * @param warning empty unless it is held, is an override far under the measured value, or was limited to ±9.9
 * @param evidence a plain sentence, for audit
 */
public record Factor(
        double dragPct,
        double fuelFlowPct,
        double biasPct,
        LocalDate effective,
        int flights,
        Basis basis,
        String warning,
        String evidence) {
    /** The most that a flight management computer takes, in tenths. */
    private static final int LIMIT = 99;

    /** What a factor rests on. */
    public enum Basis {
        MEASURED,
        /** The trailing mean of three months' measurements. */
        MEASURED_MONTHLY,
        DEFAULT_NO_FLIGHTS,
        DEFAULT_FEW_FLIGHTS,
        DEFAULT_NO_RECENT_FLIGHTS,
        /** The last factor or the default, while a lower one waits for a decision. */
        HELD,
        OVERRIDE,
        /** Only among the changes and in the audit: the tail has left the file, and the values are NaN. */
        REMOVED;

        public boolean isMeasured() {
            return this == MEASURED || this == MEASURED_MONTHLY;
        }

        boolean isDefault() {
            return this == DEFAULT_NO_FLIGHTS || this == DEFAULT_FEW_FLIGHTS || this == DEFAULT_NO_RECENT_FLIGHTS;
        }
    }

    /** From tenths of a percent. At the limits the bias is kept as far as it can be, and the parts give way. */
    static Factor of(long bias, long fuelFlow, LocalDate effective, int flights, Basis basis, String evidence) {
        long total = Math.max(-LIMIT, Math.min(LIMIT, bias));
        long flow = Math.max(Math.max(-LIMIT, total - LIMIT), Math.min(Math.min(LIMIT, total + LIMIT), fuelFlow));
        String warning = total == bias && flow == fuelFlow
                ? ""
                : String.format(
                        Locale.ROOT,
                        "Limited to ±9.9: the estimate is %+.1f %% in all, %+.1f drag and %+.1f fuel flow.",
                        bias / 10.0,
                        (bias - fuelFlow) / 10.0,
                        fuelFlow / 10.0);
        return new Factor(
                (total - flow) / 10.0, flow / 10.0, total / 10.0, effective, flights, basis, warning, evidence);
    }

    public static Factor removed(LocalDate date) {
        return new Factor(
                Double.NaN, Double.NaN, Double.NaN, date, 0, Basis.REMOVED, "", "The tail is no longer in the fleet.");
    }

    /** The margin keeps a sum that is a whole tenth from rising by its rounding error. */
    public static long tenthsUp(double pct) {
        return (long) Math.ceil(10 * pct - 1e-6);
    }

    public FactorParts parts() {
        // Adding zero makes −0.0 equal to 0.0.
        return new FactorParts(biasPct + 0.0, dragPct + 0.0, fuelFlowPct + 0.0);
    }

    /** Whether the values and their basis are the same. */
    public boolean isSameAs(Factor other) {
        return parts().equals(other.parts()) && basis == other.basis;
    }

    /** Other values, to the nearest tenth. */
    Factor with(FactorParts values) {
        Factor other = of(
                Math.round(10 * values.biasPct()),
                Math.round(10 * values.fuelFlowPct()),
                effective,
                flights,
                basis,
                evidence);
        return other.parts().equals(parts()) ? this : other;
    }

    /** The same values, described otherwise. */
    public Factor as(Basis other, LocalDate since, String newWarning, String newEvidence) {
        return new Factor(dragPct, fuelFlowPct, biasPct, since, flights, other, newWarning, newEvidence);
    }
}
