package dev.dragwatch.trend.change;

/** How a change came. */
public enum ChangePattern {
    STEP,
    DRIFT
}
