package dev.dragwatch.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.dragwatch.aero.Units;
import dev.dragwatch.cruise.CruiseFinder;
import dev.dragwatch.cruise.CruiseLimits;
import dev.dragwatch.estimation.FlightResult;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Flights that are not normal cruise, or whose navigation or weight misleads. */
class UnusualFlightsTest {
    private static final int TRIALS = Integer.getInteger("dragwatch.trials", 8);
    private static final long SEED = Long.getLong("dragwatch.seed", 1);

    private static FlightResult clean;

    @TempDir
    static Path folder;

    @BeforeAll
    static void readTheCleanFlight() {
        clean = result(new TestFlight());
    }

    /** What is recorded, from the true speed, that at the start, the share of the time gone, and a size in knots. */
    interface Spoof {
        double at(double speed, double first, double share, double size);
    }

    static Stream<Arguments> aFalseGroundSpeedNeverCounts() {
        return Stream.of(
                arguments("held", (Spoof) (speed, first, share, size) -> first),
                arguments("circling", (Spoof) (speed, first, share, size) -> 60 + Math.sin(50 * share)),
                arguments("offset", (Spoof) (speed, first, share, size) -> speed + size),
                arguments("pulled off", (Spoof) (speed, first, share, size) -> speed + size * share),
                arguments("pulled off and eased back", (Spoof)
                        (speed, first, share, size) -> speed + size * (1 - Math.abs(2 * share - 1))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void aFalseGroundSpeedNeverCounts(String kind, Spoof spoof) {
        SplittableRandom random = new SplittableRandom(SEED + kind.hashCode());
        SoftAssertions trials = new SoftAssertions();
        for (int trial = 0; trial < TRIALS; trial++) {
            int from = random.nextInt(700, 1800);
            int length = random.nextInt(120, Math.min(1200, 2300 - from));
            double size = random.nextDouble(10, 80) * (random.nextBoolean() ? 1 : -1);
            double first = new TestFlight().channel("GS").values()[from];
            FlightResult result = result(new TestFlight()
                    .change(
                            "GS",
                            (t, x) -> t >= from && t < from + length
                                    ? spoof.at(x, first, (t - from) / length, size)
                                    : x));
            String what = String.format(Locale.ROOT, "%s from %d for %d s by %.0f kt", kind, from, length, size);
            if (result.cruise() == null) {
                trials.assertThat(result.reason()).as(what).contains("ground speed");
            } else {
                trials.assertThat(100 * result.cruise().fuelDeviation())
                        .as(what)
                        .isCloseTo(100 * clean.cruise().fuelDeviation(), within(SensorFaultsTest.TOLERANCE_PCT));
            }
        }
        trials.assertAll();
    }

    /** The pitch stands still for minutes, in the climb too, and crosses a step as the fuel burns. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.04, 0.08, 0.12, 0.16})
    void aCoarsePitchAndADriftingAccelerometerAreNeitherFrozenNorSpoofing(double offset) {
        double[] pitch = new TestFlight().channel("PITCH").values();
        IntToDoubleFunction steady =
                t -> StatUtils.mean(pitch, 4 * Math.max(0, Math.min(TestFlight.SECONDS - 30, t - 15)), 120);
        FlightResult result = result(new TestFlight()
                .with("PITCH", "deg", t -> 0.176 * Math.rint((steady.applyAsDouble(t) + offset) / 0.176))
                .change("LONG", (t, x) -> x + 2e-7 * t));
        assertThat(result.notes()).noneMatch(note -> note.matches("(?is).*(spoof|frozen).*"));
        assertThat(result.cruise().seconds())
                .isGreaterThanOrEqualTo(clean.cruise().seconds() * 9 / 10);
    }

    @Test
    void theWindShowsAnErrorOfTheAirspeed() {
        FlightResult slow = result(new TestFlight().change("GS", (t, x) -> x + 4));
        // 4 kt is 2.06 m/s. The flight turns between its segments, so up to an eighth of that lies across their mean
        // heading.
        assertThat(slow.cruise().witnesses().wind().tailwind()
                        - clean.cruise().witnesses().wind().tailwind())
                .isBetween(1.8, 2.1);
    }

    static Stream<Arguments> theResultAndTheCruiseStay() {
        double[] weight = Readings.read(new TestFlight().hdf5(folder)).flight().get(Signal.GROSS_MASS);
        IntToDoubleFunction pounds = i -> weight[i] / Units.POUND;
        return Stream.of(
                arguments(
                        "a weight corrected in cruise",
                        new TestFlight().change("GW", (t, x) -> t < 1500 ? x - 11_000 : x)),
                arguments(
                        "a small correction",
                        new TestFlight().with("GW", "lb", i -> pounds.applyAsDouble(i) + (i < 1700 ? 1000 : 0))),
                arguments(
                        "a correction in the descent",
                        new TestFlight().change("GW", (t, x) -> t < 2100 ? x + 6000 : x)),
                arguments(
                        "a weight that flickers",
                        new TestFlight().with("GW", "lb", i -> pounds.applyAsDouble(i) + 20 * Math.abs(i % 4 - 2))),
                arguments(
                        "sloshing fuel",
                        new TestFlight().with("GW", "lb", i -> pounds.applyAsDouble(i) + 250 * Math.sin(i / 4 * 1.3))),
                arguments(
                        "a magnetic heading near the pole",
                        new TestFlight().change("HEADING", (t, x) -> (x + 360 + 25 * Math.sin(t / 60)) % 360)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void theResultAndTheCruiseStay(String kind, TestFlight flight) {
        FlightResult result = result(flight);

        assertThat(result.reason()).isEmpty();
        assertThat(100 * result.cruise().fuelDeviation())
                .isCloseTo(100 * clean.cruise().fuelDeviation(), within(SensorFaultsTest.TOLERANCE_PCT));
        assertThat(result.cruise().seconds()).isGreaterThan(clean.cruise().seconds() * 98 / 100);
    }

    static Stream<Arguments> theReasonIsTheTrueOne() {
        Supplier<TestFlight> oneEngine = () -> new TestFlight()
                .change("FF1", (t, x) -> t > 400 ? 2 * x : x)
                .change("FF2", (t, x) -> t > 400 ? 0 : x)
                .change("N1_2", (t, x) -> t > 400 ? x / 4 : x);
        return Stream.of(
                arguments("An engine was shut down", oneEngine.get()),
                arguments("An engine was shut down", oneEngine.get().without("N1_.")),
                arguments("An engine was shut down", oneEngine.get().cut(".*", 960, 1856)),
                arguments(
                        "FF2 is frozen",
                        new TestFlight()
                                .change("FF2", (t, x) -> t > 400 ? 0 : x)
                                .without("N1_.")),
                arguments("gear down (GEAR_DOWN)", new TestFlight().with("GEAR_DOWN", "", i -> 1)),
                arguments("litres labelled kilograms", new TestFlight().change("FF.", (t, x) -> x / 0.81)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void theReasonIsTheTrueOne(String reason, TestFlight flight) {
        assertThat(result(flight).reason()).contains(reason);
    }

    @Test
    void aMeterThatIsATenthOutIsLeftToTheSensorFindings() {
        assertThat(result(new TestFlight().change("FF.", (t, x) -> 1.1 * x)).reason())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"20000, 0.5, 1", "31000, 0.62, 1", "29000, 0.76, 2"})
    void aHoldFarBelowTheCruiseIsNotCruiseAndAStepClimbIs(double feet, double mach, int segments) {
        Map<Signal, double[]> signals = new EnumMap<>(Signal.class);
        Signal.ESSENTIAL.forEach(signal -> signals.put(signal, SignalMath.of(1200, i -> 1)));
        signals.put(Signal.PRESSURE_ALTITUDE, SignalMath.of(1200, i -> (i < 600 ? 37_000 : feet) * Units.FOOT));
        signals.put(Signal.MACH, SignalMath.of(1200, i -> i < 600 ? 0.78 : mach));

        assertThat(CruiseFinder.find(new Flight(1200, signals), CruiseLimits.DEFAULTS)
                        .segments())
                .hasSize(segments);
    }

    private static FlightResult result(TestFlight flight) {
        return Readings.result(Readings.read(flight.hdf5(folder)));
    }
}
