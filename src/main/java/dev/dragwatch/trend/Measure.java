package dev.dragwatch.trend;

import java.io.Serializable;
import java.util.List;

/** A value and its standard error. */
public record Measure(double value, double error) implements Serializable {
    /** How many standard errors the value is above zero. */
    public double z() {
        return value / error;
    }

    /** The value moved by a number of standard errors. */
    public double bound(double errors) {
        return value + errors * error;
    }

    public Measure times(double factor) {
        return new Measure(value * factor, error * Math.abs(factor));
    }

    /** Plus one whose error is independent. */
    public Measure plus(Measure other) {
        return new Measure(value + other.value, StrictMath.hypot(error, other.error));
    }

    /** The share of some of an aircraft's engines in its fuel. Their errors are common: the fuel and the bleed. */
    public static Measure ofEngines(List<Measure> each, int engines) {
        return new Measure(
                        each.stream().mapToDouble(Measure::value).sum(),
                        each.stream().mapToDouble(Measure::error).sum())
                .times(1.0 / engines);
    }
}
