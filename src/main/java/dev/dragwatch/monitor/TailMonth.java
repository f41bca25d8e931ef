package dev.dragwatch.monitor;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.estimate.NormalisedFlight;
import dev.dragwatch.performance.filter.Codec;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;

/** The weighted means of one tail's normalised flights in a month, from the fleet baseline. What is not measured is NaN. */
public record TailMonth(YearMonth month, int flights, List<Double> sums) {
    public static final int KEPT = 24;
    static final TailMonth BLANK = new TailMonth(YearMonth.of(1970, 1), 0, List.of());

    // Where the sums stand. The engines' flows follow.
    private static final int WEIGHTS = 0;
    private static final int FUEL = 1;
    private static final int SQUARES = 2;
    private static final int GAUGED_WEIGHTS = 3;
    private static final int AIRFRAME = 4;

    /** Adds a flight to the latest of a tail's months, or begins the next. */
    static void add(List<TailMonth> months, LocalDate day, NormalisedFlight flight) {
        YearMonth month = YearMonth.from(day);
        TailMonth sofar =
                !months.isEmpty() && months.get(months.size() - 1).month.equals(month)
                        ? months.remove(months.size() - 1)
                        : new TailMonth(month, 0, Collections.nCopies(AIRFRAME + 1 + AircraftType.MAX_ENGINES, 0.0));
        double[] sums = sofar.vector();
        DoubleStream gauged = flight.engines().length == 0
                ? DoubleStream.empty()
                : DoubleStream.concat(DoubleStream.of(1, flight.airframe()), Arrays.stream(flight.engines()));
        double[] terms = DoubleStream.concat(DoubleStream.of(1, flight.fuel(), flight.fuel() * flight.fuel()), gauged)
                .toArray();
        for (int i = 0; i < terms.length; i++) {
            sums[i] += flight.weight() * terms[i];
        }
        months.add(new TailMonth(
                month, sofar.flights + 1, Arrays.stream(sums).boxed().toList()));
        months.subList(0, Math.max(0, months.size() - KEPT)).clear();
    }

    public double fuelPct() {
        return Estimate.percent(sums.get(FUEL) / sums.get(WEIGHTS));
    }

    /** The distance for each kilogram, so negative where more fuel is burnt. */
    public double specificRangePct() {
        return Estimate.percent(-sums.get(FUEL) / sums.get(WEIGHTS));
    }

    public double dragPct() {
        return Estimate.percent(sums.get(AIRFRAME) / sums.get(GAUGED_WEIGHTS));
    }

    /** In that engine's own flow. Positions count from 1. */
    public double enginePct(int position) {
        return sums.get(AIRFRAME + position) == 0
                ? Double.NaN
                : Estimate.percent(sums.get(AIRFRAME + position) / sums.get(GAUGED_WEIGHTS));
    }

    /** The standard deviation of one flight's fuel. */
    public double scatterPct() {
        double mean = sums.get(FUEL) / sums.get(WEIGHTS);
        return flights < 2
                ? Double.NaN
                : 100
                        * Math.sqrt(Math.max(0, sums.get(SQUARES) / sums.get(WEIGHTS) - mean * mean)
                                * flights
                                / (flights - 1));
    }

    TailMonth record(Codec codec) {
        return new TailMonth(
                YearMonth.from(codec.date(month.atDay(1))),
                codec.count(flights),
                Arrays.stream(codec.vector(vector())).boxed().toList());
    }

    private double[] vector() {
        return sums.stream().mapToDouble(each -> each).toArray();
    }
}
