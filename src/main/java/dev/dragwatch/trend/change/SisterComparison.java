package dev.dragwatch.trend.change;

import dev.dragwatch.recording.SignalMath;
import dev.dragwatch.trend.Channel;
import dev.dragwatch.trend.FleetModel;
import dev.dragwatch.trend.Level;
import dev.dragwatch.trend.PowerGauge;
import dev.dragwatch.trend.Projection;
import dev.dragwatch.trend.ResidualSeries;
import dev.dragwatch.trend.TailHistory;
import dev.dragwatch.trend.cause.FaultMode;
import dev.dragwatch.trend.cause.FaultMode.Kind;
import dev.dragwatch.trend.cause.JointTest;
import dev.dragwatch.trend.noise.Robust;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Holds a tail's first flights against its sisters', since a newly leased aircraft has no baseline of its own. */
public final class SisterComparison {
    private static final int FEWEST_SISTERS = 4;
    private static final int FEWEST_FLIGHTS = 60;

    /** The tail's first and its latest so many flights must both show the excess. */
    private static final int END_FLIGHTS = 15;

    // The spread of healthy tails' fuel, until the sisters show their own, and how many sisters that guess counts as.
    private static final double USUAL_SPREAD = 0.008;
    private static final double PRIOR_SISTERS = 6;

    /** A tail is compared only while it is new, so it gets this much of one year's false alarms. */
    private static final double FALSE_ALARM_SHARE = 0.1;

    private static final Set<Kind> CAUSES =
            EnumSet.of(Kind.FUEL, Kind.AIRFRAME, Kind.WEIGHT, Kind.TEMPERATURE, Kind.AIRSPEED);

    /** A tail, and the time up to which no finding says that its apparent drag has changed. */
    public record Sister(TailHistory history, long soundUntil) {}

    private record Flights(TailHistory history, ResidualSeries series, double level) {
        Flights(TailHistory history, ResidualSeries series) {
            this(history, series, series.roughMean(0, series.size()));
        }
    }

    private final FleetDay day;
    private final List<Sister> fleet;
    private final Map<PowerGauge, List<Flights>> byGauge = new EnumMap<>(PowerGauge.class);

    private @Nullable List<TailHistory> minority;

    public SisterComparison(FleetDay day, List<Sister> fleet) {
        this.day = day;
        this.fleet = fleet;
    }

    /** What the tail has had from its first flight, if that lies beyond its sisters' spread. */
    public Optional<DetectedChange> excess(TailEvidence evidence) {
        if (!evidence.history.isWhole()) {
            return Optional.empty();
        }
        Channel channel = evidence.gauge == PowerGauge.NONE ? Channel.FUEL : Channel.AIRFRAME;
        ResidualSeries own = evidence.of(channel).series();
        List<Flights> sisters = own.size() < FEWEST_FLIGHTS ? List.of() : sisters(evidence, channel);
        if (sisters.size() < FEWEST_SISTERS) {
            return Optional.empty();
        }
        double[] levels = sisters.stream().mapToDouble(Flights::level).toArray();
        double median = Robust.median(levels);
        double reach = 3
                * Math.max(
                        USUAL_SPREAD,
                        Robust.scale(Arrays.stream(levels)
                                .map(level -> level - median)
                                .toArray()));
        double[] sound = Arrays.stream(levels)
                .filter(level -> Math.abs(level - median) <= reach)
                .toArray();
        double centre = StatUtils.mean(sound);
        double excess = own.roughMean(0, own.size()) - centre;
        if (excess < StrictMath.log1p(day.detection().smallestSisterExcessPct() / 100)
                || Math.min(own.roughMean(0, END_FLIGHTS), own.roughMean(own.size() - END_FLIGHTS, own.size())) - centre
                        < 0.7 * excess) {
            return Optional.empty();
        }
        double degreesOfFreedom = sound.length - 1 + PRIOR_SISTERS;
        double spread =
                Math.sqrt((StatUtils.variance(sound) * (sound.length - 1) + PRIOR_SISTERS * USUAL_SPREAD * USUAL_SPREAD)
                        / degreesOfFreedom);
        Level level = own.mean(0, own.size());
        double error = StrictMath.hypot(
                spread * Math.sqrt(1 + 1.0 / sound.length),
                own.measure(level.minus(level).widened(Math.sqrt(0.5))).error());
        double chance = Math.min(0.05, FALSE_ALARM_SHARE * day.detection().falseAlarmsPerTailYear());
        if (excess < new TDistribution(degreesOfFreedom).inverseCumulativeProbability(1 - chance) * error) {
            return Optional.empty();
        }
        FaultMode mode = cause(level, sisters.stream().map(Flights::series).toList(), evidence);
        double[] values = SignalMath.blank(Channel.all(day.engines()).size());
        values[channel.index] = centre;
        Level baseline = day.model().withValues(level, values).widened(0.5);
        double allowance = 2 * spread / Math.abs(evidence.signature(mode).effect()[channel.index]);
        return Optional.of(DetectedChange.fromSisters(
                mode,
                baseline,
                own.time(0),
                evidence.test(level.minus(baseline)).size(mode),
                allowance));
    }

    /** Where there are two variants, only its own are a tail's sisters. */
    private boolean isSister(TailHistory one, TailHistory other) {
        if (minority == null) {
            minority = VariantSplit.among(fleet.stream().map(Sister::history).toList(), day.model())
                    .map(VariantSplit::minority)
                    .orElse(List.of());
        }
        return one != other && minority.contains(one) == minority.contains(other);
    }

    private synchronized List<Flights> sisters(TailEvidence evidence, Channel channel) {
        return byGauge
                .computeIfAbsent(
                        evidence.gauge,
                        gauge -> fleet.stream()
                                .filter(sister -> gauge == PowerGauge.NONE
                                        || sister.history().gauge() == gauge)
                                .map(sister -> new Flights(
                                        sister.history(),
                                        sister.history()
                                                .series(Projection.of(channel), day.model(), sister.soundUntil())))
                                .filter(flights -> flights.series().size() >= END_FLIGHTS)
                                .toList())
                .stream()
                .filter(flights -> isSister(flights.history(), evidence.history))
                .toList();
    }

    /** The joint test, with the sisters' spread in each channel for its noise. */
    private FaultMode cause(Level level, List<ResidualSeries> sisters, TailEvidence evidence) {
        FleetModel model = day.model();
        List<double[]> others = sisters.stream()
                .map(series -> model.values(series.mean(0, series.size())))
                .toList();
        double[] difference = model.values(level);
        double[] spreads = new double[difference.length];
        for (Channel channel : Channel.all(day.engines())) {
            double[] values = others.stream()
                    .mapToDouble(each -> each[channel.index])
                    .filter(Double::isFinite)
                    .toArray();
            double median = values.length < FEWEST_SISTERS ? Double.NaN : Robust.median(values);
            difference[channel.index] -= median;
            spreads[channel.index] = Math.max(
                    Math.max(channel.isFuel() ? USUAL_SPREAD : 0, model.noise().scatter(Projection.of(channel))),
                    Robust.scale(
                            Arrays.stream(values).map(value -> value - median).toArray()));
        }
        JointTest test = new JointTest(
                day.signatures(),
                model,
                Level.of(difference, evidence.gauge, new Level.Exposure(0, 0, 0)),
                channels -> MatrixUtils.createRealDiagonalMatrix(channels.stream()
                                .mapToDouble(channel -> spreads[channel.index] * spreads[channel.index])
                                .toArray())
                        .getData(),
                Set.of());
        return test.likeliest().stream()
                .filter(mode -> CAUSES.contains(mode.kind()))
                .findFirst()
                .orElse(evidence.modes().get(0));
    }
}
