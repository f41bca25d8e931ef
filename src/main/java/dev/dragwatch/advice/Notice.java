package dev.dragwatch.advice;

import dev.dragwatch.aero.Units;
import dev.dragwatch.cruise.RouteEnds;
import dev.dragwatch.fleet.Subfleet;
import dev.dragwatch.performance.estimate.Estimate;
import dev.dragwatch.performance.estimate.SharedChange;
import dev.dragwatch.performance.model.FaultMode;
import dev.dragwatch.performance.tail.Sisters;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A change in fuel that is the whole fleet's, a route's or a variant's, and no work for a hangar.
 *
 * @param ended when the flights show that it went back
 * @param change in the fuel of the flights concerned
 */
public record Notice(
        String designator,
        String variant,
        Kind kind,
        LocalDate onset,
        @Nullable LocalDate ended,
        Estimate change,
        String text) {
    /** A change that the flights show to have ended within this many days of another's onset was ended by that. */
    private static final int NEAR_DAYS = 3;

    /** Whose change it is. */
    public enum Kind {
        FLEET,
        ROUTE,
        VARIANTS
    }

    /** The active ones and those that ended lately. A change that undoes half or more of the last one of its kind ends it. */
    public static List<Notice> of(List<SharedChange> oldestFirst, double smallest, Subfleet subfleet, LocalDate date) {
        Map<SharedChange, LocalDate> ends = new LinkedHashMap<>();
        for (SharedChange change : oldestFirst) {
            SharedChange undone = ends.keySet().stream()
                    .filter(earlier -> Objects.equals(earlier.route(), change.route())
                            && (earlier.likeness() == change.likeness() || !earlier.decided() || !change.decided())
                            && Objects.requireNonNull(ends.get(earlier))
                                    .isAfter(change.onset().minusDays(NEAR_DAYS)))
                    .filter(earlier -> -change.size().value() / earlier.size().value() > 0.5)
                    .reduce((older, newer) -> newer)
                    .orElse(null);
            if (undone != null) {
                ends.put(undone, change.onset());
            }
            if (undone == null || -change.size().value() / undone.size().value() > 2) {
                ends.put(change, Objects.requireNonNullElse(change.ended(), LocalDate.MAX));
            }
        }
        return ends.entrySet().stream()
                .filter(end -> Math.abs(end.getKey().size().value()) >= smallest
                        && ChronoUnit.DAYS.between(end.getValue(), date) <= Findings.SHOWN_DAYS)
                .map(end -> of(end.getKey(), end.getValue().isAfter(date) ? null : end.getValue(), subfleet))
                .sorted(Comparator.comparing(Notice::kind))
                .toList();
    }

    /** {@code tails} are the smaller group, which first flew on {@code onset}. */
    public static Notice of(Sisters.Variants split, List<String> tails, LocalDate onset, Subfleet subfleet) {
        String how = split.part() == FaultMode.Kind.ENGINE
                ? "their engines' fuel flow for the power that is set"
                : split.part() == FaultMode.Kind.AIRFRAME ? "drag" : "fuel";
        return new Notice(
                subfleet.designator(),
                subfleet.variant(),
                Kind.VARIANTS,
                onset,
                null,
                Estimate.of(split.fuel()),
                String.format(
                        Locale.ROOT,
                        "These tails differ from the rest by %+.0f %% in %s: %s. If their engines or wing tips are of another kind, give them a variant in fleet.csv.",
                        Estimate.percent(split.gap()),
                        how,
                        String.join(", ", tails)));
    }

    private static Notice of(SharedChange change, @Nullable LocalDate ended, Subfleet subfleet) {
        RouteEnds route = change.route();
        Estimate size = Estimate.of(change.size());
        String who = route == null
                ? "The whole fleet"
                : "Every tail on the route between " + place(route.first()) + " and " + place(route.last());
        String text = String.format(
                Locale.ROOT,
                "%s %s %.1f %% %s fuel %s %s.%s %s",
                who,
                ended == null ? "has burnt" : "burnt",
                Math.abs(size.pct()),
                size.pct() > 0 ? "more" : "less",
                change.drift() ? "after a drift from about" : ended == null ? "since" : "from",
                change.onset() + (ended == null ? "" : " to " + ended),
                change.decided() ? likeness(change.likeness()) : "",
                (route == null ? "The factors follow it." : "The factors leave it out.")
                        + (ended == null ? advice(change) : ""));
        return new Notice(
                subfleet.designator(),
                subfleet.variant(),
                route == null ? Kind.FLEET : Kind.ROUTE,
                change.onset(),
                ended,
                size,
                text);
    }

    private static String advice(SharedChange change) {
        return change.decided() && change.likeness() == FaultMode.Kind.AIRFRAME
                ? " Look for what all the tails share: a procedure, a cleaning programme or a recorder's map."
                : " No single tail is at fault.";
    }

    private static String likeness(FaultMode.Kind likeliest) {
        return switch (likeliest) {
            case WEIGHT -> " It looks like weight that the load sheets have wrong, such as holiday baggage.";
            case ENGINE -> " It lies in the engines' fuel flow: the fuel's heating value, or wear.";
            default -> " It looks like drag.";
        };
    }

    private static String place(RouteEnds.Position position) {
        return String.format(
                Locale.ROOT,
                "%.1f°%s %.1f°%s",
                Math.abs(position.latitude()) / Units.DEGREE,
                position.latitude() < 0 ? "S" : "N",
                Math.abs(position.longitude()) / Units.DEGREE,
                position.longitude() < 0 ? "W" : "E");
    }
}
