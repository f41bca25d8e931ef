package dev.dragwatch.performance.model;

/** How a change came. */
public enum ChangePattern {
    STEP,
    DRIFT
}
