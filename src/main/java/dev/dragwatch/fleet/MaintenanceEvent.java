package dev.dragwatch.fleet;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A row of maintenance-events.csv.
 *
 * @param tail as fleet.csv spells it
 * @param time when the work ended; for a date alone, the last second of that day in UTC
 * @param engine the engine's position from 1, or 0 where none is named
 */
public record MaintenanceEvent(String tail, Instant time, Kind kind, int engine, String note) {
    /** The end of a recommendation's id, which the hangar sheet puts in the note. */
    static final String ID_END = "-(airframe|engine|sensor|undetermined)-\\d+";

    private static final Pattern ID = Pattern.compile("(?i)\\S" + ID_END);

    /** What was done. */
    public enum Kind {
        AIRFRAME_REPAIR,
        REPAINT,
        WASH,
        MODIFICATION,
        ENGINE_WASH,
        ENGINE_REPAIR,
        ENGINE_CHANGE,
        SENSOR_CHANGE,
        NO_FAULT_FOUND;

        public boolean isOnEngines() {
            return this == ENGINE_WASH || this == ENGINE_REPAIR || this == ENGINE_CHANGE;
        }

        /** A new sensor changes what is read, and not what is burnt. */
        public boolean isJob() {
            return this != NO_FAULT_FOUND && this != SENSOR_CHANGE;
        }

        public boolean isCleaning() {
            return this == WASH || this == ENGINE_WASH || this == REPAINT;
        }
    }

    public LocalDate date() {
        return LocalDate.ofInstant(time, ZoneOffset.UTC);
    }

    /** Whether the note has the id of a recommendation of this cause. */
    public boolean names(String cause) {
        return ID.matcher(note).find() && concerns(cause);
    }

    /** False where the note has the ids of recommendations, and none of them is of this cause. */
    public boolean concerns(String cause) {
        List<String> named = ID.matcher(note).results().map(id -> id.group(1)).toList();
        return named.isEmpty() || named.stream().anyMatch(cause::equalsIgnoreCase);
    }
}
