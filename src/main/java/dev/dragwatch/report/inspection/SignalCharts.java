package dev.dragwatch.report.inspection;

import dev.dragwatch.cruise.QuietCruise;
import dev.dragwatch.cruise.Segment;
import dev.dragwatch.input.Names;
import dev.dragwatch.recording.Flight;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.report.Phrases;
import dev.dragwatch.report.content.Axis;
import dev.dragwatch.report.content.Chart;
import dev.dragwatch.report.content.Ink;
import dev.dragwatch.report.content.Pen;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A flight's signals against time, with its quiet cruise shaded. */
final class SignalCharts {
    /** More than a printer resolves across a page. */
    private static final int MOST_BUCKETS = 700;

    private static final List<Pen> PENS = List.of(Pen.THIN, Pen.DOTTED, Pen.ALERT, Pen.DASHED);
    private static final Map<String, List<Signal>> TOGETHER = Map.of(
            "Each engine's fuel flow",
            Signal.FUEL_FLOWS,
            "Each engine's N1",
            Signal.FAN_SPEEDS,
            "Each engine's EPR",
            Signal.PRESSURE_RATIOS,
            "Each engine's torque",
            Signal.TORQUES,
            "Each propeller's speed",
            Signal.PROPELLER_SPEEDS,
            "Vanes",
            List.of(Signal.VANE_LEFT, Signal.VANE_RIGHT));

    private SignalCharts() {}

    /** Every signal, with those of like sensors in one chart. */
    static List<Chart> all(Flight flight, @Nullable QuietCruise cruise) {
        Map<String, List<Signal>> charts = new LinkedHashMap<>();
        for (Signal signal : Signal.values()) {
            if (flight.has(signal) && signal != Signal.NORMAL_ACCELERATION_VARIANCE) {
                String title = TOGETHER.entrySet().stream()
                        .filter(group -> group.getValue().contains(signal))
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElse(Phrases.of(signal));
                charts.computeIfAbsent(title, key -> new ArrayList<>()).add(signal);
            }
        }
        return charts.entrySet().stream()
                .map(chart -> of(flight, cruise, chart.getKey(), chart.getValue(), 46, 4))
                .toList();
    }

    static Axis minutes(Flight flight, int ticks) {
        return Axis.linear(0, flight.seconds() / 60.0, ticks);
    }

    static Chart of(
            Flight flight, @Nullable QuietCruise cruise, String title, List<Signal> signals, double height, int ticks) {
        return of(flight, cruise == null ? List.of() : cruise.segments(), title, signals, height, ticks);
    }

    /** With these stretches shaded. */
    static Chart of(Flight flight, List<Segment> shaded, String title, List<Signal> signals, double height, int ticks) {
        DisplayUnit gauge = DisplayUnit.of(signals.get(0));
        Chart chart = new Chart(title + (gauge.unit().isEmpty() ? "" : ", " + gauge.unit()), height)
                .across(minutes(flight, ticks));
        shaded.forEach(segment -> chart.span("", Ink.BAND, segment.start() / 60.0, segment.end() / 60.0));
        for (int i = 0; i < signals.size(); i++) {
            double[] values = flight.get(signals.get(i));
            int[] kept = extremes(values);
            String name = Names.label(signals.get(i));
            chart.line(
                    signals.size() == 1 ? "" : name.substring(name.lastIndexOf('-') + 1),
                    PENS.get(i),
                    Arrays.stream(kept).mapToDouble(second -> second / 60.0).toArray(),
                    Arrays.stream(kept)
                            .mapToDouble(second -> gauge.reading(values[second]))
                            .toArray());
        }
        return chart;
    }

    /** The seconds of the least and greatest value in each bucket, so that a long flight draws small and keeps its spikes. */
    private static int[] extremes(double[] values) {
        int bucket = Math.max(1, values.length / MOST_BUCKETS);
        IntStream.Builder kept = IntStream.builder();
        for (int from = 0; from < values.length; from += bucket) {
            int least = from;
            int greatest = from;
            for (int i = from; i < Math.min(values.length, from + bucket); i++) {
                least = values[i] < values[least] || Double.isNaN(values[least]) ? i : least;
                greatest = values[i] > values[greatest] || Double.isNaN(values[greatest]) ? i : greatest;
            }
            kept.add(Math.min(least, greatest)).add(Math.max(least, greatest));
        }
        return kept.build().distinct().toArray();
    }
}
