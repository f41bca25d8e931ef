package dev.dragwatch.performance.filter;

/**
 * A weighted sum of states, reduced to the root's.
 *
 * @param onRoot a constant, and then a weight for each of the root's states
 * @param variance what the root's states leave of it
 */
public record Linear(double[] onRoot, double variance) {

    /** Plus a multiple of one that is independent of this, given the root. */
    public Linear plus(double factor, Linear other) {
        double[] sum = onRoot.clone();
        Matrices.add(sum, factor, other.onRoot);
        return new Linear(sum, variance + factor * factor * other.variance);
    }

    /** The reverse of {@link #plus}. */
    public Linear without(double factor, Linear other) {
        return new Linear(plus(-factor, other).onRoot, Math.max(0, variance - factor * factor * other.variance));
    }
}
