package dev.dragwatch.report;

import dev.dragwatch.cruise.Exclusion;
import dev.dragwatch.report.content.Ink;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A part of the recorded time.
 *
 * @param lostTo null for the time kept
 */
public record TimeShare(@Nullable Exclusion lostTo, double seconds, double fraction) {
    /** The time kept, and then the time lost to each limit, most first. */
    public static List<TimeShare> of(long keptSeconds, Map<Exclusion, ? extends Number> lostSeconds) {
        double total = Math.max(
                1,
                keptSeconds
                        + lostSeconds.values().stream()
                                .mapToDouble(Number::doubleValue)
                                .sum());
        Stream<TimeShare> lost = lostSeconds.entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .map(each -> new TimeShare(
                        each.getKey(),
                        each.getValue().doubleValue(),
                        each.getValue().doubleValue() / total))
                .sorted(Comparator.comparingDouble(TimeShare::seconds).reversed());
        return Stream.concat(Stream.of(new TimeShare(null, (double) keptSeconds, keptSeconds / total)), lost)
                .toList();
    }

    public String title() {
        return lostTo == null ? "Kept as quiet cruise" : "Lost: " + lostTo.words();
    }

    public Ink ink() {
        return lostTo == null ? Ink.NAVY : Ink.POINT;
    }
}
