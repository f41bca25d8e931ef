package dev.dragwatch.trend;

/** What tells how hard an engine works, apart from its fuel flow. */
public enum PowerGauge {
    NONE,
    N1,
    EPR
}
