package dev.dragwatch.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.dragwatch.aero.Units;
import dev.dragwatch.estimation.FlightStatus;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A failing sensor or a wrong unit leaves the result as it was, or gets the file refused with its cause. */
class SensorFaultsTest {

    /** A tenth of the faults that are sought, and a third of one flight's scatter. */
    static final double TOLERANCE_PCT = 0.3;

    private static final String ALL = ".*";
    private static double clean;

    @TempDir
    static Path folder;

    @BeforeAll
    static void readTheCleanFlight() {
        Reading reading = Readings.read(new TestFlight().hdf5(folder));
        assertThat(reading.notes()).isEmpty();
        clean = Readings.deviationPct(reading);
    }

    static Stream<Arguments> mended() {
        return Stream.of(
                arguments(
                        "sentinels everywhere",
                        flight().change(ALL, (t, x) -> t % 17 == 5 ? -9999 : t % 23 == 7 ? 65_535 : x)),
                arguments("zeros for lost words", flight().change(ALL, (t, x) -> t % 11 == 5 ? 0 : x)),
                arguments("small spikes", flight().change("FF.|TAS|ALT_STD", (t, x) -> t % 19 == 5 ? 1.15 * x : x)),
                arguments("bursts", flight().change("FF.|HEADING", (t, x) -> t % 100 >= 92 ? 1.5 * x : x)),
                arguments("zero weight for minutes", flight().change("GW", (t, x) -> t > 1300 && t < 1700 ? 0 : x)),
                arguments("zero weight from the climb on", flight().change("GW", (t, x) -> t > 800 ? 0 : x)),
                arguments("a stuck bit", flight().change("TAT", (t, x) -> t > 1000 && t < 1300 ? x + 16 : x)),
                arguments("a meter that halves", flight().change("FF1", (t, x) -> t > 1500 && t < 1800 ? x / 2 : x)),
                arguments("neither roll nor heading", flight().without("ROLL|HEADING")),
                arguments("frozen weight", flight().freeze("GW", 1000, 1700)),
                arguments("flow frozen from the climb", flight().freeze("FF.", 750, 1150)),
                arguments("an accelerometer at zero", flight().change("LONG", (t, x) -> t > 1500 && t < 1800 ? 0 : x)),
                arguments("dead accelerometers and vanes", flight().change("LONG|VRTG|AOA.", (t, x) -> 0)),
                arguments("a dead Mach beside airspeed", flight().change("MACH", (t, x) -> Double.NaN)),
                arguments("dead roll", flight().change("ROLL", (t, x) -> 0)),
                arguments("no roll", flight().without("ROLL")),
                arguments("unequal lengths", flight().cut("FF1|TAT|GW", 0, 2240).cut("LONG", 0, 500)),
                arguments(
                        "kilograms",
                        flight().change("GW|FF.", (t, x) -> x * Units.POUND)
                                .label("GW", "KG")
                                .label("FF.", "kg per hour")),
                arguments(
                        "Fahrenheit",
                        flight().change("TAT", (t, x) -> 1.8 * x + 32).label("TAT", "deg F")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void mended(String fault, TestFlight flight) {
        assertThat(Readings.deviationPct(Readings.read(flight.hdf5(folder)))).isCloseTo(clean, within(TOLERANCE_PCT));
    }

    static Stream<Arguments> refused() {
        double[] flow = flight().channel("FF1").values();
        return Stream.of(
                arguments("kilograms but labelled pounds", flight().change("GW", (t, x) -> x * Units.POUND)),
                arguments("pounds but labelled kilograms", flight().label("GW", "kg")),
                arguments("times the loss of mass", flight().label("FF.", "kg/h")),
                arguments("each engine's flow may be the total", flight().change("FF.", (t, x) -> 2 * x)),
                arguments("total of all engines", flight().change("FF1", (t, x) -> 2 * x)),
                arguments("may be one engine's", flight().with("FF_TOTAL", new TestFlight.Channel(flow, 1, "lb/h"))),
                arguments("the type has 2 engines", flight().with("FF3", flight().channel("FF1"))),
                arguments("times what the Mach number", flight().label("TAS", "mph")),
                arguments(
                        "too low to carry the mass", flight().without("MACH").change("TAS", (t, x) -> x * Units.KNOT)),
                arguments(
                        "static taken for total",
                        flight().with("SAT", flight().channel("TAT")).without("TAT")),
                arguments("Fahrenheit", flight().change("TAT", (t, x) -> 1.8 * x + 32)),
                arguments("metres but labelled feet", flight().change("ALT_STD", (t, x) -> x * Units.FOOT)),
                arguments(
                        "radians but labelled degrees",
                        flight().change("PITCH|ROLL|HEADING", (t, x) -> Math.toRadians(x))),
                arguments("degrees but labelled radians", flight().label("PITCH|AOA.|HEADING|LATP", "rad")),
                arguments("the unit 'stone'", flight().label("GW", "stone")),
                arguments(
                        "stated rate is wrong",
                        flight().replace("FF2", old -> new TestFlight.Channel(old.values(), 0.5, old.unit()))),
                arguments(
                        "stated rate is too high",
                        flight().replace("GW", old -> new TestFlight.Channel(old.values(), 1.0 / 32, old.unit()))),
                arguments("FF2 is frozen or dead", flight().change("FF2", (t, x) -> 0)),
                arguments("fuel flow in cruise: FF1 is frozen", flight().freeze("FF1", 600, TestFlight.SECONDS)),
                arguments("ALT_STD is frozen", flight().freeze("ALT_STD", 600, TestFlight.SECONDS)),
                arguments("TAT has no valid sample", flight().change("TAT", (t, x) -> Double.NaN)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void refused(String cause, TestFlight flight) {
        assertThat(Readings.read(flight.hdf5(folder)).rejection()).contains(cause);
    }

    @Test
    void twoFlightsWithAStopBetweenThemEachGiveTheirOwnResult() {
        Path file = flight().replace(
                        ALL,
                        old -> new TestFlight.Channel(
                                Stream.of(old.values(), new double[(int) (2560 * old.rateHz())], old.values())
                                        .flatMapToDouble(Arrays::stream)
                                        .toArray(),
                                old.rateHz(),
                                old.unit()))
                .change("ALT_STD", (t, x) -> x == 0 ? 1500 + Math.sin(t) : x)
                .hdf5(folder);

        List<Reading> flights = Readings.READER.read(file, TestFlight.NAME + ".h5");

        // The second begins five minutes before its take-off.
        assertThat(flights)
                .map(Reading::start)
                .containsExactly(Instant.parse("2026-01-01T23:35:00Z"), Instant.parse("2026-01-02T00:55:20Z"));
        assertThat(flights)
                .allSatisfy(each -> assertThat(Readings.deviationPct(each)).isCloseTo(clean, within(TOLERANCE_PCT)));
    }

    @Test
    void aParkedAircraftHasNoCruiseAndIsNotRefused() {
        Reading reading = Readings.read(flight().freeze(ALL, 0, TestFlight.SECONDS)
                .change("TAS|MACH|GS|FF.|N1_.", (t, x) -> 0)
                .hdf5(folder));
        assertThat(Readings.result(reading).status()).isEqualTo(FlightStatus.NO_CRUISE);
        assertThat(reading.notes()).contains("The file holds no flight.");
    }

    private static TestFlight flight() {
        return new TestFlight();
    }
}
