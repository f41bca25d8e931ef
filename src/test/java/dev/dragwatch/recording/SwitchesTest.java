package dev.dragwatch.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** However a switch is written, the minutes for which it is on, and burns 5 % more, never count. */
class SwitchesTest {
    private static final IntPredicate ON = i -> i >= 1450 && i < 2000;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "ANTI_ICE, 1, 0",
        "ANTI_ICE, SW On, SW Off",
        "ANTI_ICE, EIN, AUS",
        "ANTI_ICE, 开, 关",
        "ANTI_ICE, WAHR, FALSCH",
        "ANTI_ICE, Not Closed, Closed",
        "ANTI_ICE, ON, -",
        "ANTI_ICE, ON, ''",
        "ANTI_ICE, -1, 0",
        "ANTI_ICE, AUTO, OFF",
        "ANTI_ICE, NaN, 0",
        "SPEED_BRAKE, DEPLOYED, NOT DEPLOYED",
        "SPEED_BRAKE, UP, ARMED",
        "FLAPS, CONF 1, CONF 0",
        "GEAR_DOWN, DOWN, UP and locked"
    })
    void inWordsOrNumbers(String channel, String on, String off) throws IOException {
        assertLeftOut(table().add(channel, i -> ON.test(i) ? on : off).read("", folder));
    }

    @ParameterizedTest
    @CsvSource({"1, 0, '', 0", "On, Off, '', 1", "1, 0, -, 0", "1, 0, NaN, 0"})
    void writtenOnlyWhenItChanges(String on, String off, String between, int first) throws IOException {
        assertLeftOut(table().add(
                        "ANTI_ICE",
                        i -> i < first || (i > 0 && ON.test(i) == ON.test(i - 1)) ? between : ON.test(i) ? on : off)
                .read("", folder));
    }

    @Test
    void aWordThatIsNotUnderstoodRefusesTheFileUntilTheMapListsIt() throws IOException {
        IntFunction<String> words = i -> ON.test(i) ? "Hot" : "Cold";

        assertThat(table().add("ANTI_ICE", words).read("", folder).rejection())
                .contains("ANTI_ICE reads 'Cold', 'Hot'", "'off-words'");
        assertLeftOut(table().add("ANTI_ICE", words)
                .read("channels: {anti-ice: {on-words: [hot], off-words: [cold]}}", folder));
    }

    private static TestTable table() {
        return new TestTable(new TestFlight().change("FF.", (t, x) -> ON.test((int) t) ? 1.05 * x : x));
    }

    private void assertLeftOut(Reading reading) throws IOException {
        double clean = Readings.deviationPct(new TestTable(new TestFlight()).read("", folder));

        assertThat(Readings.deviationPct(reading)).isCloseTo(clean, within(SensorFaultsTest.TOLERANCE_PCT));
        assertThat(Readings.result(reading).segments())
                .allMatch(each -> each.segment().end() <= 1450 + 12);
    }
}
