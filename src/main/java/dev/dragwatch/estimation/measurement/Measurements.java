package dev.dragwatch.estimation.measurement;

import dev.dragwatch.aero.AircraftType;
import dev.dragwatch.cruise.RouteEnds;
import dev.dragwatch.phases.ClimbSummary;
import dev.dragwatch.phases.IdleSummary;
import dev.dragwatch.phases.Measurement;
import dev.dragwatch.phases.Phase;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that one flight measures. It has at most one for each phase. */
public record Measurements(List<Measurement> all) {

    public static final Measurements NONE = new Measurements(List.of());

    public Measurements {
        all = all.stream().sorted(Comparator.comparing(Measurement::phase)).toList();
    }

    /** Without those that are null. */
    public static Measurements of(@Nullable Measurement... some) {
        return new Measurements(Arrays.stream(some).flatMap(Stream::ofNullable).toList());
    }

    public @Nullable CruiseSummary cruise() {
        return find(Phase.CRUISE, CruiseSummary.class);
    }

    public @Nullable ClimbSummary climb() {
        return find(Phase.CLIMB, ClimbSummary.class);
    }

    /** In taxi or in descent. */
    public @Nullable IdleSummary idle(Phase phase) {
        return find(phase, IdleSummary.class);
    }

    /** Whether the flight counts towards its tail's level. */
    public boolean hasCruiseOrClimb() {
        return cruise() != null || climb() != null;
    }

    public @Nullable RouteEnds route() {
        CruiseSummary cruise = cruise();
        ClimbSummary climb = climb();
        return cruise != null ? cruise.witnesses().route() : climb == null ? null : climb.route();
    }

    /** With this one in place of its phase's. */
    public Measurements with(Measurement other) {
        return new Measurements(Stream.concat(
                        all.stream().filter(each -> each.phase() != other.phase()), Stream.of(other))
                .toList());
    }

    /** The same flight, had its recorded mass been this much more. */
    public Measurements heavierBy(double extraMass, AircraftType type) {
        return new Measurements(
                all.stream().map(each -> each.heavierBy(extraMass, type)).toList());
    }

    private <T extends Measurement> @Nullable T find(Phase phase, Class<T> kind) {
        for (Measurement each : all) {
            if (each.phase() == phase) {
                return kind.cast(each);
            }
        }
        return null;
    }
}
