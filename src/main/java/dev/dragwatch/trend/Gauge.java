package dev.dragwatch.trend;

/** What tells how hard an engine works, apart from its fuel flow. */
public enum Gauge {
    NONE,
    N1,
    EPR
}
