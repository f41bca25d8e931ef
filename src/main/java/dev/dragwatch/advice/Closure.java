package dev.dragwatch.advice;

/** Why a recommendation was closed without being verified. */
public enum Closure {
    NO_FAULT_FOUND("Closed as no fault found. The fuel factor still follows the tail's level."),
    NO_LONGER_SEEN("Closed because the latest flights are back at the baseline."),
    CAUSE_REVISED(
            "Closed because later flights explain the change in another way. The fuel factor still follows the tail's level."),
    ENGINE_MOVED(
            "Closed because the engine has left this wing. It was not mended: its finding opens again on the next tail of this type."),
    TAIL_RETIRED("Closed because the tail has left the fleet."),
    SETTINGS_CHANGED("Withdrawn: the flights do not show it under the present settings and version."),
    EVENTS_EDITED(
            "Withdrawn: the flights do not show it with the maintenance events, engines and known items as they now stand."),
    LATE_FLIGHTS("Withdrawn: the flights do not show it, now that late or corrected ones are counted.");

    public final String sentence;

    Closure(String sentence) {
        this.sentence = sentence;
    }

    /** Whether it says nothing of the fault's end, so that the same recommendation may open again. */
    boolean isWithdrawal() {
        return this != NO_FAULT_FOUND && this != NO_LONGER_SEEN && this != ENGINE_MOVED && this != CAUSE_REVISED;
    }
}
