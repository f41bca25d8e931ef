package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragwatch.Recordings;
import dev.dragwatch.recording.TestFlight;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a folder of exports to a report in three commands, with the archive that users get. */
class FirstReportIT {
    @TempDir
    Path folder;

    @Test
    void vendorsExportsNeedNoEdit() throws Exception {
        Path exports = Files.createDirectories(folder.resolve("qar"));
        Map<String, String> vendor = Map.of(
                "ALT_STD",
                "AltP",
                "GW",
                "GWT",
                "FF1",
                "E1 FFlow",
                "FF2",
                "E2 FFlow",
                "TAT",
                "Total Air Temp",
                "MACH",
                "Mach Number");
        for (String name : List.of(
                "QAR D-AXYZ 31.01.2026 0745.csv", "QAR D-AXYZ 01.02.2026 1210.csv", "QAR D-AXYW 01.02.2026 0630.csv")) {
            double own = 1 + Math.floorMod(name.hashCode(), 100) / 1e4;
            List<String> lines =
                    new TestFlight().change("FF.", (t, x) -> own * x).csv(1);
            lines.set(
                    0,
                    Stream.of(lines.get(0).split(","))
                            .map(each -> vendor.getOrDefault(each, each))
                            .collect(Collectors.joining(",")));
            Files.write(exports.resolve(name), lines);
        }
        Map<String, String> before = TestHome.digests(exports);
        TestHome home = new TestHome(folder.resolve("home"));

        assertThat(Release.call("init", home.root().toString(), "--from", exports.toString(), "--type", "A321")
                        .expect(0)
                        .out())
                .contains("D-AXYW, D-AXYZ", "layout-1.yaml");
        assertThat(Release.call(home.arguments("check")).expect(0).out())
                .contains("Accepted: 3 flights")
                .doesNotContain("would lose");
        Release.call(home.arguments("run", "--date", "2026-02-01")).expect(0);

        assertThat(home.rows("2026-02-01/flights.csv", "tail", "start_utc", "status"))
                .containsExactlyInAnyOrder(
                        "D-AXYZ 2026-01-31T07:45:00Z accepted",
                        "D-AXYZ 2026-02-01T12:10:00Z accepted",
                        "D-AXYW 2026-02-01T06:30:00Z accepted");
        assertThat(home.pages("2026-02-01/fleet.pdf").get(0)).contains("3 of 3 files accepted");
        assertThat(TestHome.digests(exports)).isEqualTo(before);
    }

    @Test
    void theNasaFlightsNeedTheOneEditThatCheckAsksFor() throws Exception {
        Path flights = Files.createDirectories(folder.resolve("nasa"));
        for (Map<String, String> row : Recordings.table("dashlink/expected.csv")) {
            Files.copy(Recordings.path("dashlink/" + row.get("file")), flights.resolve(row.get("file")));
        }
        TestHome home = new TestHome(folder.resolve("home"));

        assertThat(Release.call("init", home.root().toString(), "--from", flights.toString(), "--type", "RJ85")
                        .expect(0)
                        .out())
                .contains("like the RJ1H", "zero-fuel mass of 652, 666")
                .doesNotContain("layout-1");
        assertThat(Release.call(home.arguments("check")).expect(0).out()).contains("zero_fuel_mass_kg in fleet.csv");
        Path fleet = home.root().resolve("jobs-config/fleet.csv");
        Files.writeString(fleet, Files.readString(fleet).replace("RJ85,", "RJ85,31000"));
        Release.call(home.arguments("run", "--date", "2004-02-02")).expect(0);

        assertThat(home.column("2004-02-02/flights.csv", "status"))
                .filteredOn("accepted"::equals)
                .hasSize(3);
    }
}
