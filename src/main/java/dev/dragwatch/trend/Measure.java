package dev.dragwatch.trend;

import java.io.Serializable;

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
}
