package dev.dragwatch.trend;

import java.util.List;

/** The regressions that take a flight's conditions out of its results. */
enum Curve {
    /** Fuel flow over the book's, on lift coefficient, Mach, pressure and temperature. */
    FUEL(Channel.Kind.FUEL, 1.5),
    /** Corrected fuel flow, on corrected fan speed, Mach, pressure and temperature. */
    N1(Channel.Kind.ENGINE, 5),
    /** The same on pressure ratio. */
    EPR(Channel.Kind.ENGINE, 5),
    /** A vane reads a local angle, whose offset from the body's varies with lift. */
    VANE(Channel.Kind.VANE_OFFSET, 3);

    static final List<Curve> ALL = List.of(values());

    final double usualScatter;

    /** How many times that scatter one unit of a condition is expected to move the result. */
    final double usualSlope;

    Curve(Channel.Kind kind, double usualSlope) {
        this.usualScatter = kind.usualScatter;
        this.usualSlope = usualSlope;
    }

    static Curve of(PowerGauge gauge) {
        return gauge == PowerGauge.EPR ? EPR : N1;
    }
}
