package dev.dragwatch.trend;

import dev.dragwatch.recording.SignalMath;
import dev.dragwatch.trend.noise.Robust;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a type's tails share on each day, such as holiday baggage or a new fuel supplier. A flight is measured from the
 * mean of its sisters, without those that stray from the median, so that no tail's fault is taken for the fleet's.
 */
public final class SisterLevels implements Serializable {
    /** Of two tails that part, nothing tells which has moved. */
    private static final int FEWEST_TAILS = 3;

    private static final int DAYS_KEPT = 365;

    /** A day without enough tails takes the mean of this many before it. */
    private static final int CARRIED_DAYS = 5;

    // In standard deviations from the median: for any channel, and for the sharpest view of drag.
    private static final double STRAY = 3.5;
    private static final double STRAY_DRAG = 2.5;

    /** The mean of a day's tails, each against its own usual level. A channel that none had is NaN. */
    public record Mean(long day, double[] level, int flights, int tails, double routeUnknown) implements Serializable {}

    private record Witness(TailDay day, double[] anomaly, Projection drag, double variance) {}

    private final int engines;
    private final TreeMap<Long, Mean> means = new TreeMap<>();

    SisterLevels(int engines) {
        this.engines = engines;
    }

    /** Oldest first. */
    public List<Mean> means() {
        return List.copyOf(means.values());
    }

    /** Measures the days from {@code firstDay} on, and hands each flight its share. */
    void measure(List<TailHistory> tails, long firstDay, NoiseModel noise) {
        SortedMap<Long, List<TailDay>> days = tails.parallelStream()
                .flatMap(tail -> tail.stretches(tail.samples()).stream()
                        .flatMap(stretch -> TailDay.of(tail.number, stretch, firstDay).stream()))
                .collect(Collectors.groupingBy(each -> each.flights().get(0).day(), TreeMap::new, Collectors.toList()));
        Map<List<Channel>, Projection> views = new ConcurrentHashMap<>();
        days.forEach((day, flown) -> {
            List<Witness> witnesses = flown.parallelStream()
                    .filter(each -> each.usual() != null)
                    .map(each -> witness(each, noise, views))
                    .toList();
            Mean before = means.get(day);
            // Once the busiest tails have forgotten a day, the rest would measure it worse than it was measured.
            if (before == null || 4 * witnesses.size() >= 3 * before.tails()) {
                share(day, flown, witnesses.size() < FEWEST_TAILS ? List.of() : agreeing(witnesses, noise));
            }
            compareOnRoutes(day, flown);
        });
        if (!means.isEmpty()) {
            means.headMap(means.lastKey() - DAYS_KEPT).clear();
        }
    }

    private Witness witness(TailDay day, NoiseModel noise, Map<List<Channel>, Projection> views) {
        double[] anomaly = day.anomaly();
        List<Channel> channels = Stream.of(
                        Double.isNaN(anomaly[Channel.AIRFRAME.index]) ? Channel.FUEL : Channel.AIRFRAME,
                        Channel.PITCH,
                        Channel.STABILISER)
                .filter(channel -> !Double.isNaN(anomaly[channel.index]))
                .toList();
        Projection drag = views.computeIfAbsent(channels, noise::sharpened);
        return new Witness(day, anomaly, drag, noise.variance(drag, day.exposure()));
    }

    private List<Witness> agreeing(List<Witness> witnesses, NoiseModel noise) {
        boolean[] stray = new boolean[witnesses.size()];
        double[] medians = new double[witnesses.get(0).anomaly().length];
        for (Channel channel : Channel.all(engines)) {
            double[] values = witnesses.stream()
                    .mapToDouble(each -> each.anomaly()[channel.index])
                    .toArray();
            Projection alone = Projection.of(channel);
            double own = noise.variance(alone, new Level.Exposure(1, 0, 0));
            double lasting = noise.variance(alone, new Level.Exposure(0, 1, 0));
            medians[channel.index] = markStrays(
                    values, i -> own * witnesses.get(i).day().exposure().own() + lasting, STRAY, stray);
        }
        markStrays(
                witnesses.stream()
                        .mapToDouble(each ->
                                each.drag().of(each.anomaly()) - each.drag().of(medians))
                        .toArray(),
                i -> witnesses.get(i).variance(),
                STRAY_DRAG,
                stray);
        return IntStream.range(0, stray.length)
                .filter(i -> !stray[i])
                .mapToObj(witnesses::get)
                .toList();
    }

    /** Gives the median. The day's own spread counts where it is larger than expected. */
    private static double markStrays(double[] values, IntToDoubleFunction variance, double limit, boolean[] stray) {
        double median = Robust.median(values);
        double spread =
                Robust.scale(Arrays.stream(values).map(value -> value - median).toArray());
        for (int i = 0; i < values.length; i++) {
            stray[i] |= Math.abs(values[i] - median) > limit * Math.max(spread, Math.sqrt(variance.applyAsDouble(i)));
        }
        return median;
    }

    /** Every channel takes the same weights, so that an error which cancels between them still cancels in the mean. */
    private void share(long day, List<TailDay> flown, List<Witness> witnesses) {
        double[] carried = carried(day);
        double[] sum = new double[carried.length];
        double[] weight = new double[carried.length];
        IdentityHashMap<TailDay, Witness> own = new IdentityHashMap<>();
        for (Witness witness : witnesses) {
            own.put(witness.day(), witness);
            add(witness, 1, sum, weight);
        }
        double[] mean = mean(sum, weight, carried);
        for (TailDay tail : flown) {
            double[] sisters = mean;
            Witness itself = own.get(tail);
            if (itself != null) {
                double[] otherSum = sum.clone();
                double[] otherWeight = weight.clone();
                add(itself, -1, otherSum, otherWeight);
                sisters = mean(otherSum, otherWeight, carried);
            }
            for (Sample sample : tail.flights()) {
                sample.shareWithFleet(sisters);
            }
        }
        if (witnesses.isEmpty()) {
            means.remove(day);
        } else {
            means.put(
                    day,
                    new Mean(
                            day,
                            mean(sum, weight, SignalMath.blank(sum.length)),
                            witnesses.stream()
                                    .mapToInt(each -> each.day().flights().size())
                                    .sum(),
                            witnesses.size(),
                            witnesses.stream()
                                    .mapToDouble(each -> each.day().exposure().onUnknownRoutes())
                                    .average()
                                    .orElseThrow()));
        }
    }

    private static void add(Witness witness, int sign, double[] sum, double[] weight) {
        for (int channel = 0; channel < sum.length; channel++) {
            if (!Double.isNaN(witness.anomaly()[channel])) {
                sum[channel] += sign * witness.anomaly()[channel] / witness.variance();
                weight[channel] += sign / witness.variance();
            }
        }
    }

    private static double[] mean(double[] sum, double[] weight, double[] otherwise) {
        double[] mean = new double[sum.length];
        Arrays.setAll(mean, i -> weight[i] > 0 ? sum[i] / weight[i] : otherwise[i]);
        return mean;
    }

    double[] carried(long day) {
        return meanOf(
                means.headMap(day, false).descendingMap().values().stream()
                        .limit(CARRIED_DAYS)
                        .toList(),
                0);
    }

    /** Weighted by flights, with {@code unknown} for a channel that none of the days had. */
    public double[] meanOf(List<Mean> days, double unknown) {
        double[] level = new double[Channel.all(engines).size()];
        for (int channel = 0; channel < level.length; channel++) {
            double flights = 0;
            for (Mean mean : days) {
                if (!Double.isNaN(mean.level()[channel])) {
                    level[channel] += mean.flights() * mean.level()[channel];
                    flights += mean.flights();
                }
            }
            level[channel] = flights == 0 ? unknown : level[channel] / flights;
        }
        return level;
    }

    /** Tells each flight what its sisters on the same route saw that day, and the route what its tails did. */
    private static void compareOnRoutes(long day, List<TailDay> flown) {
        record Stay(int tail, List<Sample> flights, double fuel, double isaDeviation) {}
        Map<Routes.Route, List<Stay>> routes = new LinkedHashMap<>();
        for (TailDay tail : flown) {
            double usual = tail.usual() == null ? Double.NaN : tail.usual()[Channel.FUEL.index];
            tail.flights().stream()
                    .filter(sample -> sample.leg != null)
                    .collect(Collectors.groupingBy(
                            sample -> Objects.requireNonNull(sample.leg).route,
                            LinkedHashMap::new,
                            Collectors.toList()))
                    .forEach((route, flights) -> routes.computeIfAbsent(route, unused -> new ArrayList<>())
                            .add(new Stay(
                                    tail.tail(),
                                    flights,
                                    flights.stream()
                                                    .mapToDouble(sample -> sample.own[Channel.FUEL.index])
                                                    .average()
                                                    .orElseThrow()
                                            - usual,
                                    flights.stream()
                                            .mapToDouble(Sample::isaDeviation)
                                            .average()
                                            .orElseThrow())));
        }
        routes.forEach((route, stays) -> {
            for (Stay stay : stays) {
                List<Stay> sisters = stays.stream()
                        .filter(other -> other.tail() != stay.tail())
                        .toList();
                double air = Robust.median(
                        sisters.stream().mapToDouble(Stay::isaDeviation).toArray());
                double fuel =
                        Robust.median(sisters.stream().mapToDouble(Stay::fuel).toArray());
                for (Sample sample : stay.flights()) {
                    sample.compareAir(air);
                    sample.sistersFuel = (float) fuel;
                }
                if (!Double.isNaN(stay.fuel())) {
                    route.visit(
                            new Routes.Visit(day, stay.tail(), stay.flights().size(), stay.fuel()));
                }
            }
        });
    }
}
