package dev.dragwatch.recording;

import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.estimation.FlightResult;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What was never measured, anywhere and for any time, leaves the result as it was or keeps the flight out in its own name. */
class BadValuesTest {
    private static final int TRIALS = Integer.getInteger("dragwatch.trials", 3);
    private static final long SEED = Long.getLong("dragwatch.seed", 1);

    /** A 12-bit word's range, in the units of the test flight's channels. */
    private static final Map<String, Double> RANGES = Map.of(
            "ALT_STD|GW",
            262_144.0,
            "MACH|LONG|EPR.",
            1.024,
            "FF.",
            16_384.0,
            "TAS|CAS|GS|TAT|EGT.",
            1024.0,
            "N1_.|WIN_SPD",
            128.0,
            "VRTG",
            8.0);

    @TempDir
    static Path folder;

    enum Kind {
        ZEROS((t, range) -> 0),
        SIGNED_ONES((t, range) -> -range / 2048),
        UNSIGNED_ONES((t, range) -> range * 4095 / 4096),
        SIGNED_PATTERN((t, range) -> (int) t % 2 == 0 ? 0 : -range / 4096),
        UNSIGNED_PATTERN((t, range) -> (int) t % 8 < 4 ? 0 : range * 4095 / 4096),
        MASKED((t, range) -> Double.NaN);

        final TestFlight.Change value;

        Kind(TestFlight.Change value) {
            this.value = value;
        }
    }

    static Stream<String> channels() {
        return new TestFlight().names().stream();
    }

    @ParameterizedTest
    @MethodSource("channels")
    void inAnyChannel(String channel) {
        double clean = Readings.deviationPct(Readings.read(new TestFlight().hdf5(folder)));
        double range = RANGES.entrySet().stream()
                .filter(entry -> channel.matches(entry.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .findFirst()
                .orElse(360);
        SplittableRandom random = new SplittableRandom(SEED + channel.hashCode());
        SoftAssertions trials = new SoftAssertions();
        for (Kind kind : Kind.values()) {
            for (int trial = 0; trial < TRIALS; trial++) {
                double from = random.nextDouble(0, 2000);
                double length =
                        trial % 3 == 0 ? Math.exp(random.nextDouble(Math.log(1200))) : random.nextDouble(1, 1200);
                double bad = trial % 3 == 2 ? random.nextDouble(1, 2) : 7;
                FlightResult result = Readings.result(Readings.read(new TestFlight()
                        .change(
                                channel,
                                (t, x) -> t >= from && t < from + length && t % 6.5 < bad ? kind.value.at(t, range) : x)
                        .hdf5(folder)));
                String what = String.format(
                        Locale.ROOT, "%s %s from %.0f for %.0f s, %.1f s in 6.5", channel, kind, from, length, bad);
                if (result.cruise() == null) {
                    trials.assertThat(result.reason()).as(what).contains(channel);
                } else {
                    trials.assertThat(100 * result.cruise().fuelDeviation())
                            .as(what)
                            .isCloseTo(clean, within(SensorFaultsTest.TOLERANCE_PCT));
                }
            }
        }
        trials.assertAll();
    }
}
