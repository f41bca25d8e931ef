package dev.dragwatch.lab.backtest;

import dev.dragwatch.monitor.JudgedTail;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Holds the model's levels against a spreadsheet's, which are each tail's plain mean of the last three weeks. No truth is known, so
 * both forecast the mean fuel of a tail's next 20 flights. Both errors include those flights' own scatter.
 */
final class Forecasts {
    static final int SPREADSHEET_DAYS = 21;
    private static final int FLIGHTS = 20;

    /** The errors of one forecast, in percent. */
    record Errors(double model, double spreadsheet) {}

    /** A flight's fuel, and its tail's level at the end of its day, with what its sensors misread. */
    private record Flown(LocalDate day, double deviation, double level) {}

    private final OwnFleet fleet;
    private final Map<String, List<Flown>> tails = new TreeMap<>();

    Forecasts(OwnFleet fleet) {
        this.fleet = fleet;
    }

    void add(LocalDate day, JudgedTail tail) {
        double level = tail.levels().fuel().value() + tail.today().get(0).sensors();
        fleet.flights.getOrDefault(day, List.of()).stream()
                .filter(flight -> flight.tail().equals(tail.tail()))
                .mapToDouble(fleet::deviation)
                .filter(Double::isFinite)
                .forEach(deviation -> tails.computeIfAbsent(tail.tail(), unused -> new ArrayList<>())
                        .add(new Flown(day, deviation, level)));
    }

    /** No flight is in two forecasts. */
    List<Errors> errors() {
        List<Errors> errors = new ArrayList<>();
        for (List<Flown> own : tails.values()) {
            int next = 2 * FLIGHTS;
            while (next + FLIGHTS <= own.size()) {
                Flown last = own.get(next - 1);
                if (own.get(next).day().equals(last.day())) {
                    next++;
                    continue;
                }
                Predicate<Flown> recent = flight -> !flight.day().isAfter(last.day())
                        && flight.day().plusDays(SPREADSHEET_DAYS).isAfter(last.day());
                double outcome = mean(own.subList(next, next + FLIGHTS).stream(), Flown::deviation);
                double anchor = mean(
                        tails.values().stream().flatMap(List::stream).filter(recent),
                        flight -> flight.deviation() - flight.level());
                errors.add(new Errors(
                        100 * (last.level() + anchor - outcome),
                        100 * (mean(own.stream().filter(recent), Flown::deviation) - outcome)));
                next += FLIGHTS;
            }
        }
        return errors;
    }

    private static double mean(Stream<Flown> flights, ToDoubleFunction<Flown> value) {
        return flights.mapToDouble(value).average().orElseThrow();
    }
}
