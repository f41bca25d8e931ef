package dev.dragwatch.estimation;

/** How a file ended. */
public enum FlightStatus {
    ACCEPTED,
    FLAGGED,
    NO_CRUISE,
    DUPLICATE,
    REJECTED
}
