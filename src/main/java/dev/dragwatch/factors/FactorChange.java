package dev.dragwatch.factors;

import org.jspecify.annotations.Nullable;

/**
 * A factor whose values have changed in the live file.
 *
 * @param previous null for a tail that the file lacked
 * @param doubt blank, unless it is a large rise that nothing is known to be behind
 */
public record FactorChange(
        String tail, String designator, @Nullable FactorParts previous, Factor current, String doubt) {

    /** A tail that had no factor was planned at zero. */
    public double risePct() {
        return current.basis() == Factor.Basis.REMOVED
                ? 0
                : current.biasPct() - (previous == null ? 0 : previous.biasPct());
    }

    public FactorChange doubted(String why) {
        return new FactorChange(tail, designator, previous, current, why);
    }
}
