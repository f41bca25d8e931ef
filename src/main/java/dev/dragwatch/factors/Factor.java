package dev.dragwatch.factors;

import java.io.Serializable;
import java.time.LocalDate;

/**
 * A published fuel factor, in steps of 0.1. The drag and fuel-flow factors add up to the bias.
 *
 * @param effective the day since which these values have stood
 * @param flights the accepted flights behind them; 0 for a tail that has not flown
 * @param warning empty unless a value was limited to ±9.9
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
        String evidence)
        implements Serializable {
    /** What a factor rests on. */
    public enum Basis {
        MEASURED,
        /** The trailing mean of three months' measurements. */
        MEASURED_MONTHLY,
        DEFAULT_NO_FLIGHTS,
        DEFAULT_FEW_FLIGHTS,
        DEFAULT_NO_RECENT_FLIGHTS
    }
}
