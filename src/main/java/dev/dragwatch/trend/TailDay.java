package dev.dragwatch.trend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One tail's flights of one day.
 *
 * @param tail tells the tails apart
 * @param usual the tail's own level, from its other flights since it last changed; null with too few
 * @param others how many those are
 */
record TailDay(int tail, List<Sample> flights, double @Nullable [] usual, int others) {
    private static final int FEWEST_OTHERS = 2;

    /** The days of a stretch of flights, from {@code firstDay} on. */
    static List<TailDay> of(int tail, List<Sample> stretch, long firstDay) {
        List<TailDay> days = new ArrayList<>();
        if (stretch.get(stretch.size() - 1).day() < firstDay) {
            return days;
        }
        Sums all = new Sums(stretch);
        for (int end = stretch.size(), start; end > 0 && stretch.get(end - 1).day() >= firstDay; end = start) {
            long day = stretch.get(end - 1).day();
            start = end;
            while (start > 0 && stretch.get(start - 1).day() == day) {
                start--;
            }
            List<Sample> flights = stretch.subList(start, end);
            int others = stretch.size() - flights.size();
            days.add(new TailDay(
                    tail, flights, others < FEWEST_OTHERS ? null : all.meanWithout(new Sums(flights)), others));
        }
        return days;
    }

    /** How far these flights lie from the tail's usual level, with what the fleet shared put back. */
    double[] anomaly() {
        double[] level = Objects.requireNonNull(usual);
        double[] anomaly = new double[level.length];
        for (int channel = 0; channel < anomaly.length; channel++) {
            double sum = 0;
            int count = 0;
            for (Sample sample : flights) {
                if (!Float.isNaN(sample.own[channel])) {
                    sum += sample.own[channel] + sample.fleet[channel];
                    count++;
                }
            }
            anomaly[channel] = sum / count - level[channel];
        }
        return anomaly;
    }

    /** What is left of each error in the anomaly. */
    Level.Exposure exposure() {
        double unknown = flights.get(0).routeUnknown();
        return new Level.Exposure(1.0 / flights.size() + 1.0 / others, 1 - unknown, unknown);
    }

    private static final class Sums {
        private final double[] sum;
        private final int[] count;

        Sums(List<Sample> flights) {
            sum = new double[flights.get(0).own.length];
            count = new int[sum.length];
            for (Sample sample : flights) {
                for (int channel = 0; channel < sum.length; channel++) {
                    if (!Float.isNaN(sample.own[channel])) {
                        sum[channel] += sample.own[channel];
                        count[channel]++;
                    }
                }
            }
        }

        double[] meanWithout(Sums part) {
            double[] mean = new double[sum.length];
            Arrays.setAll(
                    mean,
                    i -> count[i] - part.count[i] < FEWEST_OTHERS
                            ? Double.NaN
                            : (sum[i] - part.sum[i]) / (count[i] - part.count[i]));
            return mean;
        }
    }
}
