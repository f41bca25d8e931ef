package dev.dragwatch.lab.detection;

import java.util.SplittableRandom;

/** Page's CUSUM, told the baseline, the noise and the size of the step: no test with its false alarms is quicker. */
final class IdealCusum {
    private static final int RUNS = 20_000;

    /** Siegmund's correction for the overshoot of a threshold, at both ends. */
    private static final double OVERSHOOT = 1.166;

    private IdealCusum() {}

    /** The mean flights to an alarm, for a step in standard deviations, when verdicts come every {@code batch} flights. */
    static double meanDelay(double step, double flightsBetweenFalseAlarms, int batch) {
        double threshold = threshold(step, flightsBetweenFalseAlarms);
        SplittableRandom random = new SplittableRandom(1);
        long total = 0;
        for (int run = 0; run < RUNS; run++) {
            int flights = 0;
            for (double sum = 0; sum <= threshold; flights++) {
                sum = Math.max(0, sum + step / 2 + random.nextGaussian());
            }
            total += (long) (flights + batch - 1) / batch * batch;
        }
        return (double) total / RUNS;
    }

    /** Inverts Siegmund's (1985) run length, (exp(d b) − d b − 1) / (d² / 2). */
    static double threshold(double step, double flightsBetweenFalseAlarms) {
        double exponent = 0;
        for (int pass = 0; pass < 8; pass++) {
            exponent = Math.log(flightsBetweenFalseAlarms * step * step / 2 + exponent + 1);
        }
        return Math.max(0, exponent / step - OVERSHOOT);
    }
}
