package dev.dragwatch.performance.filter;

/** A value and its standard error. */
public record Measure(double value, double error) {
    public static final Measure ZERO = new Measure(0, 0);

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

    public Measure record(Codec codec) {
        return new Measure(codec.number(value), codec.number(error));
    }
}
