package dev.dragwatch.trend;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.cruise.RouteEnds;
import dev.dragwatch.estimation.CruiseSummary;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;

/** What a type's own flights say about the effect of conditions, of routes and of the day, and about the errors that remain. */
public final class FleetModel implements Serializable {
    /** All is fitted again when the flights have grown by this share, or after {@link #REFIT_DAYS}. */
    private static final double REFIT_GROWTH = 0.2;

    private static final int REFIT_DAYS = 30;

    private final AircraftType type;
    private final Curves curves;
    private final Routes routes;
    private final SisterLevels sisters;
    private final UsualFlights usual;
    private final LiftWeighing weighing;
    private NoiseModel noise = new NoiseModel(List.of(), 1);
    private int tailsSeen;
    private long flights;
    private long fittedFlights;
    private LocalDate fittedOn = LocalDate.MIN;

    public FleetModel(AircraftType type) {
        this.type = type;
        curves = new Curves(type.engines());
        routes = new Routes(Channel.all(type.engines()).size());
        sisters = new SisterLevels(type.engines());
        usual = new UsualFlights(type, curves);
        weighing = new LiftWeighing(type, curves);
    }

    public int engines() {
        return type.engines();
    }

    public NoiseModel noise() {
        return noise;
    }

    public Routes routes() {
        return routes;
    }

    public SisterLevels sisters() {
        return sisters;
    }

    public UsualFlights usual() {
        return usual;
    }

    /**
     * Adds a flight to a tail's history, and says whether it could be used. A tail's flights come in order of time.
     *
     * @param plannedFuelFlow the planning table's for a flight, or NaN
     */
    public boolean add(TailHistory tail, FlownFlight flight, ToDoubleFunction<CruiseSummary> plannedFuelFlow) {
        CruiseSummary cruise = flight.cruise();
        if (cruise == null) {
            return false;
        }
        Sample sample = new Sample(flight.start(), cruise, type);
        if (!sample.isUsable()) {
            return false;
        }
        RouteEnds ends = cruise.witnesses().route();
        Routes.Leg leg = ends == null ? null : routes.leg(ends, sample.day());
        if (flight.nominalMass()) {
            List<Sample> known = tail.knownWeights();
            Sample weighed = known.isEmpty()
                    ? weighing.byBook(flight.start(), cruise)
                    : weighing.byTail(known, flight.start(), cruise, leg, this);
            sample = weighed != null && weighed.isUsable() ? weighed : sample;
        }
        sample.leg = leg;
        sample.nominalMass = flight.nominalMass();
        // The table is read at the mass that is listed, as a flight plan would.
        sample.overPlan = sample.weighed
                ? Float.NaN
                : (float) StrictMath.log(cruise.steadyFuelFlow(type) / plannedFuelFlow.applyAsDouble(cruise));
        if (tail.number == 0) {
            tail.number = ++tailsSeen;
        }
        tail.add(sample, curves);
        usual.add(cruise);
        flights++;
        return true;
    }

    /** For each flight kept, the logarithm of the fuel's curve over the planning table; NaN outside the table. */
    public double[] overPlan(List<TailHistory> tails) {
        int fuel = Channel.FUEL.index;
        return tails.stream()
                .flatMap(tail -> tail.samples().stream())
                .mapToDouble(sample -> sample.overPlan - sample.own[fuel] - sample.fleet[fuel] - sample.onRoute(fuel))
                .toArray();
    }

    /** Learns from the flights added, at the end of a day that had some, and says whether all was fitted again. */
    public boolean learn(LocalDate day, List<TailHistory> tails) {
        sisters.measure(tails, day.toEpochDay(), noise);
        boolean refit = flights >= fittedFlights * (1 + REFIT_GROWTH)
                || !day.minusDays(REFIT_DAYS).isBefore(fittedOn);
        if (refit) {
            curves.refit(
                    tails.stream().flatMap(tail -> tail.openPeriods().stream()).toList());
            normalise(tails);
            noise = new NoiseModel(stretches(tails, TailHistory::quietStretches), curves.optimism());
            refitShared(day, tails);
            fittedFlights = flights;
            fittedOn = day;
        }
        tails.forEach(tail -> tail.settle(curves::settle));
        return refit;
    }

    /** Gives a route new levels from a day on. */
    public void restart(Routes.Route route, long from, LocalDate day, List<TailHistory> tails) {
        route.restart(from, tails);
        normalise(tails);
        refitShared(day, tails);
    }

    /** Measures all the days that are kept again, with what is known now of the tails' own changes. */
    public void remeasureDays(LocalDate day, List<TailHistory> tails) {
        routes.reset(day.toEpochDay());
        sisters.measure(tails, Long.MIN_VALUE, noise);
    }

    private void normalise(List<TailHistory> tails) {
        tails.parallelStream().forEach(tail -> tail.normalise(curves));
    }

    /** The routes and the days each need the other taken out. */
    private void refitShared(LocalDate day, List<TailHistory> tails) {
        for (int pass = 0; pass < 2; pass++) {
            if (RouteFit.fit(stretches(tails, TailHistory::stretches), noise, engines())) {
                normalise(tails);
            }
            remeasureDays(day, tails);
        }
        noise = new NoiseModel(stretches(tails, TailHistory::quietStretches), curves.optimism());
    }

    /** Each channel of a level, with the conditions taken out. Its zero means nothing. */
    public double[] values(Level level) {
        double[] values = curves.expected(level.terms, level.gauge);
        Arrays.setAll(values, i -> level.raw[i] - values[i]);
        return values;
    }

    /** Of some channels of a difference of levels. It includes the curves' errors. */
    public double[][] covariance(Level difference, List<Channel> channels) {
        double[][] covariance = noise.covariance(channels, difference.exposure);
        curves.addErrors(difference, channels, covariance);
        return covariance;
    }

    public Measure measure(Projection projection, Level difference) {
        return new Measure(
                projection.of(values(difference)),
                Math.sqrt(projection.variance(covariance(difference, projection.channels))));
    }

    /** The standard error that its flights' own errors give one channel of a level. */
    public double error(Level level, Channel channel) {
        return Math.sqrt(noise.variance(Projection.of(channel), level.exposure));
    }

    /** A level at the conditions of another, and as uncertain, but with these values. */
    public Level withValues(Level level, double[] values) {
        double[] raw = curves.expected(level.terms, level.gauge);
        Arrays.setAll(raw, i -> raw[i] + values[i]);
        return new Level(raw, level.terms, level.gauge, level.exposure);
    }

    /** A weighted sum of a tail's successive flights. */
    Level level(List<Sample> successive, double[] shares, PowerGauge gauge) {
        Terms terms = new Terms(engines());
        double[] values = new double[successive.get(0).own.length];
        for (int i = 0; i < shares.length; i++) {
            Sample sample = successive.get(i);
            sample.addTerms(shares[i], terms);
            for (int channel = 0; channel < values.length; channel++) {
                values[channel] += shares[i] * sample.own[channel];
            }
        }
        Arrays.setAll(
                values,
                channel -> Double.isNaN(values[channel]) ? sumWithHoles(successive, shares, channel) : values[channel]);
        return withValues(new Level(values, terms, gauge, noise.exposure(successive, shares)), values);
    }

    /** A flight that lacks the channel takes its neighbour's. NaN if too many do, on either side of a difference. */
    private static double sumWithHoles(List<Sample> successive, double[] shares, int channel) {
        double[] known = new double[2];
        double[] all = new double[2];
        double last = Double.NaN;
        double waiting = 0;
        double sum = 0;
        for (int i = 0; i < shares.length; i++) {
            float value = successive.get(i).own[channel];
            int side = shares[i] < 0 ? 0 : 1;
            all[side] += Math.abs(shares[i]);
            waiting += shares[i];
            if (!Float.isNaN(value)) {
                known[side] += Math.abs(shares[i]);
                sum += waiting * value;
                waiting = 0;
                last = value;
            }
        }
        // The margin is for rounding, and for a side that is all but empty.
        double least = TailHistory.LEAST_WITNESSED;
        return known[0] + 1e-9 < least * all[0] || known[1] + 1e-9 < least * all[1] ? Double.NaN : sum + waiting * last;
    }

    /** Without the wild flights, and those whose weight is far less known than the rest. */
    private List<List<Sample>> stretches(
            List<TailHistory> tails, BiFunction<TailHistory, List<Sample>, List<List<Sample>>> cut) {
        return tails.parallelStream()
                .flatMap(tail -> cut
                        .apply(
                                tail,
                                tail.series(Projection.of(Channel.FUEL), this, Long.MAX_VALUE).flights().stream()
                                        .filter(sample -> sample.relativeVariance < Sample.NOMINAL_VARIANCE / 3)
                                        .toList())
                        .stream())
                .toList();
    }
}
