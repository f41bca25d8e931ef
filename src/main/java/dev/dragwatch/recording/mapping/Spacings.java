package dev.dragwatch.recording.mapping;

/** How far apart a channel's samples usually are. */
final class Spacings {
    /** Samples further apart than this are too slow to interpolate. */
    private static final int SLOWEST_PERIOD_S = 128;

    private static final int ALWAYS_BRIDGED_S = 12;

    /** How often they were each whole number of seconds apart. */
    private final int[] counts = new int[SLOWEST_PERIOD_S + 2];

    private int total;

    /** Enough for one lost sample of a slow channel, and no more. */
    static int longestBridge(int period) {
        return Math.max(ALWAYS_BRIDGED_S, 2 * period + period / 2);
    }

    void add(int seconds, int times) {
        counts[Math.min(Math.max(1, seconds), SLOWEST_PERIOD_S + 1)] += times;
        total += times;
    }

    boolean isTooSlow() {
        return median() > SLOWEST_PERIOD_S;
    }

    /** At least a second, and just that for a channel that is too slow. */
    int period() {
        return isTooSlow() ? 1 : median();
    }

    private int median() {
        int half = (total + 1) / 2;
        int period = 1;
        for (int seen = counts[1]; seen < half; seen += counts[period]) {
            period++;
        }
        return period;
    }
}
