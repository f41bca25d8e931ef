package dev.dragwatch.advice;

import dev.dragwatch.advice.Checklist.Topic;
import dev.dragwatch.advice.Recommendation.Cause;
import dev.dragwatch.fleet.MaintenanceEvent;
import dev.dragwatch.performance.model.ChangePattern;
import dev.dragwatch.performance.model.FaultMode;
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
    PITCH(Cause.SENSOR),
    TORQUE_METER(Cause.SENSOR);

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
            case AIRSPEED, STATIC_PRESSURE -> AIRSPEED;
            case TEMPERATURE -> TEMPERATURE;
            case PITCH -> PITCH;
            case TORQUE_METER -> TORQUE_METER;
        };
    }

    /** As it is named among other causes. */
    String title() {
        return switch (this) {
            case AIRFRAME -> "drag";
            case ENGINE -> "an engine";
            case ENGINE_BALANCE -> "engines that trade flow";
            case UNDETERMINED -> "something else";
            case ACCELEROMETER -> "an accelerometer";
            case VANES -> "a vane";
            case FUEL_METER -> "a flow meter";
            case WEIGHT -> "unlisted weight";
            case AIRSPEED -> "an airspeed error";
            case TEMPERATURE -> "a temperature error";
            case PITCH -> "a pitch error";
            case TORQUE_METER -> "a torque meter";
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

    /** A size in cruise, as a share of the fuel of all phases. {@code perDrag} is {@link Utilisation#perDrag}. */
    double onAllPhases(double size, double perDrag) {
        return this == AIRFRAME ? size * perDrag : size;
    }
}
