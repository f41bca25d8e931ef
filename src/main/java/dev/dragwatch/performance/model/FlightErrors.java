package dev.dragwatch.performance.model;

import dev.dragwatch.estimation.measurement.Measurements;
import dev.dragwatch.performance.filter.Codec;
import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.filter.Measure;
import dev.dragwatch.performance.filter.Whitener;
import dev.dragwatch.phases.Measurement;
import dev.dragwatch.phases.Phase;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The covariance of one flight's own errors. It begins with those of its weight, its fuel and each channel alone, and is
 * then learnt from the innovations by expectation-maximisation. That the errors of fuel and pitch go together is what
 * lets lift weigh the aircraft.
 */
public final class FlightErrors {

    // Standard deviations, until the flights tell.
    private static final double RECORDED_WEIGHT = 0.007;
    private static final double NOMINAL_WEIGHT = 0.04;
    private static final double HEATING_VALUE = 0.003;

    /** The first guess counts as this many flights, and the estimate rests on the latest third of all, up to the most. */
    private static final double FIRST_FLIGHTS = 10;

    private static final double MOST_FLIGHTS = 1500;

    /** Student's degrees of freedom, for the weight of a wild flight. */
    private static final double DEGREES_OF_FREEDOM = 4;

    private final double[] floor;
    private double[][] covariance;
    private double[][] gradient;

    // For each channel: the factor on a measurement's own variance, the mean of those variances, and what has been
    // noted of both.
    private double[] ownFactors;
    private double[] usualOwn;
    private final double[] ownGradient;
    private final double[] ownSum;
    private final int[] ownCount;

    private double flights;
    private int unlearnt;

    /** Flights of one kind share a covariance. */
    public record Kind(Measurement.Origin origin, boolean nominalWeight) {
        public static final List<Kind> ALL = Stream.of(Measurement.Origin.values())
                .flatMap(origin -> Stream.of(new Kind(origin, false), new Kind(origin, true)))
                .toList();

        public Kind record(Codec codec) {
            return new Kind(codec.constant(origin), codec.flag(nominalWeight));
        }
    }

    /** What one flight says of the covariance: the gradient of its likelihood. */
    public record CovarianceUpdate(int[] channels, double[][] gradient, double[] own) {
        /** {@code predicted} is the covariance of its innovation, with each channel's errors divided by its weight. */
        public static CovarianceUpdate of(
                int[] channels, double[] innovation, double[][] predicted, double[] weights, double[] own) {
            double[][] gradient = new Whitener(predicted).precision();
            double[] scores = Matrices.times(gradient, innovation);
            for (int i = 0; i < channels.length; i++) {
                for (int j = 0; j < channels.length; j++) {
                    boolean related = i == j
                            || !(Channel.at(channels[i]).isIndependent()
                                    || Channel.at(channels[j]).isIndependent());
                    gradient[i][j] = related ? (scores[i] * scores[j] - gradient[i][j]) / weights[i] : 0;
                }
            }
            return new CovarianceUpdate(channels, gradient, own);
        }
    }

    public FlightErrors(Effects usual, boolean nominalWeight) {
        int count = usual.weight().length;
        floor = IntStream.range(0, count)
                .mapToDouble(i -> Math.pow(Channel.at(i).leastScatter, 2))
                .toArray();
        ownFactors = DoubleStream.generate(() -> 1).limit(count).toArray();
        usualOwn = new double[count];
        ownGradient = new double[count];
        ownSum = new double[count];
        ownCount = new int[count];
        covariance = Matrices.zeros(count, count);
        gradient = Matrices.zeros(count, count);
        for (int i = 0; i < count; i++) {
            covariance[i][i] = Math.pow(Channel.at(i).firstScatter, 2);
        }
        double[][] weight = {usual.weight()};
        double[][] fuel = {usual.of(Quantity.HEATING_VALUE, 0)};
        Matrices.addCross(covariance, Math.pow(nominalWeight ? NOMINAL_WEIGHT : RECORDED_WEIGHT, 2), weight, weight);
        Matrices.addCross(covariance, HEATING_VALUE * HEATING_VALUE, fuel, fuel);
    }

    /** Each channel's own variance, as a flight's measurements state it. */
    public static double[] ownVariances(Measurements flight, int channels) {
        double[] own = new double[channels];
        for (Measurement each : flight.all()) {
            if (each.phase() == Phase.CRUISE || each.phase() == Phase.CLIMB) {
                own[(each.phase() == Phase.CRUISE ? Channel.FUEL : Channel.CLIMB).index()] = each.variance();
            }
        }
        return own;
    }

    /** Of some channels, on a usual flight. */
    public double[][] covariance(int[] channels) {
        return covariance(channels, usualOwn);
    }

    /** On one that has these {@link #ownVariances}. */
    public double[][] covariance(int[] channels, double[] own) {
        double[][] selected = Matrices.select(covariance, channels);
        for (int i = 0; i < channels.length; i++) {
            selected[i][i] += floor[channels[i]] + ownFactors[channels[i]] * own[channels[i]];
        }
        return selected;
    }

    /** Where the weight is nominal, its error is nearly all of that in fuel. The regression on fuel is then its effect. */
    public double[] effectOfLoad(double onFuel) {
        double[] effect = new double[covariance.length];
        int fuel = Channel.FUEL.index();
        effect[fuel] = onFuel;
        // A climb burns about as much more for the same weight.
        effect[Channel.CLIMB.index()] = onFuel;
        for (Channel channel : List.of(Channel.PITCH, Channel.STABILISER, Channel.VANES)) {
            effect[channel.index()] = onFuel * covariance[channel.index()][fuel] / covariance[fuel][fuel];
        }
        return effect;
    }

    /**
     * Each channel's weight, from the whitened innovations. Those whose errors go with the fuel's share one, and the others have their
     * own, so that a wild wind costs the fuel nothing.
     *
     * @param explained the part of the fuel's squared distance that is put down to drag which comes and goes
     */
    public static double[] weights(int[] channels, double[] white, double explained) {
        double distance = -explained;
        int count = 0;
        for (int i = 0; i < channels.length; i++) {
            if (!Channel.at(channels[i]).isIndependent()) {
                distance += white[i] * white[i];
                count++;
            }
        }
        double together = weight(Math.max(0, distance), count);
        double[] weights = new double[channels.length];
        Arrays.setAll(
                weights, i -> Channel.at(channels[i]).isIndependent() ? weight(white[i] * white[i], 1) : together);
        return weights;
    }

    /** It is full until the squared distance is two standard deviations over its mean, and then falls as under Student's t. */
    public static double weight(double distance, int channels) {
        return Math.min(
                1, (DEGREES_OF_FREEDOM + channels + 2 * Math.sqrt(2.0 * channels)) / (DEGREES_OF_FREEDOM + distance));
    }

    /** The size of something that has this effect, weighed from all the channels that are known. Its error is infinite if none shows it. */
    public Measure weigh(double[] values, double[] effect) {
        int[] channels = IntStream.range(0, values.length)
                .filter(i -> Double.isFinite(values[i]))
                .toArray();
        Whitener errors = new Whitener(covariance(channels));
        double[] seen = errors.whiten(Matrices.select(effect, channels));
        double information = Matrices.dot(seen, seen);
        return new Measure(
                Matrices.dot(seen, errors.whiten(Matrices.select(values, channels))) / information,
                1 / Math.sqrt(information));
    }

    public void note(CovarianceUpdate update) {
        for (int i = 0; i < update.channels.length; i++) {
            int channel = update.channels[i];
            ownGradient[channel] += update.own[channel] * update.gradient[i][i];
            ownSum[channel] += update.own[channel];
            ownCount[channel]++;
            for (int j = 0; j < update.channels.length; j++) {
                gradient[update.channels[i]][update.channels[j]] += update.gradient[i][j];
            }
        }
        unlearnt++;
    }

    /** How many it has learnt from. */
    public double flights() {
        return flights;
    }

    /** Takes in what has been noted. */
    public void learn() {
        if (unlearnt > 0) {
            flights += unlearnt;
            double share = unlearnt / (unlearnt + Math.min(MOST_FLIGHTS, FIRST_FLIGHTS + flights / 3));
            double[][] change = Matrices.times(Matrices.times(covariance, gradient), covariance);
            for (int i = 0; i < covariance.length; i++) {
                for (int j = 0; j <= i; j++) {
                    covariance[i][j] += share / unlearnt * change[i][j];
                    covariance[j][i] = covariance[i][j];
                }
            }
            for (int i = 0; i < covariance.length; i++) {
                ownFactors[i] += share / unlearnt * ownFactors[i] * ownFactors[i] * ownGradient[i];
                usualOwn[i] += share / unlearnt * (ownSum[i] - ownCount[i] * usualOwn[i]);
            }
            Arrays.fill(ownGradient, 0);
            Arrays.fill(ownSum, 0);
            Arrays.fill(ownCount, 0);
            gradient = Matrices.zeros(covariance.length, covariance.length);
            unlearnt = 0;
        }
    }

    public void record(Codec codec) {
        covariance = codec.matrix(covariance);
        ownFactors = codec.vector(ownFactors);
        usualOwn = codec.vector(usualOwn);
        flights = codec.number(flights);
    }
}
