package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.dragwatch.cruise.CruiseLimits;
import dev.dragwatch.home.Home;
import dev.dragwatch.recording.TestMessage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tails on cruise reports and turboprops, through the commands. */
class MixedFleetTest {
    private static final String HEADER = "TAIL,TIME,ALT_STD,MACH,TAT,GW (kg),FF1 (kg/h),FF2 (kg/h)\n";

    @TempDir
    Path folder;

    @Test
    void threeKindsOfTailGoFromTheirFilesToAReport() throws IOException {
        TestHome home = new TestHome(folder.resolve("home"));
        home.call("demo", "--mixed").expect(0);

        assertThat(home.rows("2026-05-15/recommendations.csv", "tail", "cause"))
                .containsExactlyInAnyOrder("XA-002 airframe", "XB-003 airframe", "XT-004 engine");
        assertThat(Set.copyOf(home.rows("2026-05-15/flights.csv", "type", "source", "status")))
                .contains("A320 recording accepted", "B738 cruise-report accepted", "AT76 recording accepted");
        assertThat(home.column("2026-05-15/segments.csv", "file")).noneMatch(file -> file.startsWith("cruise-reports"));
        assertThat(String.join(" ", home.pages("2026-05-15/tails/XT-004.pdf")))
                .contains("shaft power")
                .doesNotContain("fan speed");
        assertThat(home.call("check").expect(0).out()).doesNotContain("lose flights");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aRecordingCountsBeforeItsReportsWhicheverComesFirst(boolean recordingFirst) throws IOException {
        TestHome home = TestHome.in(folder);
        Path flight = TestHome.flight(0);
        Instant start = LocalDateTime.parse(
                        TestHome.name(flight).substring(7, 20), DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmm"))
                .toInstant(ZoneOffset.UTC);
        String reports = HEADER
                + Stream.of(600, 900)
                        .map(second -> TestHome.name(flight).substring(0, 6) + "," + start.plusSeconds(second)
                                + ",35000,0.78,-27.7,75600,1440,1440\n")
                        .collect(Collectors.joining());

        for (boolean recording : List.of(recordingFirst, !recordingFirst)) {
            if (recording) {
                home.receive(List.of(flight));
            } else {
                Files.writeString(home.inbox("reports.csv"), reports);
            }
            home.run().expect(0);
            assertThat(home.counted(TestHome.LAST_DAY)).isEqualTo(1);
        }

        assertThat(home.rows(TestHome.LAST_DAY + "/flights.csv", "source", "status"))
                .containsExactlyInAnyOrder("recording accepted", "cruise-report duplicate", "cruise-report duplicate");
    }

    @Test
    void aRepeatedMessageIsNoErrorAndItsSerialsAreHeldAgainstTheList() throws IOException {
        TestHome home = TestHome.in(folder);
        home.configure("fleet.csv", "tail,type\nXR-001,A320\n");
        home.configure(
                "engines.csv",
                "serial,tail,position,installed\n770001,XR-001,1,2026-01-01\n880002,XR-001,2,2026-01-01\n");
        String message = TestMessage.of(".XR-001", "APR08", "110749");
        Files.writeString(
                home.inbox("log.txt"),
                message.substring(0, 160) + "\n" + message + message + TestMessage.of("XR-001", "APR09", "110749"));

        TestHome.Ended run = home.run().expect(0);

        assertThat(home.counted(TestHome.LAST_DAY)).isEqualTo(2);
        assertThat(run.out() + run.err())
                .contains("'770002' in position 2 since 2026-04-08", "'880002'")
                .doesNotContain("position 1");
        assertThat(TestHome.command(
                                "inspect",
                                home.inbox("log.txt").toString(),
                                "--home",
                                folder.toString(),
                                "--out",
                                folder.resolve("i.pdf").toString())
                        .out())
                .contains("Cruise report");
    }

    @Test
    void aVendorsTableGetsAMapFromItsNames() throws IOException {
        TestHome home = TestHome.in(folder);
        Path table = Files.writeString(
                home.inbox("export.csv"),
                "Registration;Report time UTC;Pressure altitude (ft);Mach number;Total air temp (C);Gross weight (lb);Eng 1 fuel flow (lb/h);Eng 2 fuel flow (lb/h)\n"
                        + IntStream.rangeClosed(1, 9)
                                .mapToObj(day -> "XA-00" + (1 + day % 3) + ";2026-04-0" + day + " 10:00;3"
                                        + (4 + day % 3) + "000;0,78" + day + ";-27," + day + ";1660" + day + "0;317"
                                        + day + ";318" + day + "\n")
                                .collect(Collectors.joining()));

        home.call(
                        "suggest-map",
                        table.toString(),
                        "--out",
                        folder.resolve("jobs-config/recorders/ours.yaml").toString())
                .expect(0);
        home.run().expect(0);

        // 166,010 lb, and 3,171 and 3,181 lb/h.
        assertThat(home.rows(TestHome.LAST_DAY + "/flights.csv", "status", "mass_kg", "fuel_flow_kg_h"))
                .hasSize(9)
                .anyMatch(row -> row.startsWith("accepted 75301 2881"));
    }

    @Test
    void aTypeFarFromItsBookGetsAWarning() throws IOException {
        TestHome home = TestHome.in(folder);
        // The book has 2,880 kg/h there.
        Files.writeString(
                home.inbox("a.csv"),
                HEADER
                        + IntStream.rangeClosed(1, 9)
                                .mapToObj(day -> "XA-001,2026-04-0" + day + " 10:00,35000,0.78,-27.7,75600,1030,1030\n")
                                .collect(Collectors.joining()));

        TestHome.Ended run = home.run().expect(0);

        assertThat(run.out() + run.err()).contains("The flights of the A321 burn 28 % less than its book");
    }

    @Test
    void aTurbopropHasItsOwnLimitsUnlessTheyWereChosen() throws IOException {
        TestHome.in(folder).configure("job.yaml", "cruise:\n  min-altitude-ft: 15000\n  mach-range: 0.015\n");
        Home home = Home.load(folder);

        assertThat(List.of("AT76", "A321"))
                .map(type -> home.settings().cruise().of(home.types().find(type).orElseThrow()))
                .extracting(CruiseLimits::minAltitudeFt, CruiseLimits::machRange)
                .containsExactly(tuple(7000.0, 0.015), tuple(15_000.0, 0.015));
    }
}
