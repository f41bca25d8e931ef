package dev.dragwatch.trend.noise;

/** Values in order of time, each weighted by the inverse of its variance. */
public interface Weighted {
    int size();

    double value(int index);

    double weight(int index);
}
