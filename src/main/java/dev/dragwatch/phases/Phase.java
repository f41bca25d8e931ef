package dev.dragwatch.phases;

/** A part of a flight. The take-off roll belongs to the climb, and the landing roll to the approach. */
public enum Phase {
    TAXI,
    CLIMB,
    CRUISE,
    DESCENT,
    HOLDING,
    APPROACH
}
