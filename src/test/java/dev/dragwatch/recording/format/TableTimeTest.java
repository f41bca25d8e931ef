package dev.dragwatch.recording.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dragwatch.recording.file.Limits;
import dev.dragwatch.recording.file.UnreadableException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How a table's time column is understood. Column X holds the true second of its row. */
class TableTimeTest {
    private static final int ROWS = 200;
    private static final LocalDateTime START = LocalDateTime.parse("2026-01-31T23:58:30");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "HH:mm:ss",
                "H:mm:ss.SSS",
                "mm:ss.S",
                "hh:mm:ss a",
                "HHmmss",
                "yyyy-MM-dd'T'HH:mm:ss'Z'",
                "yyyy-MM-dd HH:mm:ss.SSSSSS'+02:00'",
                "M/d/yyyy h:mm:ss\u202fa",
                "dd.MM.yyyy HH:mm:ss",
                "dd-MMM-yy HH:mm:ss",
                "yyyyMMddHHmmss",
                "yyyyMMdd'T'HHmmss",
                "DDD:HH:mm:ss",
                "EEE MMM d HH:mm:ss yyyy",
                "'2026-01-31' HH:mm:ss"
            })
    void clocksAndTimestampsPassMidnight(String pattern) throws Exception {
        java.time.format.DateTimeFormatter format = java.time.format.DateTimeFormatter.ofPattern(pattern, Locale.US);
        assertOnTime(read("time", i -> format.format(START.plusSeconds(i))), ROWS);
    }

    @ParameterizedTest
    @CsvSource({
        "time, -50, 1",
        "time, 1769903910, 1",
        "time, 1769903910000, 1000",
        "timestamp, 1769903910e9, 1e9",
        "time_ms, 0, 1000",
        "Time (min), 0, 0.016666666667",
        "time, 46053.9989583333, 0.0000115740740741"
    })
    void numbersAreSecondsUnlessTheirNameOrSizeSaysOtherwise(String name, double first, double step) throws Exception {
        assertOnTime(read(name, i -> String.format(Locale.ROOT, "%.9f", first + i * step)), ROWS);
    }

    @Test
    void secondsOfTheDayPassMidnight() throws Exception {
        assertOnTime(read("time", i -> String.valueOf((86_300 + i) % 86_400)), ROWS);
    }

    @Test
    void aColumnOfTimestampsNeedsNoKnownNameAndGivesTheStart() throws Exception {
        assertOnTime(
                read("Zeit", i -> START.plusSeconds(i).toInstant(ZoneOffset.UTC).toString()), ROWS);
        Instant start = Sources.with(folder.resolve("table.csv"), Limits.DEFAULTS, source -> {
            Sources.read(source, 1);
            return source.start();
        });
        assertThat(start).isEqualTo(START.toInstant(ZoneOffset.UTC));
    }

    @ParameterizedTest
    @CsvSource({"100, 1, 900000", "100, 3, 150", "100, 4, 0", "199, 1, 900000", "100, 1, oops"})
    void aGlitchInTheTimeCostsOnlyItsOwnRows(int from, int rows, String wrong) throws Exception {
        assertOnTime(read("time", i -> i >= from && i < from + rows ? wrong : String.valueOf(i)), ROWS - rows);
    }

    @Test
    void aClockThatIsResetGoesOnAfterAGap() throws Exception {
        Sources.Samples samples = read("time", i -> String.valueOf(i < 100 ? 5000 + i : i));
        assertThat(samples.times()).hasSize(ROWS).isSorted();
        // Longer than the slowest channel is ever interpolated over.
        assertThat(samples.times()[100] - samples.times()[99]).isGreaterThan(320);
    }

    @Test
    void timesThatCannotBeTrustedAreRefusedWithTheRemedy() {
        assertThatThrownBy(() -> read("time", i -> String.valueOf(i * 37 % 50))).hasMessageContaining("Sort the rows");
        assertThatThrownBy(() -> read("time", i -> "31/01/2026 23:0" + i / 60)).hasMessageContaining("no seconds");
        assertThatThrownBy(() -> read("time", i -> String.valueOf(i / 60.0 / 60)))
                .hasMessageContaining("time-unit");
        assertThatThrownBy(() -> read("frame", String::valueOf)).hasMessageContaining("no time column");
    }

    private Sources.Samples read(String name, IntFunction<String> time) throws IOException, UnreadableException {
        String rows = IntStream.range(0, ROWS)
                .mapToObj(i -> time.apply(i) + "," + i + "\n")
                .collect(Collectors.joining());
        return Sources.read(Files.writeString(folder.resolve("table.csv"), name + ",X\n" + rows), "X");
    }

    private static void assertOnTime(Sources.Samples samples, int rows) {
        assertThat(samples.times()).hasSize(rows).isEqualTo(samples.values());
    }
}
