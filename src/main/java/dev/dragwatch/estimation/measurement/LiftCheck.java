package dev.dragwatch.estimation.measurement;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.BookModel;
import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** Finds the flights whose own lift contradicts the mass that they were given. Each is held against the same aircraft's other flights, which share its sensors' errors. */
public final class LiftCheck {

    /** The others are those within this time, before or after. */
    public static final Duration NEAR = Duration.ofDays(7);

    private static final int FEWEST_OTHERS = 5;

    /** Load sheets err by about 1 % of the mass, and the book's lift by 2 %. */
    private static final double LEAST_ERROR = 0.05;

    /** Four standard deviations, in medians of the absolute deviation. */
    private static final double LEAST_DEVIATIONS = 6;

    /** Weight costs 0.6 to 0.9 of its share in fuel. A wrong pitch costs none. */
    private static final double LEAST_FUEL_PER_WEIGHT = 0.3;

    /** The lift coefficient that its angle of attack gives, less that of its mass, and the logarithm of its fuel over the book's. */
    private record Excess(double lift, double fuel) {}

    private LiftCheck() {}

    /** By start in milliseconds, as {@code flights} are: how much heavier each such flight was. Without pitch, none is contradicted. */
    public static Map<Long, Double> contradicted(NavigableMap<Long, CruiseSummary> flights, AircraftType type) {
        BookModel book = BookModel.of(type);
        NavigableMap<Long, Excess> excesses = new TreeMap<>();
        flights.forEach((start, cruise) -> excesses.put(
                start,
                new Excess(
                        cruise.witnesses().angleOfAttack() * book.liftSlope(cruise.mach()) - cruise.cl(),
                        Math.log1p(cruise.fuelDeviation()))));
        excesses.values().removeIf(excess -> Double.isNaN(excess.lift));
        Map<Long, Double> heavier = new TreeMap<>();
        excesses.forEach((start, own) -> {
            Collection<Excess> near = excesses.subMap(start - NEAR.toMillis(), true, start + NEAR.toMillis(), true)
                    .values();
            CruiseSummary cruise = Objects.requireNonNull(flights.get(start));
            double usual = median(near, Excess::lift);
            double error = (own.lift - usual) / cruise.cl();
            if (Math.abs(error) > LEAST_ERROR
                    && near.size() > FEWEST_OTHERS
                    && Math.abs(own.lift - usual)
                            > LEAST_DEVIATIONS * median(near, other -> Math.abs(other.lift - usual))
                    && (own.fuel - median(near, Excess::fuel)) / error > LEAST_FUEL_PER_WEIGHT) {
                heavier.put(start, error * cruise.mass());
            }
        });
        return heavier;
    }

    private static double median(Collection<Excess> flights, ToDoubleFunction<Excess> value) {
        return new Median().evaluate(flights.stream().mapToDouble(value).toArray());
    }
}
