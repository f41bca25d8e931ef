package dev.dragwatch.trend;

import dev.dragwatch.trend.curve.Curve;
import dev.dragwatch.trend.curve.CurveFit;
import dev.dragwatch.trend.curve.CurveLearner;
import dev.dragwatch.trend.curve.CurvePoint;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** A type's curves, and what they expect of each channel. */
final class Curves implements Serializable {
    private final int engines;
    private final EnumMap<Curve, CurveLearner> learners = new EnumMap<>(Curve.class);
    private double usualMassEffect = 1;

    Curves(int engines) {
        this.engines = engines;
        for (Curve curve : Curve.values()) {
            learners.put(curve, new CurveLearner(curve));
        }
    }

    int engines() {
        return engines;
    }

    double usualMassEffect() {
        return usualMassEffect;
    }

    /** How much the variance of the flights' residuals understates that of new ones. */
    double optimism() {
        return fit(Curve.FUEL).optimism();
    }

    /** Fits them to the settled periods and to these. */
    void refit(List<List<Sample>> open) {
        learners.forEach((curve, learner) -> learner.refit(
                open.stream().map(period -> points(period, curve)).toList(),
                curve == Curve.FUEL ? Double.NaN : fit(Curve.FUEL).scatter()));
        usualMassEffect = open.stream()
                .flatMap(List::stream)
                .mapToDouble(sample -> sample.massEffect)
                .average()
                .orElse(1);
    }

    void settle(List<Sample> period) {
        learners.forEach((curve, learner) -> learner.settle(points(period, curve)));
    }

    /** The part of each channel that is due to the conditions. */
    double[] expected(Terms terms, PowerGauge gauge) {
        double[] expected = new double[Channel.all(engines).size()];
        expected[Channel.FUEL.index] = fit(Curve.FUEL).at(terms.lift());
        expected[Channel.PITCH.index] = fit(Curve.PITCH).at(terms.lift());
        expected[Channel.STABILISER.index] = fit(Curve.STABILISER).at(terms.lift());
        expected[Channel.VANE_OFFSET.index] = fit(Curve.VANE).at(terms.lift());
        expected[Channel.AIRFRAME.index] = expected[Channel.FUEL.index];
        for (int engine = 1; engine <= engines && gauge != PowerGauge.NONE; engine++) {
            double flow = flow(gauge).at(terms.sums[engine]);
            expected[Channel.flow(engine).index] = flow;
            expected[Channel.exhaust(engine).index] = exhaust(gauge).at(terms.sums[engine]);
            expected[Channel.AIRFRAME.index] -= flow / engines;
        }
        return expected;
    }

    /** What the curves' errors add to one flight's variance, over that variance. */
    double relativeVariance(Terms terms, PowerGauge gauge) {
        return Math.max(
                fit(Curve.FUEL).relativeVariance(terms.lift()),
                gauge == PowerGauge.NONE ? 0 : flow(gauge).relativeVariance(terms.meanEngine()));
    }

    /** Adds the curves' errors in a difference of levels to the covariance of its channels. */
    void addErrors(Level difference, List<Channel> channels, double[][] covariance) {
        double[] lift = difference.terms.lift();
        double[] work = difference.terms.meanEngine();
        add(
                fit(Curve.FUEL),
                lift,
                channels,
                channel -> channel == Channel.FUEL || channel == Channel.AIRFRAME ? 1 : 0,
                covariance);
        add(fit(Curve.PITCH), lift, channels, channel -> channel == Channel.PITCH ? 1 : 0, covariance);
        add(fit(Curve.STABILISER), lift, channels, channel -> channel == Channel.STABILISER ? 1 : 0, covariance);
        add(fit(Curve.VANE), lift, channels, channel -> channel == Channel.VANE_OFFSET ? 1 : 0, covariance);
        add(
                flow(difference.gauge),
                work,
                channels,
                channel -> channel == Channel.AIRFRAME ? -1 : channel.needsGauge() && channel.isFuel() ? 1 : 0,
                covariance);
        add(
                exhaust(difference.gauge),
                work,
                channels,
                channel -> channel.needsGauge() && !channel.isFuel() ? 1 : 0,
                covariance);
    }

    private static void add(
            CurveFit fit,
            double[] change,
            List<Channel> channels,
            ToDoubleFunction<Channel> share,
            double[][] covariance) {
        double variance = Double.NaN;
        for (int i = 0; i < channels.size(); i++) {
            double row = share.applyAsDouble(channels.get(i));
            for (int j = 0; j < channels.size() && row != 0; j++) {
                variance = Double.isNaN(variance) ? fit.variance(change) : variance;
                covariance[i][j] += variance * row * share.applyAsDouble(channels.get(j));
            }
        }
    }

    private CurveFit flow(PowerGauge gauge) {
        return fit(gauge == PowerGauge.EPR ? Curve.FLOW_BY_EPR : Curve.FLOW_BY_N1);
    }

    private CurveFit exhaust(PowerGauge gauge) {
        return fit(gauge == PowerGauge.EPR ? Curve.EXHAUST_BY_EPR : Curve.EXHAUST_BY_N1);
    }

    private CurveFit fit(Curve curve) {
        return Objects.requireNonNull(learners.get(curve)).fit();
    }

    private static List<CurvePoint> points(List<Sample> period, Curve curve) {
        return period.stream().map(sample -> sample.point(curve)).toList();
    }
}
