package dev.dragwatch.performance.model;

import dev.dragwatch.estimation.measurement.EngineSummary;
import dev.dragwatch.performance.filter.Codec;
import java.util.List;

/** The gauge that a tail's engines are measured against. An engine's offsets belong to one gauge, so they are learnt anew when that changes. */
public final class GaugeInUse {
    /** A tail changes its gauge after this many flights in a row that lack it. */
    private static final int FLIGHTS_WITHOUT = 10;

    private PowerGauge present = PowerGauge.NONE;
    /** The last gauge that it had. */
    private PowerGauge offsetsOf = PowerGauge.NONE;

    private int flightsWithout;

    public PowerGauge present() {
        return present;
    }

    /** Gives the gauge for a flight, and runs {@code newOffsets} if that is another than the offsets belong to. */
    public PowerGauge next(List<EngineSummary> engines, int count, Runnable newOffsets) {
        flightsWithout = present.isIn(engines, count) ? 0 : flightsWithout + 1;
        if (present == PowerGauge.NONE || flightsWithout >= FLIGHTS_WITHOUT) {
            present = PowerGauge.of(engines, count);
            flightsWithout = 0;
            if (present != PowerGauge.NONE && offsetsOf != PowerGauge.NONE && present != offsetsOf) {
                newOffsets.run();
            }
            offsetsOf = present == PowerGauge.NONE ? offsetsOf : present;
        }
        return flightsWithout == 0 ? present : PowerGauge.NONE;
    }

    /** An engine has come whose offsets belong to this gauge. */
    public void adopt(PowerGauge gauge) {
        offsetsOf = gauge;
    }

    public void record(Codec codec) {
        present = codec.constant(present);
        offsetsOf = codec.constant(offsetsOf);
        flightsWithout = codec.count(flightsWithout);
    }
}
