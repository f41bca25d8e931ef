package dev.dragwatch.performance.tail;

import dev.dragwatch.performance.filter.Codec;

/**
 * Finds drag that comes and goes, from its scatter between one flight and the next. That scatter is added to the tail's own
 * errors, so its flights are not taken for wild ones, and a run of them is not taken for a step.
 */
final class Intermittence {

    /** The scatter is a mean over about this many flights. */
    private static final double FLIGHTS = 25;

    /** One difference counts for at most this many usual variances, so that a wild flight alone shows little. */
    private static final double MOST = 25;

    // In usual variances, over the usual one: where it begins to count, and where it is a fault.
    private static final double CHANCE = 1;
    private static final double FAULT = 3.5;

    private static final double SETTLED = 2;

    private double last = Double.NaN;
    private double excess;
    private double usual = 1;
    private boolean jumped;
    private boolean found;
    private long since;

    /** The variance to add to a flight's drag. */
    double variance() {
        return Math.max(0, excess - (found ? 0 : CHANCE * usual));
    }

    /**
     * Takes in the drag that a flight shows.
     *
     * @param own the variance that a flight's own errors give it
     * @param whole the same with the states' errors. Where those are large, they and not the drag make it differ from the next, unless they come from a jump of the drag itself
     */
    void add(long day, double drag, double own, double whole) {
        usual = own;
        boolean settled = jumped || whole < SETTLED * (own + variance());
        jumped = false;
        since = variance() > 0 ? since : day;
        if (settled && !Double.isNaN(last)) {
            excess += (Math.min((drag - last) * (drag - last) / 2, MOST * (usual + variance())) - usual - excess)
                    / FLIGHTS;
        }
        last = settled ? drag : Double.NaN;
        found &= excess > CHANCE * usual;
    }

    /** A true step makes only one flight differ from the last, so the flights count whatever jumps are accepted. */
    void expectJump() {
        jumped = !Double.isNaN(last);
    }

    /** True once, when the scatter has grown to be a fault. */
    boolean isNewlyFound() {
        boolean newly = !found && excess > FAULT * usual;
        found |= newly;
        return newly;
    }

    boolean isFound() {
        return found;
    }

    long since() {
        return since;
    }

    void record(Codec codec) {
        last = codec.number(last);
        excess = codec.number(excess);
        usual = codec.number(usual);
        jumped = codec.flag(jumped);
        found = codec.flag(found);
        since = codec.whole(since);
    }
}
