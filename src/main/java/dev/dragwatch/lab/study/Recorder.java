package dev.dragwatch.lab.study;

import dev.dragwatch.aero.Units;
import java.util.SplittableRandom;

/**
 * Adds noise to each sample, rounds it to the channel's step, and averages the second's samples as the reader does.
 *
 * @param noise a multiple of the usual noise
 */
record Recorder(double noise, boolean quantised, SplittableRandom random) {
    static final double ACCELEROMETER_STEP = 0.0039 * Units.G;

    /** Rates and steps are the paper's. Of the noises it gives only the longitudinal accelerometer's. */
    enum Sensor {
        LONGITUDINAL(16, 0.0026 * Units.G, ACCELEROMETER_STEP),
        NORMAL(16, 0.004 * Units.G, ACCELEROMETER_STEP),
        /** Two vanes at 4 Hz. */
        VANES(8, 0.12 * Units.DEGREE, 0.3516 * Units.DEGREE),
        MACH(1, 0.0004, 0.001),
        FUEL_FLOW(2, 30 * Units.POUND / Units.HOUR, 0.001 * Units.POUND / Units.HOUR);

        private final int samples;
        private final double sd;
        private final double step;

        Sensor(int samples, double sd, double step) {
            this.samples = samples;
            this.sd = sd;
            this.step = step;
        }
    }

    static Recorder usual(long seed) {
        return new Recorder(1, true, new SplittableRandom(seed));
    }

    static Recorder perfect() {
        return new Recorder(0, false, new SplittableRandom(0));
    }

    double read(Sensor sensor, double truth) {
        double sum = 0;
        for (int i = 0; i < sensor.samples; i++) {
            double sample = truth + noise * sensor.sd * random.nextGaussian();
            sum += quantised ? sensor.step * Math.rint(sample / sensor.step) : sample;
        }
        return sum / sensor.samples;
    }
}
