package dev.dragwatch.performance.model;

import dev.dragwatch.cruise.Wind;
import dev.dragwatch.performance.filter.Codec;
import java.time.Duration;
import java.time.Instant;

/** Pairs a tail's flights to check its airspeed. Each is part of one pair at the most, so that their errors are independent. */
public final class WindTriangles {
    /** Two flights that begin within this time are taken to meet the same wind. */
    private static final Duration SAME_WIND = Duration.ofHours(12);

    /** That of the last flight, unless it has been paired. */
    private Wind wind = Wind.UNKNOWN;

    private long second;

    /** NaN if the flight makes no pair with the one before. */
    public double airspeedError(Instant start, Wind now) {
        double error = start.getEpochSecond() - second <= SAME_WIND.toSeconds() ? now.airspeedError(wind) : Double.NaN;
        wind = Double.isNaN(error) ? now : Wind.UNKNOWN;
        second = start.getEpochSecond();
        return error;
    }

    public void record(Codec codec) {
        wind = new Wind(codec.number(wind.tailwind()), codec.number(wind.crosswind()), codec.number(wind.heading()));
        second = codec.whole(second);
    }
}
