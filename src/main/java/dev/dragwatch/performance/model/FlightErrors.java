package dev.dragwatch.performance.model;

import dev.dragwatch.performance.filter.Matrices;
import dev.dragwatch.performance.filter.Tape;
import dev.dragwatch.performance.filter.Whitener;
import java.util.List;
import java.util.stream.IntStream;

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
    private double flights;
    private int unlearnt;

    /** What one flight says of the covariance. */
    public record Lesson(int[] channels, double[][] gradient) {

        /** {@code predicted} is the covariance of its innovation, with its errors divided by its weight. */
        public static Lesson of(int[] channels, double[] innovation, double[][] predicted, double weight) {
            double[][] precision = new Whitener(predicted).precision();
            double[][] pull = {Matrices.times(precision, innovation)};
            double[][] gradient =
                    Matrices.plus(Matrices.zeros(channels.length, channels.length), -1 / weight, precision);
            Matrices.addCross(gradient, 1 / weight, pull, pull);
            return new Lesson(channels, gradient);
        }
    }

    public FlightErrors(Effects usual, boolean nominalWeight) {
        int count = usual.weight().length;
        floor = IntStream.range(0, count)
                .mapToDouble(i -> Math.pow(Channel.at(i).leastScatter, 2))
                .toArray();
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

    /** Of some channels. */
    public double[][] covariance(int[] channels) {
        double[][] selected = Matrices.select(covariance, channels);
        for (int i = 0; i < channels.length; i++) {
            selected[i][i] += floor[channels[i]];
        }
        return selected;
    }

    /** Where the weight is nominal, its error is nearly all of that in fuel. The regression on fuel is then its effect. */
    public double[] effectOfLoad(double onFuel) {
        double[] effect = new double[covariance.length];
        int fuel = Channel.FUEL.index();
        effect[fuel] = onFuel;
        for (Channel channel : List.of(Channel.PITCH, Channel.STABILISER, Channel.VANES)) {
            effect[channel.index()] = onFuel * covariance[channel.index()][fuel] / covariance[fuel][fuel];
        }
        return effect;
    }

    /** A flight's weight, by Student's t. It is full until the squared distance is two standard deviations over its mean. */
    public static double weight(double distance, int channels) {
        return Math.min(
                1, (DEGREES_OF_FREEDOM + channels + 2 * Math.sqrt(2.0 * channels)) / (DEGREES_OF_FREEDOM + distance));
    }

    public void note(Lesson lesson) {
        for (int i = 0; i < lesson.channels.length; i++) {
            for (int j = 0; j < lesson.channels.length; j++) {
                gradient[lesson.channels[i]][lesson.channels[j]] += lesson.gradient[i][j];
            }
        }
        unlearnt++;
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
            gradient = Matrices.zeros(covariance.length, covariance.length);
            unlearnt = 0;
        }
    }

    public void record(Tape tape) {
        covariance = tape.matrix(covariance);
        flights = tape.number(flights);
    }
}
