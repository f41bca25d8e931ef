package dev.dragwatch.trend;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.estimation.CruiseSummary;
import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;

/** What a type's own flights say about the effect of conditions, and about the scatter that remains. */
public final class FleetModel implements Serializable {
    /** The curves are fitted again when the flights have grown by this share, or after {@link #REFIT_DAYS}. */
    private static final double REFIT_GROWTH = 0.2;

    private static final int REFIT_DAYS = 30;

    /** Differences of neighbours overlap, so each is worth this much of an independent value. */
    private static final double DEGREES_OF_FREEDOM_PER_DIFFERENCE = 2.0 / 3;

    private final AircraftType type;
    private final EnumMap<Curve, CurveLearner> learners = new EnumMap<>(Curve.class);
    private final EnumMap<Channel.Kind, Scatter> scatters = new EnumMap<>(Channel.Kind.class);
    private double usualMassEffect = 1;
    private long flights;
    private long fittedFlights;
    private LocalDate fittedOn = LocalDate.MIN;

    /** One flight's standard deviation, and the degrees of freedom behind it. */
    public record Scatter(double deviation, double degreesOfFreedom) implements Serializable {}

    public FleetModel(AircraftType type) {
        this.type = type;
        Curve.ALL.forEach(curve -> learners.put(curve, new CurveLearner(curve)));
    }

    /** Adds a flight to a tail's history, and says whether it could be used. A tail's flights come in order of time. */
    public boolean add(TailHistory tail, Instant start, CruiseSummary cruise) {
        Sample sample = new Sample(start, cruise, type);
        if (!sample.isUsable()) {
            return false;
        }
        sample.normalise(this);
        tail.add(sample);
        flights++;
        return true;
    }

    /** Learns from the flights added, at the end of a day that had some. */
    public void learn(LocalDate day, List<TailHistory> tails) {
        if (flights >= fittedFlights * (1 + REFIT_GROWTH)
                || !day.minusDays(REFIT_DAYS).isBefore(fittedOn)) {
            List<List<Sample>> open =
                    tails.stream().flatMap(tail -> tail.openPeriods().stream()).toList();
            learners.values().forEach(learner -> learner.refit(open));
            usualMassEffect = open.stream()
                    .flatMap(List::stream)
                    .mapToDouble(sample -> sample.massEffect)
                    .average()
                    .orElse(1);
            tails.forEach(tail -> tail.samples().forEach(sample -> sample.normalise(this)));
            for (Channel.Kind kind : Channel.Kind.values()) {
                scatters.put(kind, measureScatter(kind, tails));
            }
            fittedFlights = flights;
            fittedOn = day;
        }
        for (TailHistory tail : tails) {
            tail.settle(period -> learners.values().forEach(learner -> learner.settle(period)));
        }
    }

    /** A difference of levels with the conditions taken out. Its error includes that of the curves. */
    public Measure measure(Level difference) {
        double variance = 0;
        for (Curve curve : Curve.ALL) {
            variance += difference.terms.has(curve) ? fit(curve).variance(difference.terms.of(curve)) : 0;
        }
        return new Measure(value(difference), Math.sqrt(difference.noise * difference.noise + variance));
    }

    /** A level on the scale of {@link ResidualSeries#value}, whose zero means nothing. */
    public double value(Level level) {
        double value = level.raw;
        for (Curve curve : Curve.ALL) {
            value -= level.terms.has(curve) ? fit(curve).at(level.terms.of(curve)) : 0;
        }
        return value;
    }

    public Scatter scatter(Channel.Kind kind) {
        return scatters.getOrDefault(kind, new Scatter(kind.usualScatter, Ridge.PRIOR_DEGREES_OF_FREEDOM));
    }

    double usualMassEffect() {
        return usualMassEffect;
    }

    CurveFit fit(Curve curve) {
        return Objects.requireNonNull(learners.get(curve)).fit();
    }

    /** From the differences between a tail's successive flights, which a step or a drift hardly touches. */
    private Scatter measureScatter(Channel.Kind kind, List<TailHistory> tails) {
        DoubleStream.Builder builder = DoubleStream.builder();
        for (TailHistory tail : tails) {
            PowerGauge gauge = tail.gauge();
            if (kind == Channel.Kind.FUEL || kind.isSensor()) {
                addDifferences(tail, Channel.of(kind), builder);
            } else if (gauge != PowerGauge.NONE) {
                (kind == Channel.Kind.ENGINE
                                ? Channel.engines(type.engines(), gauge)
                                : List.of(Channel.airframe(gauge)))
                        .forEach(channel -> addDifferences(tail, channel, builder));
            }
        }
        double[] differences = builder.build().toArray();
        double optimism = switch (kind) {
            case FUEL, AIRFRAME -> fit(Curve.FUEL).optimism();
            case ENGINE -> Math.max(fit(Curve.N1).optimism(), fit(Curve.EPR).optimism());
            case VANE_OFFSET -> fit(Curve.VANE).optimism();
            default -> 1;
        };
        double degreesOfFreedom = DEGREES_OF_FREEDOM_PER_DIFFERENCE
                * differences.length
                / optimism
                / (kind == Channel.Kind.ENGINE ? type.engines() : 1);
        double seen = differences.length == 0 ? 0 : Robust.trimmedScale(differences);
        double squares = degreesOfFreedom * optimism * seen * seen / 2
                + Ridge.PRIOR_DEGREES_OF_FREEDOM * kind.usualScatter * kind.usualScatter;
        return new Scatter(
                Math.sqrt(squares / (degreesOfFreedom + Ridge.PRIOR_DEGREES_OF_FREEDOM)),
                degreesOfFreedom + Ridge.PRIOR_DEGREES_OF_FREEDOM);
    }

    private static void addDifferences(TailHistory tail, Channel channel, DoubleStream.Builder differences) {
        double last = Double.NaN;
        for (Sample sample : tail.samples()) {
            double raw = sample.raw(channel);
            if (Double.isFinite(raw)) {
                double value = raw - sample.expected(channel);
                if (!Double.isNaN(last)) {
                    differences.add(value - last);
                }
                last = value;
            }
        }
    }
}
