package dev.dragwatch.trend;

import dev.dragwatch.trend.noise.Robust;
import dev.dragwatch.trend.noise.Weighted;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** One projection of a tail's flights, normalised and in order, with the outliers set aside. Indices skip those. */
public final class ResidualSeries implements Weighted {
    /** Standard deviations from the median of five neighbours. Three flights that agree are a change, not outliers. */
    private static final double OUTLIER = 3.5;

    // Real flights have longer tails than a normal distribution, so those not quite outliers count for less.
    private static final double SUSPECT = 2.7;
    private static final double SUSPECT_WEIGHT = 0.3;

    private static final int NEIGHBOURS = 5;

    private final Projection projection;
    private final double usualScatter;
    private final FleetModel model;
    private final double scatter;
    private final Columns columns;

    /** Each flight's place in the columns. */
    private final int[] rows;

    private final List<Outlier> outliers = new ArrayList<>();
    private final double[] values;
    private final double[] weights;
    private final int size;

    /** A flight that counts for nothing, and the index of the next that does. */
    public record Outlier(long time, double value, int next) {}

    /** A tail's flights up to a time, as they stand now, laid out so that many projections of them cost little. */
    public static final class Columns {
        private final PowerGauge gauge;
        private final Sample[] samples;
        /** Each flight's standard deviation over the usual one, and the inverse of its square. */
        private final double[] deviations;

        private final double[] weights;
        private final double[][] channels = new double[Channel.values().length][];

        Columns(TailHistory tail, long until) {
            gauge = tail.judgedBy();
            samples = tail.samples().stream()
                    .filter(sample -> sample.time <= until)
                    .toArray(Sample[]::new);
            deviations = new double[samples.length];
            weights = new double[samples.length];
            for (int i = 0; i < samples.length; i++) {
                double variance = samples[i].relativeVariance + samples[i].curveVariance;
                deviations[i] = Math.sqrt(variance);
                weights[i] = 1 / variance;
            }
        }

        public ResidualSeries series(Projection projection, FleetModel model) {
            return new ResidualSeries(projection, model, this);
        }

        private double[] channel(int index) {
            double[] column = channels[index];
            if (column == null) {
                column = new double[samples.length];
                for (int i = 0; i < column.length; i++) {
                    column[i] = samples[i].own[index];
                }
                channels[index] = column;
            }
            return column;
        }
    }

    private ResidualSeries(Projection projection, FleetModel model, Columns columns) {
        this.projection = projection;
        this.model = model;
        this.columns = columns;
        double[] all = projection.ofEach(columns::channel, columns.samples.length);
        rows = new int[all.length];
        int count = 0;
        for (int row = 0; row < all.length; row++) {
            if (Double.isFinite(all[row])) {
                rows[count] = row;
                all[count++] = all[row];
            }
        }
        usualScatter = model.noise().scatter(projection);
        scatter = scatter(all, count, usualScatter);
        values = new double[count];
        weights = new double[count];
        size = weigh(all, count);
    }

    /** Gives how many are no outliers. */
    private int weigh(double[] all, int count) {
        double usualWeight = 1 / (scatter * scatter);
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int row = rows[i];
            double deviation = scatter * columns.deviations[row];
            boolean suspect =
                    !isBetweenItsLike(all, count, i, SUSPECT * deviation) && isFar(all, count, i, SUSPECT * deviation);
            if (suspect && isFar(all, count, i, OUTLIER * deviation)) {
                outliers.add(new Outlier(columns.samples[row].time, all[i], kept));
            } else {
                rows[kept] = row;
                values[kept] = all[i];
                weights[kept++] = (suspect ? SUSPECT_WEIGHT : 1) * usualWeight * columns.weights[row];
            }
        }
        return kept;
    }

    /** A quick test, which most flights pass and none that is far. */
    private static boolean isBetweenItsLike(double[] all, int count, int index, double limit) {
        return index > 0
                && index < count - 1
                && Math.abs(all[index] - all[index - 1]) <= limit
                && Math.abs(all[index] - all[index + 1]) <= limit;
    }

    /** The fleet's scatter, unless this tail's is plainly larger, as with a poorer recorder. */
    private static double scatter(double[] all, int count, double fleet) {
        double usualDifference = Robust.MEDIAN_SIZE * Math.sqrt(2) * fleet;
        int larger = 0;
        for (int i = 1; i < count; i++) {
            // By the sign bit, since no processor can predict a branch that chance decides.
            larger += (int)
                    (Double.doubleToRawLongBits(usualDifference - Math.abs(all[i] - all[i - 1])) >>> (Long.SIZE - 1));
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

    @Override
    public int size() {
        return size;
    }

    /** In epoch seconds. */
    public long time(int index) {
        return sample(index).time;
    }

    @Override
    public double value(int index) {
        return values[index];
    }

    /** A level on the scale of {@link #value(int)}; NaN if it lacks a channel. */
    public double value(Level level) {
        return projection.of(model.values(level));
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
        while (index > 0 && time(index - 1) >= time) {
            index--;
        }
        return index;
    }

    /** The first flight that began after a moment, such as the end of some work. */
    public int indexAfter(Instant moment) {
        return indexAt(moment.getEpochSecond() + 1);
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

    @Override
    public double weight(int index) {
        return weights[index];
    }

    public Measure measure(Level difference) {
        return model.measure(projection, difference);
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

    /** The mean of what the fleet shared on the days of some flights. */
    Level fleetMean(int from, int to) {
        double[] mean = new double[sample(from).fleet.length];
        Arrays.setAll(
                mean,
                channel -> IntStream.range(from, to)
                        .mapToDouble(i -> sample(i).fleet[channel])
                        .average()
                        .orElseThrow());
        return Level.of(mean, columns.gauge, new Level.Exposure(0, 0, 0));
    }

    /** How far the sister tails were from their usual fuel, on the routes and days of the flights from {@code from} on. */
    public OptionalDouble sistersFuel(int from) {
        return flights(from, size).stream()
                .mapToDouble(sample -> sample.sistersFuel)
                .filter(Double::isFinite)
                .average();
    }

    /** Whether the flights from {@code from} on are known to be all on one route. */
    public boolean isOnOneRoute(int from) {
        Routes.Leg first = sample(from).leg;
        return first != null
                && flights(from, size).stream()
                        .allMatch(sample -> sample.leg != null && sample.leg.route == first.route);
    }

    List<Sample> flights() {
        return flights(0, size);
    }

    private List<Sample> flights(int from, int to) {
        Sample[] flights = new Sample[to - from];
        Arrays.setAll(flights, i -> sample(from + i));
        return Arrays.asList(flights);
    }

    private Sample sample(int index) {
        return columns.samples[rows[index]];
    }

    private Level combination(int from, int to, IntToDoubleFunction share) {
        double[] shares = new double[to - from];
        Arrays.setAll(shares, i -> share.applyAsDouble(from + i));
        double excess = scatter / usualScatter;
        return model.level(flights(from, to), shares, columns.gauge).widened(excess);
    }
}
