package dev.dragwatch.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.estimation.FlightStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a table's rows lie in its file, and whatever its format, each second counts once. */
class RowOrderTest {
    private static final long START = Instant.parse("2026-01-01T23:35:00Z").getEpochSecond();

    @TempDir
    Path folder;

    enum Disorder {
        NONE,
        SHUFFLED,
        NEWEST_FIRST,
        WRAPPED,
        PARTITIONS,
        DEALT_IN_TURN,
        SOME_AGAIN,
        ALL_AGAIN,
        SHUFFLED_AND_AGAIN
    }

    @ParameterizedTest
    @EnumSource(Disorder.class)
    void everyFormatGivesTheFlightOfTheSortedRows(Disorder disorder) throws IOException {
        Random random =
                new Random(Long.getLong("dragwatch.seed", 1) + disorder.name().hashCode());
        int gap = random.nextInt(1000, 1800);
        List<Integer> kept = IntStream.range(0, TestFlight.SECONDS)
                .filter(i -> i == 0 || (random.nextInt(30) > 0 && (i < gap || i > gap + 8)))
                .boxed()
                .toList();
        Reading sorted =
                read(Files.writeString(folder.resolve("sorted.csv"), table(kept).text()));
        List<Integer> rows = arranged(kept, disorder, random);

        for (Path file : List.of(
                Files.writeString(folder.resolve("leg.csv"), table(rows).text()),
                table(rows).parquet(folder.resolve("leg.parquet")),
                table(rows).hdf5(folder.resolve("leg.nc")))) {
            Reading reading = read(file);
            assertThat(reading.start()).as(file.toString()).isEqualTo(Instant.ofEpochSecond(START));
            assertThat(reading.flight().get(Signal.FUEL_FLOW_TOTAL))
                    .as(file.toString())
                    .isEqualTo(sorted.flight().get(Signal.FUEL_FLOW_TOTAL));
            assertThat(Readings.deviationPct(reading)).isEqualTo(Readings.deviationPct(sorted));
        }
    }

    @Test
    void flightsThatEachCountFromZeroAreNotMerged() throws IOException {
        TestTable second =
                new TestTable(new TestFlight().change("FF.|GW", (t, x) -> 1.02 * x)).set("time", i -> i + ".3");
        TestTable first = new TestTable(new TestFlight()).set("time", String::valueOf);
        Path file = Files.writeString(
                folder.resolve("two.csv"), first.text() + second.text().split("\n", 2)[1]);

        assertThat(Readings.READER.read(file, TestFlight.NAME + ".csv"))
                .extracting(flight -> Readings.result(flight).status())
                .containsExactly(FlightStatus.ACCEPTED, FlightStatus.ACCEPTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2000-01-01T00:00:00Z", "1970-01-01T00:00:00Z", "2034-06-01T12:00:00Z"})
    void theClockThatHoldsInFlightDatesIt(String wrong) throws IOException {
        int taxi = 150;
        TestTable table = new TestTable(new TestFlight()
                        .change("MACH|TAS|CAS|GS", (t, x) -> t < taxi ? 0 : x)
                        .change("ALT_STD", (t, x) -> t < taxi ? 1000 : x))
                .set(
                        "time",
                        i -> (i < 100 ? Instant.parse(wrong).plusSeconds(i) : Instant.ofEpochSecond(START + i))
                                .toString());

        assertThat(read(Files.writeString(folder.resolve("leg.csv"), table.text()))
                        .start())
                .isCloseTo(Instant.ofEpochSecond(START), within(2, ChronoUnit.SECONDS));
    }

    /** The flight passes midnight, and some exports move their date on while others do not. */
    @ParameterizedTest
    @CsvSource({"uuuu-MM-dd, true", "uuuu-MM-dd, false", "dd.MM.uuuu, true", "uuuuMMdd, false", "d MMM uuuu, true"})
    void aDateBesideATimeOfDayDatesIt(String form, boolean movesOn) throws IOException {
        TestTable table = new TestTable(new TestFlight())
                .set("time", i -> at(i).format(DateTimeFormatter.ISO_LOCAL_TIME))
                .add("Date", i -> at(movesOn ? i : 0).format(DateTimeFormatter.ofPattern(form, Locale.ENGLISH)));

        assertThat(read(Files.writeString(folder.resolve("leg.csv"), table.text()))
                        .start())
                .isEqualTo(Instant.ofEpochSecond(START));
    }

    @Test
    void soDoChannelsForEachPart() {
        TestFlight flight = new TestFlight()
                .with("DATE_YEAR", "", i -> 26)
                .with("DATE_MONTH", "", i -> 1)
                .with("DATE_DAY", "", i -> at(i).getDayOfMonth())
                .with("GMT_HOUR", "", i -> at(i).getHour())
                .with("GMT_MINUTE", "", i -> at(Math.max(0, i - 3)).getMinute())
                .with("GMT_SEC", "", i -> at(i).getSecond());

        assertThat(read(flight.hdf5(folder)).start()).isEqualTo(Instant.ofEpochSecond(START));
    }

    @Test
    void aDateThatCanBeReadTwoWaysDatesNothing() throws IOException {
        TestTable table = new TestTable(new TestFlight())
                .set("time", i -> at(i).format(DateTimeFormatter.ISO_LOCAL_TIME))
                .add("Date", i -> "03/04/2026");

        assertThat(read(Files.writeString(folder.resolve("leg.csv"), table.text()))
                        .rejection())
                .contains("start is not known", "YYYY-MM-DD");
    }

    private static LocalDateTime at(int second) {
        return LocalDateTime.ofEpochSecond(START + second, 0, ZoneOffset.UTC);
    }

    private static Reading read(Path file) {
        return Readings.only(Readings.READER.read(file, "XA-001/leg"));
    }

    private static TestTable table(List<Integer> rows) {
        return new TestTable(new TestFlight())
                .set("time", i -> String.valueOf(START + i))
                .rows(rows.stream().mapToInt(i -> i));
    }

    private static List<Integer> arranged(List<Integer> kept, Disorder disorder, Random random) {
        List<Integer> rows = new ArrayList<>(kept);
        int at = random.nextInt(1200, 1800);
        switch (disorder) {
            case SHUFFLED -> Collections.shuffle(rows, random);
            case NEWEST_FIRST -> Collections.reverse(rows);
            case WRAPPED -> Collections.rotate(rows, at);
            case PARTITIONS -> rows.sort(Comparator.comparingInt(i -> i / 200 * 7 % 13));
            case DEALT_IN_TURN -> rows.sort(Comparator.comparingInt(i -> i % 8));
            case SOME_AGAIN -> rows.addAll(at, kept.subList(at - random.nextInt(20, 1200), at));
            case ALL_AGAIN -> rows.addAll(kept);
            case SHUFFLED_AND_AGAIN -> {
                Collections.shuffle(rows, random);
                rows.addAll(kept.subList(0, at));
            }
            default -> {}
        }
        return rows;
    }
}
