package dev.dragwatch.trend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** One channel of a tail's flights, normalised and in order, with the outliers set aside. Indices skip those. */
public final class ResidualSeries {
    /** Standard deviations from the median of five neighbours. Three flights that agree are a change, not outliers. */
    private static final double OUTLIER = 3.5;

    // Real flights have longer tails than a normal distribution, so those not quite outliers count for less.
    private static final double SUSPECT = 2.7;
    private static final double SUSPECT_WEIGHT = 0.3;

    private static final int NEIGHBOURS = 5;

    private final Channel channel;
    private final FleetModel model;
    private final double scatter;
    private final Sample[] samples;
    private final List<Outlier> outliers = new ArrayList<>();
    private final double[] values;
    private final double[] weights;
    private final int size;

    /** A flight that counts for nothing, and the index of the next that does. */
    public record Outlier(long time, double value, int next) {}

    ResidualSeries(Channel channel, FleetModel model, List<Sample> flights, long until) {
        this.channel = channel;
        this.model = model;
        samples = new Sample[flights.size()];
        double[] all = new double[flights.size()];
        int count = 0;
        for (Sample sample : flights) {
            double raw = sample.raw(channel);
            if (sample.time <= until && Double.isFinite(raw)) {
                samples[count] = sample;
                all[count++] = raw - sample.expected(channel);
            }
        }
        scatter = scatter(all, count, model.scatter(channel.kind()).deviation());
        values = new double[count];
        weights = new double[count];
        int kept = 0;
        for (int i = 0; i < count; i++) {
            double variance =
                    scatter * scatter * samples[i].relativeVariance(channel) + samples[i].curveVariance(channel);
            double deviation = Math.sqrt(variance);
            boolean suspect = isFar(all, count, i, SUSPECT * deviation);
            if (suspect && isFar(all, count, i, OUTLIER * deviation)) {
                outliers.add(new Outlier(samples[i].time, all[i], kept));
            } else {
                samples[kept] = samples[i];
                values[kept] = all[i];
                weights[kept++] = (suspect ? SUSPECT_WEIGHT : 1) / variance;
            }
        }
        size = kept;
    }

    /** The fleet's scatter, unless this tail's is plainly larger, as with a poorer recorder. */
    private static double scatter(double[] all, int count, double fleet) {
        double usualDifference = Robust.MEDIAN_SIZE * Math.sqrt(2) * fleet;
        int larger = 0;
        for (int i = 1; i < count; i++) {
            larger += Math.abs(all[i] - all[i - 1]) > usualDifference ? 1 : 0;
        }
        // Half are larger by chance, give or take half the root of their number.
        if (count < NEIGHBOURS || larger <= (count - 1) / 2.0 + 1.5 * Math.sqrt(count - 1.0)) {
            return fleet;
        }
        double[] differences = new double[count - 1];
        Arrays.setAll(differences, i -> all[i + 1] - all[i]);
        return Math.max(fleet, Robust.trimmedScale(differences) / Math.sqrt(2));
    }

    private static boolean isFar(double[] all, int count, int index, double limit) {
        if (count < 3) {
            return false;
        }
        int from = Math.max(0, Math.min(index - NEIGHBOURS / 2, count - NEIGHBOURS));
        int to = Math.min(count, from + NEIGHBOURS);

        int farBelow = 0;
        int farAbove = 0;
        for (int i = from; i < to; i++) {
            farBelow += all[i] < all[index] - limit ? 1 : 0;
            farAbove += all[i] > all[index] + limit ? 1 : 0;
        }
        return 2 * Math.max(farBelow, farAbove) > to - from;
    }

    public int size() {
        return size;
    }

    /** In epoch seconds. */
    public long time(int index) {
        return samples[index].time;
    }

    public double value(int index) {
        return values[index];
    }

    public List<Outlier> outliers() {
        return outliers;
    }

    /** One flight's standard deviation. */
    public double scatter() {
        return scatter;
    }

    /** The first flight at or after a time; {@link #size} if there is none. */
    public int indexAt(long time) {
        int index = size;
        while (index > 0 && samples[index - 1].time >= time) {
            index--;
        }
        return index;
    }

    /** The weighted mean of the flights from {@code from} to just before {@code to}. */
    public Level mean(int from, int to) {
        double total = 0;
        for (int i = from; i < to; i++) {
            total += weights[i];
        }
        double sum = total;
        return combination(from, to, i -> weights[i] / sum);
    }

    /** The value of {@link #mean}, for a quick look that needs no error. */
    public double roughMean(int from, int to) {
        double sum = 0;
        double total = 0;
        for (int i = from; i < to; i++) {
            sum += weights[i] * values[i];
            total += weights[i];
        }
        return sum / total;
    }

    public double weight(int index) {
        return weights[index];
    }

    public Measure measure(Level difference) {
        return model.measure(difference);
    }

    /** Regresses the flights on a shape, and gives {@code base} times the intercept plus {@code rise} times the slope. */
    public Level regress(int from, int to, IntToDoubleFunction shape, double base, double rise) {
        double w = 0;
        double wh = 0;
        double whh = 0;
        for (int i = from; i < to; i++) {
            double h = shape.applyAsDouble(i);
            w += weights[i];
            wh += weights[i] * h;
            whh += weights[i] * h * h;
        }
        double total = w;
        double centre = wh / w;
        double spread = whh - wh * centre;
        return combination(
                from,
                to,
                i -> weights[i] * (base / total + (rise - base * centre) * (shape.applyAsDouble(i) - centre) / spread));
    }

    private Level combination(int from, int to, IntToDoubleFunction share) {
        double raw = 0;
        double squares = 0;
        Terms terms = new Terms();
        for (int i = from; i < to; i++) {
            double part = share.applyAsDouble(i);
            raw += part * samples[i].raw(channel);
            squares += part * part * samples[i].relativeVariance(channel);
            samples[i].addTerms(channel, part, terms);
        }
        return new Level(raw, terms, scatter * Math.sqrt(squares));
    }
}
