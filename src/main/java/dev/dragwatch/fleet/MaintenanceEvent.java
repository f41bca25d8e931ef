package dev.dragwatch.fleet;

import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;

/**
 * A row of maintenance-events.csv.
 *
 * @param tail as fleet.csv spells it
 * @param time when the work ended; for a date alone, the last second of that day in UTC
 * @param engine the engine's position from 1, or 0 where none is named
 */
public record MaintenanceEvent(String tail, Instant time, Kind kind, int engine, String note) implements Serializable {
    /** What was done. */
    public enum Kind {
        AIRFRAME_REPAIR,
        REPAINT,
        WASH,
        MODIFICATION,
        ENGINE_WASH,
        ENGINE_CHANGE,
        SENSOR_CHANGE,
        NO_FAULT_FOUND
    }

    public LocalDate date() {
        return LocalDate.ofInstant(time, ZoneOffset.UTC);
    }
}
