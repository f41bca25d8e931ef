package dev.dragwatch.advice;

import dev.dragwatch.advice.Checklist.Topic;
import dev.dragwatch.advice.Recommendation.Cause;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.trend.Channel;
import dev.dragwatch.trend.change.ChangePattern;

/** What a finding is about. A tail has at most one active finding on each. */
public enum FindingSubject {
    AIRFRAME(Cause.AIRFRAME),
    ENGINE(Cause.ENGINE),
    UNDETERMINED(Cause.UNDETERMINED),
    ACCELEROMETER(Cause.SENSOR),
    VANES(Cause.SENSOR),
    FUEL_METER(Cause.SENSOR);

    final Cause cause;

    FindingSubject(Cause cause) {
        this.cause = cause;
    }

    static FindingSubject of(Channel channel) {
        return switch (channel.kind()) {
            case FUEL -> UNDETERMINED;
            case AIRFRAME -> AIRFRAME;
            case ENGINE -> ENGINE;
            case LONGITUDINAL_OFFSET, NORMAL_OFFSET -> ACCELEROMETER;
            case VANE_OFFSET, VANE_SPLIT -> VANES;
            case FUEL_MISMATCH -> FUEL_METER;
        };
    }

    boolean isSensor() {
        return cause == Cause.SENSOR;
    }

    Topic topic(ChangePattern pattern) {
        return switch (this) {
            case AIRFRAME -> pattern == ChangePattern.STEP ? Topic.AIRFRAME_STEP : Topic.AIRFRAME_DRIFT;
            case ENGINE -> pattern == ChangePattern.STEP ? Topic.ENGINE_STEP : Topic.ENGINE_DRIFT;
            case UNDETERMINED -> Topic.UNDETERMINED;
            case ACCELEROMETER -> Topic.ACCELEROMETER;
            case VANES -> Topic.VANES;
            case FUEL_METER -> Topic.FUEL_METER;
        };
    }

    /** Whether this kind of work could mend it. New air-data probes or flow meters can mend an apparent rise in fuel. */
    boolean isAddressedBy(MaintenanceEvent.Kind work) {
        return switch (work) {
            case AIRFRAME_REPAIR, REPAINT, WASH, MODIFICATION -> this == AIRFRAME || this == UNDETERMINED;
            case ENGINE_WASH, ENGINE_CHANGE -> this == ENGINE || this == UNDETERMINED;
            case SENSOR_CHANGE -> true;
            case NO_FAULT_FOUND -> false;
        };
    }
}
