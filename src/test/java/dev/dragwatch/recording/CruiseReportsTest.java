package dev.dragwatch.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.Recordings;
import dev.dragwatch.aero.Units;
import dev.dragwatch.estimation.FlightResult;
import dev.dragwatch.estimation.FlightStatus;
import dev.dragwatch.estimation.measurement.CruiseSummary;
import dev.dragwatch.fleet.Fleet;
import dev.dragwatch.input.TextSettings;
import dev.dragwatch.recording.acms.MessageLayout;
import dev.dragwatch.recording.acms.ReportContext;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cruise reports, from a file to their results. */
class CruiseReportsTest {
    private static final String MESSAGE = TestMessage.of("XR-001", "APR08", "110749");
    private static final String HEADER = "TAIL,TIME,ALT_STD,MACH,TAT,GW (kg),FF1 (kg/h),FF2 (kg/h),PATH_ACCEL,IVV\n";
    private static final String LEVEL = ",35000,0.78,-27.7,62500,1143,1143,0,0\n";
    private static final Fleet FLEET = new Fleet(IntStream.rangeClosed(1, 6)
            .mapToObj(i -> Readings.aircraft("XR-00" + i, i == 4 || i == 5 ? "A319" : "A320", null))
            .toList());
    private static final Map<String, MessageLayout> LAYOUTS =
            ReportContext.builtIn().layouts();

    @TempDir
    Path folder;

    @Test
    void publicMessagesGiveWhatWasDecodedIndependently() throws IOException {
        List<Reading> readings = new ArrayList<>();
        try (Stream<Path> files = Files.list(Recordings.path("cruise-reports/inbox"))) {
            files.forEach(file -> readings.addAll(
                    reader(LAYOUTS).read(file, file.getFileName().toString())));
        }

        // The table is rounded to its last digit.
        assertThat(Recordings.table("cruise-reports/expected.csv"))
                .hasSameSizeAs(readings)
                .allSatisfy(row -> {
                    CruiseSummary cruise = cruise(readings.stream()
                            .filter(each -> row.get("tail").equals(each.tail()))
                            .findFirst()
                            .orElseThrow());
                    assertThat(cruise.pressureAltitude() / Units.FOOT)
                            .isCloseTo(Double.parseDouble(row.get("altitude_ft")), within(0.51));
                    assertThat(cruise.mach()).isCloseTo(Double.parseDouble(row.get("mach")), within(0.00005));
                    assertThat(cruise.mass()).isCloseTo(Double.parseDouble(row.get("mass_kg")), within(0.51));
                    assertThat(cruise.fuelFlow() * Units.HOUR)
                            .isCloseTo(Double.parseDouble(row.get("fuel_flow_kg_h")), within(0.51));
                });
    }

    @Test
    void aMessageIsMeasuredAgainstTheBookInEitherUnits() throws IOException {
        Reading metric = only("a.txt", MESSAGE);
        Reading pounds = only("a.txt", MESSAGE.replace("6250", "1378").replace("1143", "0252"));

        assertThat(metric.start()).isEqualTo("2026-04-08T11:07:49Z");
        assertThat(metric.report().serials()).containsExactly("770001", "770002");
        // Gravity up there is 0.4 % under the book's, which is 0.3 % of fuel. A count of flow in pounds is 0.4 %.
        assertThat(Readings.deviationPct(metric)).isCloseTo(0.3, within(0.15));
        assertThat(Readings.deviationPct(pounds)).isCloseTo(Readings.deviationPct(metric), within(0.2));
        assertThat(Readings.result(metric).segments()).isEmpty();
    }

    /** Drag is 0.0606 of the weight, so 0.001 g takes 1.65 % more thrust. So does 45 ft a minute, at 231 m/s. Consumption is not quite constant. */
    @ParameterizedTest
    @ValueSource(strings = {"0.001,0", "0,45"})
    void accelerationAndClimbAreAllowedFor(String rates) throws IOException {
        String row = HEADER + "XR-001,2026-04-08 11:07:49" + LEVEL;

        assertThat(Readings.deviationPct(only("a.csv", row))
                        - Readings.deviationPct(only("a.csv", row.replace(",0,0\n", "," + rates + "\n"))))
                .isCloseTo(1.65, within(0.2));
    }

    @Test
    void aTableWithNoReportsIsNotBlamedOnItsName() throws IOException {
        assertThat(only("reports.csv", HEADER).rejection()).startsWith("The table has a header but no rows");
    }

    @Test
    void aLogMayHaveOtherMessagesAndCutOnes() throws IOException {
        String other = "12:01 H1 #DFBA04/A32004,1,1/CCXR-001,APR08,100000,EDDF,LEMD,0417/C102,1/\n12:02 POS N45 E002\n";
        List<Reading> log = read(
                "log.txt",
                other + "12:03 #DFB" + MESSAGE.substring(0, 160) + "\n12:04 #DFB" + MESSAGE.replace("/", "/\r\n")
                        + other);

        assertThat(log)
                .map(Readings::result)
                .extracting(FlightResult::status, FlightResult::reason)
                .containsExactly(
                        tuple(FlightStatus.NO_CRUISE, "The message is cut short."), tuple(FlightStatus.ACCEPTED, ""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "C106,|C105,|NO_CRUISE|C1.1 reads 05",
                "00000,0000/|00000,0400/|NO_CRUISE|400 ft a minute",
                "N004,0001|N004,0120|NO_CRUISE|12.0° of roll",
                ",264,|,290,|REJECTED|1.09 times what the Mach number",
                ",264,|,272,|REJECTED|airspeed and altitude give Mach",
                "35002|39002|REJECTED|disagree",
                "APR08|APR31|REJECTED|no possible date",
                "XR-001|XR-01|REJECTED|not in fleet.csv"
            })
    void aMessageThatIsNoMeasurementSaysWhy(String sound, String spoilt, FlightStatus status, String reason)
            throws IOException {
        FlightResult result = Readings.result(only("a.txt", MESSAGE.replace(sound, spoilt)));

        assertThat(result.status()).isEqualTo(status);
        assertThat(result.reason()).contains(reason);
    }

    @ParameterizedTest
    @CsvSource({
        "a.txt,DEC31,2025-12-31",
        "a.txt,MAY02,2026-05-02",
        "a.txt,MAY09,2025-05-09",
        "2023/a.txt,JAN02,2023-01-02",
        "log-20240101.txt,DEC31,2023-12-31",
        "2024/a.txt,FEB29,2024-02-29"
    })
    void theYearIsTheLatestPossibleOrTheOneInTheName(String name, String date, LocalDate day) throws IOException {
        assertThat(LocalDate.ofInstant(
                        only(name, TestMessage.of("XR-001", date, "120000")).start(), ZoneOffset.UTC))
                .isEqualTo(day);
    }

    @Test
    void aUsersLayoutChangesOnlyWhatItNames() throws IOException {
        Files.writeString(
                folder.resolve("airbus-a320.yaml"),
                "signals:\n  fuel-flow-1: {fields: [N1.6]}\n  fuel-flow-2: {fields: [N2.6]}\n");
        Path file = Files.writeString(folder.resolve("a.txt"), MESSAGE.replace("1143,XXXXX", "XXXX,1200"));

        assertThat(cruise(Readings.only(reader(MessageLayout.load(folder)).read(file, "a.txt")))
                                .fuelFlow()
                        * Units.HOUR)
                .isCloseTo(2400, within(1e-6));
    }

    /** A changed digit may leave a report possible, which no check can see. It must never leave one that is not. */
    @Test
    void noSpoiltMessageCrashesOrGivesNonsense() throws IOException {
        Random random = new Random(20);
        String characters = "0123456789NX-,/ A\n.é";
        int accepted = 0;
        for (int file = 0; file < 60; file++) {
            StringBuilder log = new StringBuilder();
            for (int message = 0; message < 50; message++) {
                StringBuilder text = new StringBuilder(MESSAGE);
                for (int edit = random.nextInt(4); edit >= 0 && text.length() > 0; edit--) {
                    int at = random.nextInt(text.length());
                    int removed = random.nextInt(10) == 0 ? random.nextInt(80) : random.nextInt(2);
                    text.replace(
                            at,
                            at + removed,
                            random.nextInt(4) == 0 ? "" : "" + characters.charAt(random.nextInt(characters.length())));
                }
                log.append(text);
            }
            for (Reading reading : read("log.txt", log.toString())) {
                FlightResult result = Readings.result(reading);
                if (result.status() == FlightStatus.ACCEPTED) {
                    accepted++;
                    assertThat(result.cruise().pressureAltitude() / Units.FOOT).isBetween(34_000.0, 36_000.0);
                    assertThat(result.cruise().mach()).isBetween(0.76, 0.80);
                    assertThat(result.cruise().mass()).isBetween(42_000.0, 78_000.0);
                    assertThat(result.cruise().fuelDeviation()).isBetween(-0.25, 0.25);
                } else {
                    assertThat(result.reason()).isNotBlank();
                }
            }
        }
        assertThat(accepted).isBetween(500, 2900);
    }

    @Test
    void eachRowOfATableStandsAlone() throws IOException {
        List<Reading> rows = read(
                "a.csv",
                HEADER + "XR-001,2026-04-08 11:07" + LEVEL + "XR-002,2026-04-08 11:07" + LEVEL
                        + "XR-001,2026-04-07 09:00" + LEVEL.replace("62500", "137789") + "XR-003,8 Avril" + LEVEL
                        + "XR-003,2026-04-08 15:00,35000,0.7");

        assertThat(rows)
                .map(each -> Readings.result(each).status())
                .containsExactly(
                        FlightStatus.ACCEPTED,
                        FlightStatus.ACCEPTED,
                        FlightStatus.REJECTED,
                        FlightStatus.REJECTED,
                        FlightStatus.NO_CRUISE);
        assertThat(rows.get(2).rejection()).contains("line 4");
    }

    @Test
    void aWorkbookIsATableToo() throws IOException {
        Path file = folder.resolve("a.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
            org.dhatim.fastexcel.Worksheet sheet = book.newWorksheet("Reports");
            String[] names = HEADER.strip().split(",");
            String[] cells = ("," + LEVEL).strip().split(",");
            IntStream.range(0, names.length).forEach(column -> sheet.value(0, column, names[column]));
            sheet.value(1, 0, "XR-001");
            sheet.value(1, 1, LocalDateTime.of(2026, 4, 8, 11, 7, 49));
            sheet.style(1, 1).format("dd/mm/yyyy hh:mm").set();
            IntStream.range(2, names.length)
                    .forEach(column -> sheet.value(1, column, Double.parseDouble(cells[column])));
        }

        Reading reading = Readings.only(reader(LAYOUTS).read(file, "a.xlsx"));

        assertThat(reading.start()).isEqualTo("2026-04-08T11:07:49Z");
        assertThat(cruise(reading).mass()).isEqualTo(62_500);
    }

    @ParameterizedTest
    @CsvSource({"4,0", "60,0", "120,0", "600,2000"})
    void aSparseRecordingIsNeverTakenForReports(int seconds, int climbFeet) throws IOException {
        Instant start = Instant.parse("2026-04-08T11:00:00Z");
        String rows = IntStream.range(0, 14)
                .mapToObj(i -> "XR-001," + start.plusSeconds((long) i * seconds)
                        + LEVEL.replace("35000", "" + (35_000 - i * climbFeet)))
                .collect(Collectors.joining());

        assertThat(read("a.csv", HEADER + rows)).isNotEmpty().allMatch(reading -> reading.report() == null);
    }

    private static CruiseSummary cruise(Reading reading) {
        FlightResult result = Readings.result(reading);
        assertThat(result.status()).as(result.reason()).isEqualTo(FlightStatus.ACCEPTED);
        return result.cruise();
    }

    private static FlightReader reader(Map<String, MessageLayout> layouts) {
        return new FlightReader(
                RecordingSettings.DEFAULTS,
                Readings.MAPS,
                FLEET,
                new ReportContext(layouts, TextSettings.DateOrder.AUTO, LocalDate.of(2026, 5, 1)));
    }

    private List<Reading> read(String name, String text) throws IOException {
        return reader(LAYOUTS).read(Files.writeString(folder.resolve("file"), text), name);
    }

    private Reading only(String name, String text) throws IOException {
        return Readings.only(read(name, text));
    }
}
