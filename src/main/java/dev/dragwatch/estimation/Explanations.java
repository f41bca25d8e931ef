package dev.dragwatch.estimation;

import dev.dragwatch.aero.Coefficients;
import dev.dragwatch.cruise.CruiseLimits;
import dev.dragwatch.cruise.Exclusion;
import dev.dragwatch.recording.Flight;
import dev.dragwatch.recording.Signal;
import dev.dragwatch.recording.SignalMath;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Puts a flight's outcome into words. */
final class Explanations {
    private Explanations() {}

    static String noCruise(Flight flight, Map<Exclusion, Integer> lost, CruiseLimits limits) {
        String altitude = String.format(Locale.ROOT, "%.0f ft", limits.minAltitudeFt());
        String causes = lost.entrySet().stream()
                .filter(entry -> entry.getKey() != Exclusion.LOW && entry.getKey() != Exclusion.ENGINE_OUT)
                .sorted(Map.Entry.<Exclusion, Integer>comparingByValue().reversed())
                .limit(4)
                .map(entry -> entry.getValue() + " s " + entry.getKey().words()
                        + bracketed(entry.getKey().channels(flight)))
                .collect(Collectors.joining(", "));
        Integer out = lost.get(Exclusion.ENGINE_OUT);
        if (out != null) {
            return "An engine was shut down or at idle for " + out + " s, and the rest has no quiet cruise.";
        }
        if (SignalMath.count(flight.get(Signal.PRESSURE_ALTITUDE)) == 0) {
            return "The aircraft stayed on the ground.";
        }
        return causes.isEmpty()
                ? "The aircraft never flew above " + altitude + "."
                : "No quiet stretch of " + limits.minSegmentS() + " s. Time lost above " + altitude + ": " + causes
                        + ".";
    }

    private static String bracketed(List<String> channels) {
        return channels.isEmpty() ? "" : channels.stream().limit(4).collect(Collectors.joining(", ", " (", ")"));
    }

    static String flagged(List<SegmentAnalysis> segments, EstimatorSettings settings) {
        SegmentAnalysis longest = Collections.max(
                segments, Comparator.comparingInt(each -> each.window().seconds()));
        String causes = longest.convergence().unsettled().stream()
                .map(name -> {
                    int j = Coefficients.NAMES.indexOf(name);
                    return String.format(
                            Locale.ROOT,
                            "%s has a CV of %.2f %% (limit %.1f %%)",
                            name,
                            100 * longest.convergence().cv().toArray()[j],
                            100 * settings.cvLimits().toArray()[j]);
                })
                .collect(Collectors.joining(", "));
        return "No segment passed the CV gate. In the longest, "
                + (causes.isEmpty() ? "drag or thrust came out negative" : causes) + ". See 'dragwatch inspect'.";
    }

    static List<String> standIns(List<SegmentAnalysis> segments) {
        List<String> unused = new ArrayList<>();
        if (segments.stream().anyMatch(each -> Double.isNaN(each.calibration().longitudinalOffset()))) {
            unused.add("the longitudinal accelerometer");
        }
        if (segments.stream().anyMatch(each -> Double.isNaN(each.calibration().normalOffset()))) {
            unused.add("the normal accelerometer");
        }
        if (segments.stream().anyMatch(each -> Double.isNaN(each.calibration().vaneOffset()))) {
            unused.add("the vanes");
        }
        return unused.isEmpty()
                ? List.of()
                : List.of("The flight path stood in for " + String.join(" and ", unused)
                        + " (absent, dead, of another convention, or without pitch).");
    }
}
