package dev.dragwatch.job.setup;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.aero.AircraftTypes;
import dev.dragwatch.input.Names;
import dev.dragwatch.recording.Signal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Suggests types for the tails that have as many engines, of one class, and about the same mass. */
final class TypeGuess {
    private static final int SUGGESTED = 5;
    /** A jet's mass in cruise, as a share of the most at take-off. */
    private static final double USUAL_LOAD = 0.8;
    /** Tails of one type differ this much by their loads. */
    private static final double ALIKE = 1.25;

    private static final double FASTEST_PROPELLER = 0.6;

    private record Sized(String tail, int engines, double mass, boolean propellers) {}

    /** By its torque or its fan speed, or else by how fast it flies. */
    private static boolean hasPropellers(List<SampledFlight> flights) {
        Predicate<Signal> any =
                signal -> flights.stream().anyMatch(flight -> flight.signals().contains(signal));
        return any.test(Signal.TORQUE_1)
                || (!any.test(Signal.N1_1)
                        && !any.test(Signal.EPR_1)
                        && flights.stream().anyMatch(flight -> flight.mach() > 0)
                        && flights.stream().noneMatch(flight -> flight.mach() > FASTEST_PROPELLER));
    }

    private TypeGuess() {}

    /** A sentence for each group of tails. */
    static List<String> of(Map<String, List<SampledFlight>> byTail, AircraftTypes types) {
        List<Sized> tails = byTail.entrySet().stream()
                .map(tail -> new Sized(
                        tail.getKey(),
                        tail.getValue().stream()
                                .mapToInt(SampledFlight::engines)
                                .max()
                                .orElse(0),
                        tail.getValue().stream()
                                .mapToDouble(SampledFlight::mass)
                                .filter(mass -> mass > 0)
                                .average()
                                .orElse(0),
                        hasPropellers(tail.getValue())))
                .filter(tail -> tail.mass > 0)
                .sorted(Comparator.comparing(Sized::propellers)
                        .thenComparingInt(Sized::engines)
                        .thenComparingDouble(Sized::mass))
                .toList();
        List<String> sentences = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= tails.size(); to++) {
            if (to == tails.size()
                    || tails.get(to).propellers != tails.get(from).propellers
                    || tails.get(to).engines != tails.get(from).engines
                    || tails.get(to).mass > ALIKE * tails.get(from).mass) {
                sentences.add(suggestion(tails.subList(from, to), types));
                from = to;
            }
        }
        return sentences;
    }

    /** The likeliest type first. Engines are 0 where only the total flow is recorded. */
    private static String suggestion(List<Sized> alike, AircraftTypes types) {
        int engines = alike.get(0).engines;
        double mass = alike.stream().mapToDouble(Sized::mass).average().orElseThrow();
        Function<String, AircraftType> type =
                designator -> types.find(designator).orElseThrow();
        return "By weight and engines, "
                + Names.few(alike.stream().map(Sized::tail).sorted().toList()) + " may be: "
                + types.designators().stream()
                        .filter(each -> engines == 0 || type.apply(each).engines() == engines)
                        .filter(each -> type.apply(each).hasPropellers() == alike.get(0).propellers)
                        .sorted(Comparator.comparingDouble(each ->
                                Math.abs(Math.log(USUAL_LOAD * type.apply(each).maxTakeoffMassKg() / mass))))
                        .limit(SUGGESTED)
                        .collect(Collectors.joining(", "))
                + ".";
    }
}
