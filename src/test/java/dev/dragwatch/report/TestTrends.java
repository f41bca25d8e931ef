package dev.dragwatch.report;

import dev.dragwatch.advice.Trend;
import dev.dragwatch.performance.model.FaultMode;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The charts of a tail in {@link Nights}. */
final class TestTrends {
    private TestTrends() {}

    static List<Trend> of(double fuelPct, double step) {
        return List.of(
                trend(FaultMode.Kind.FUEL, 0, fuelPct, step),
                trend(FaultMode.Kind.AIRFRAME, 0, fuelPct, step),
                trend(FaultMode.Kind.ENGINE, 1, 0.21, 0),
                trend(FaultMode.Kind.ENGINE, 2, 0.03, 0),
                trend(FaultMode.Kind.VANE_SPLIT, 0, 0, 0));
    }

    private static Trend trend(FaultMode.Kind quantity, int engine, double level, double step) {
        Random random = new Random(quantity.ordinal() + engine);
        return new Trend(
                quantity,
                engine,
                level - step,
                1.6,
                IntStream.range(0, 88)
                        .mapToObj(i -> {
                            double fitted = i < 66 ? level - step : level;
                            return new Trend.Point(
                                    Nights.DATE
                                            .minusDays(43)
                                            .atStartOfDay(ZoneOffset.UTC)
                                            .plusHours(12L * i)
                                            .toInstant(),
                                    i == 20 ? 30 : fitted + 0.8 * random.nextGaussian(),
                                    fitted,
                                    i == 20);
                        })
                        .toList());
    }
}
