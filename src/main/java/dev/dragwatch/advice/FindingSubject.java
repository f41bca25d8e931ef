package dev.dragwatch.advice;

import dev.dragwatch.advice.Checklist.Topic;
import dev.dragwatch.advice.Recommendation.Cause;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.trend.cause.FaultMode;
import dev.dragwatch.trend.change.ChangePattern;
import org.jspecify.annotations.Nullable;

/** What a finding is about. A tail has at most one active finding on each. */
enum FindingSubject {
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

    static FindingSubject of(FaultMode mode) {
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

    /** Whether this kind of work could mend it. New air-data probes or flow meters can mend an apparent rise in fuel. */
    boolean isAddressedBy(MaintenanceEvent.Kind work) {
        return switch (work) {
            case AIRFRAME_REPAIR, MODIFICATION -> this == AIRFRAME || this == UNDETERMINED || this == ENGINE_BALANCE;
            case REPAINT, WASH -> this == AIRFRAME || this == UNDETERMINED;
            case ENGINE_WASH -> this == ENGINE || this == UNDETERMINED;
            case ENGINE_CHANGE -> cause == Cause.ENGINE || this == UNDETERMINED;
            case SENSOR_CHANGE -> true;
            case NO_FAULT_FOUND -> false;
        };
    }
}
