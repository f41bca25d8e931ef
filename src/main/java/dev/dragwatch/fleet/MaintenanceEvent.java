package dev.dragwatch.fleet;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A row of maintenance-events.csv, or an engine change that engines.csv implies.
 *
 * @param tail as fleet.csv spells it; blank for what happens to an engine that is on no wing of the subfleet
 * @param time when the work ended; for a date alone, the last second of that day in UTC
 * @param engine the engine's position from 1, or 0 where none is named
 * @param serial of the engine that is installed or repaired, as engines.csv spells it; blank where it is not known
 * @param trial the name of the trial that the work is part of, or blank
 * @param until the day on which a deferred finding comes back
 */
public record MaintenanceEvent(
        String tail,
        Instant time,
        Kind kind,
        int engine,
        String note,
        String serial,
        String trial,
        @Nullable LocalDate until) {
    MaintenanceEvent noting(String more) {
        return new MaintenanceEvent(tail, time, kind, engine, (note + " (" + more + ")").strip(), serial, trial, until);
    }

    /** Work on no particular serial, and in no trial. */
    public MaintenanceEvent(String tail, Instant time, Kind kind, int engine, String note) {
        this(tail, time, kind, engine, note, "", "", null);
    }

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
        NO_FAULT_FOUND,
        DEFERRED;

        /** Whether it is a planner's word on a finding, and changes nothing on the aircraft. */
        public boolean isDecision() {
            return this == NO_FAULT_FOUND || this == DEFERRED;
        }

        public boolean isOnEngines() {
            return this == ENGINE_WASH || this == ENGINE_REPAIR || this == ENGINE_CHANGE;
        }

        /** A new sensor changes what is read, and not what is burnt. */
        public boolean isJob() {
            return !isDecision() && this != SENSOR_CHANGE;
        }

        public boolean isCleaning() {
            return this == WASH || this == ENGINE_WASH || this == REPAINT;
        }
    }

    public LocalDate date() {
        return LocalDate.ofInstant(time, ZoneOffset.UTC);
    }

    public boolean isOffWing() {
        return tail.isEmpty();
    }

    /** The same, on another wing or on none. */
    public MaintenanceEvent on(String otherTail, int position, String otherSerial) {
        return new MaintenanceEvent(otherTail, time, kind, position, note, otherSerial, trial, until);
    }

    public boolean namesAFinding() {
        return ID.matcher(note).find();
    }

    /** Whether the note has the id of a recommendation of this cause. */
    public boolean names(String cause) {
        return namesAFinding() && concerns(cause);
    }

    /** False where the note has the ids of recommendations, and none of them is of this cause. */
    public boolean concerns(String cause) {
        List<String> named = ID.matcher(note).results().map(id -> id.group(1)).toList();
        return named.isEmpty() || named.stream().anyMatch(cause::equalsIgnoreCase);
    }
}
