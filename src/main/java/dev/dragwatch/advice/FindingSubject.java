package dev.dragwatch.advice;

import dev.dragwatch.advice.Checklist.Topic;
import dev.dragwatch.advice.Recommendation.Cause;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.trend.cause.FaultMode;
import dev.dragwatch.trend.change.ChangePattern;
import org.jspecify.annotations.Nullable;

/** What a finding is about. A tail has at most one active finding on each. */
public enum FindingSubject {
    AIRFRAME(Cause.AIRFRAME),
    ENGINE(Cause.ENGINE),
    ENGINE_BALANCE(Cause.ENGINE),
    UNDETERMINED(Cause.UNDETERMINED),
    ACCELEROMETER(Cause.SENSOR),
    VANES(Cause.SENSOR),
    FUEL_METER(Cause.SENSOR),
    WEIGHT(Cause.SENSOR),
    AIRSPEED(Cause.SENSOR),
    TEMPERATURE(Cause.SENSOR),
    PITCH(Cause.SENSOR);

    final Cause cause;

    FindingSubject(Cause cause) {
        this.cause = cause;
    }

    public static FindingSubject of(FaultMode mode) {
        return switch (mode.kind()) {
            case FUEL -> UNDETERMINED;
            case AIRFRAME -> AIRFRAME;
            case ENGINE -> ENGINE;
            case ENGINE_BALANCE -> ENGINE_BALANCE;
            case LONGITUDINAL_OFFSET, NORMAL_OFFSET -> ACCELEROMETER;
            case VANE_OFFSET, VANE_SPLIT -> VANES;
            case FLOW_METER, FUEL_MISMATCH -> FUEL_METER;
            case WEIGHT -> WEIGHT;
            case AIRSPEED -> AIRSPEED;
            case TEMPERATURE -> TEMPERATURE;
            case PITCH -> PITCH;
            case STABILISER, EXHAUST_PROBE, SISTERS_AIR ->
                throw new IllegalArgumentException(mode + " is never raised");
        };
    }

    boolean isSensor() {
        return cause == Cause.SENSOR;
    }

    /** Whether it moves the fuel that is put down to the airframe. */
    boolean looksLikeDrag() {
        return this == AIRFRAME || this == UNDETERMINED || this == WEIGHT || this == AIRSPEED || this == TEMPERATURE;
    }

    /** {@code pattern} is null for what was there from the first flight. */
    Topic topic(@Nullable ChangePattern pattern) {
        return switch (this) {
            case AIRFRAME ->
                pattern == null
                        ? Topic.AIRFRAME_FROM_FIRST_FLIGHT
                        : pattern == ChangePattern.STEP ? Topic.AIRFRAME_STEP : Topic.AIRFRAME_DRIFT;
            case ENGINE -> pattern == ChangePattern.STEP ? Topic.ENGINE_STEP : Topic.ENGINE_DRIFT;
            default -> Topic.valueOf(name());
        };
    }

    /**
     * Whether this kind of work could mend it. Dirt comes slowly, so cleaning mends no sudden drag, though an engine can foul in
     * a day. A flow meter can pass for an engine where exhaust temperature is not recorded.
     */
    boolean isAddressedBy(MaintenanceEvent.Kind work, @Nullable ChangePattern pattern) {
        boolean skin = this == AIRFRAME || this == UNDETERMINED;
        return switch (work) {
            case AIRFRAME_REPAIR, MODIFICATION -> skin || this == ENGINE_BALANCE;
            case WASH -> skin && pattern == ChangePattern.DRIFT;
            case REPAINT -> skin && pattern != ChangePattern.STEP;
            case ENGINE_WASH -> this == ENGINE || this == UNDETERMINED;
            case ENGINE_REPAIR, ENGINE_CHANGE -> cause == Cause.ENGINE || this == UNDETERMINED;
            case SENSOR_CHANGE -> this != AIRFRAME;
            case NO_FAULT_FOUND -> false;
        };
    }

    /** The work that most often mends it. */
    public MaintenanceEvent.Kind repair() {
        return switch (cause) {
            case AIRFRAME, UNDETERMINED -> MaintenanceEvent.Kind.AIRFRAME_REPAIR;
            case ENGINE -> MaintenanceEvent.Kind.ENGINE_REPAIR;
            case SENSOR -> MaintenanceEvent.Kind.SENSOR_CHANGE;
        };
    }

    boolean costsFuel() {
        return !isSensor() && this != ENGINE_BALANCE;
    }
}
