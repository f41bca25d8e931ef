package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.aero.Units;
import dev.dragwatch.recording.TestFlight;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;

/** Four tails whose recorders have only the fuel on board, from the first backfill to factors on the planning model. */
class LoadSheetsTest {
    private static final String DATE = "2026-04-10";

    @TempDir
    Path folder;

    @Test
    void lateSheetsCorrectStoredFlightsAndAPlanningTableAnchorsThem() throws IOException {
        TestHome.command(
                        "simulate",
                        "--out",
                        folder.toString(),
                        "--tails",
                        "4",
                        "--flights-per-day",
                        "3",
                        "--minutes",
                        "30",
                        "--without",
                        "weight")
                .expect(0);
        TestHome home = new TestHome(folder);
        home.run(DATE).expect(0);
        assertThat(home.column(DATE + "/flights.csv", "mass_source")).containsOnly("nominal");

        List<String> sheets = new ArrayList<>(Files.readAllLines(folder.resolve("simulated-load-sheets.csv")));
        String missing = sheets.remove(sheets.size() - 1);
        sheets.addAll(
                List.of("XA-001,2026-04-03 01:00,60000", "XA-002,2026-04-03,60000", "XA-003,2026-04-04 01:00,132000"));
        Path file = Files.write(folder.resolve("load-sheets/april.csv"), sheets);
        Files.copy(folder.resolve("simulated-planning-table.csv"), folder.resolve("jobs-config/planning/A321.csv"));
        FileSystemUtils.deleteRecursively(home.inbox(""));
        Files.createDirectory(home.inbox(""));
        assertThat(home.run(DATE).expect(3).out())
                .contains(
                        "april.csv, line 122: the departure has no time of day",
                        "line 123: zero_fuel_mass_kg is '132000'")
                .doesNotContain("relative");
        assertThat(home.rows(DATE + "/unmatched-load-sheets.csv", "tail", "lacks"))
                .containsExactly("XA-001 flight", "XA-004 load-sheet");

        Files.write(
                file,
                Stream.concat(sheets.stream().limit(sheets.size() - 3), Stream.of(missing))
                        .toList());
        home.run(DATE).expect(0);
        assertThat(home.rows(DATE + "/unmatched-load-sheets.csv", "tail")).isEmpty();
        assertThat(home.column(DATE + "/flights.csv", "mass_source")).containsOnly("load-sheet");
        List<String> truths = home.column("../truth.csv", "usual_fuel_pct");
        List<String> factors = home.column("drag-factors.csv", "fuel_bias_pct");
        double[] errors = IntStream.range(0, 4)
                .mapToDouble(i -> Double.parseDouble(factors.get(i)) - Double.parseDouble(truths.get(i)))
                .toArray();
        assertThat(Math.sqrt(StatUtils.populationVariance(errors))).isLessThan(0.35);
        assertThat(StatUtils.mean(errors)).isBetween(-0.3, 0.5);
        assertThat(home.column(DATE + "/anchors.csv", "source")).containsExactly("planning-table");

        Map<String, String> before = home.reports();
        Files.delete(file);
        home.run(DATE).expect(0);
        assertThat(home.reports()).isEqualTo(before);
    }

    @Test
    void aCopyUsesUpNoSheetAndAnOldFileUndoesNoCorrection() throws IOException {
        TestHome home = TestHome.in(folder);
        home.configure("fleet.csv", "tail,type,zero_fuel_mass_kg\nXA-001,A321,60000\n");
        for (String start : List.of("0710", "0910", "1110")) {
            Files.write(home.inbox("XA-001_20260402T" + start + ".csv"), unweighed(Integer.parseInt(start)));
        }
        // The same bytes as the first flight, under a time that no flight has.
        Files.write(home.inbox("XA-001_20260402T0805.csv"), unweighed(710));
        String header = "tail,departure,zero_fuel_mass_kg\n";
        String rows = "XA-001,2026-04-02 06:00,61000\nXA-001,2026-04-02 08:00,62000\nXA-001,2026-04-02 10:00,63000\n";
        Path first = Files.writeString(folder.resolve("load-sheets/first.csv"), header + rows);
        home.run(DATE).expect(0);
        assertThat(sheetMasses(home)).containsExactly(61000.0, 62000.0, 63000.0);

        Files.writeString(folder.resolve("load-sheets/correction.csv"), header + "XA-001,2026-04-02 08:00,64000\n");
        home.run(DATE).expect(0);
        Files.writeString(first, header + "XA-001,2026-04-01 06:00,59000\n" + rows);
        home.run(DATE).expect(0);
        Files.move(
                first, Files.createDirectory(folder.resolve("load-sheets/old")).resolve("first.csv"));
        home.run(DATE).expect(0);

        assertThat(sheetMasses(home)).containsExactly(61000.0, 64000.0, 63000.0);
        assertThat(home.rows(DATE + "/unmatched-load-sheets.csv", "file", "line"))
                .containsExactly("old/first.csv 2");
    }

    @Test
    void theFinalEditionCountsWhicheverIsReadFirstAndTwoEqualsAreRefused() throws IOException {
        TestHome home = TestHome.in(folder);
        home.configure("fleet.csv", "tail,type,zero_fuel_mass_kg\nXA-001,A321,60000\n");
        for (String start : List.of("0710", "0910", "1110")) {
            Files.write(home.inbox("XA-001_20260402T" + start + ".csv"), unweighed(Integer.parseInt(start)));
        }
        String header = "Reg,Date,ATD,Edition,Status,ZFW\n";
        Files.writeString(
                folder.resolve("load-sheets/a.csv"),
                header
                        + "XA-001,02APR26,0650,1,FINAL,61000\nXA-001,02APR26,0900,2,,62000\nXA-001,02APR26,1100,1,,63000\nXA-001,02APR26,1100,1,,64000\n");
        assertThat(home.run(DATE).expect(3).out()).contains("a.csv, line 4: a.csv, line 5 has another mass");

        Files.writeString(
                folder.resolve("load-sheets/b.csv"),
                header + "XA-001,02APR26,0705,2,PRELIM,65000\nXA-001,02APR26,0900,1,,65000\n");
        home.run(DATE).expect(0);

        assertThat(sheetMasses(home)).containsExactly(61000.0, 62000.0, null);
        assertThat(home.rows(DATE + "/unmatched-load-sheets.csv", "lacks", "line"))
                .containsExactly("flight 4", "flight 5", "load-sheet ");
    }

    @Test
    void aSheetThatItsFlightsLiftContradictsIsListedAndAPrintedPageGivesTheGridsAnchor() throws IOException {
        TestHome.command(
                        "simulate",
                        "--out",
                        folder.toString(),
                        "--tails",
                        "3",
                        "--days",
                        "10",
                        "--minutes",
                        "30",
                        "--without",
                        "weight")
                .expect(0);
        TestHome home = new TestHome(folder);
        List<String> sheets = new ArrayList<>(Files.readAllLines(folder.resolve("simulated-load-sheets.csv")));
        String[] cells = sheets.get(20).split(",", -1);
        sheets.set(20, cells[0] + "," + cells[1] + "," + (Long.parseLong(cells[2]) - 7000));
        Files.write(folder.resolve("load-sheets/april.csv"), sheets);
        List<String> grid = Files.readAllLines(folder.resolve("simulated-planning-table.csv"));
        Path table = Files.write(folder.resolve("jobs-config/planning/A321.csv"), grid);

        home.run(DATE).expect(0);

        assertThat(home.rows(DATE + "/unmatched-load-sheets.csv", "line", "reason"))
                .hasSize(2)
                .anyMatch(row -> row.matches("21 The flight's lift and fuel show about [678] t more.*"));
        assertThat(home.column(DATE + "/flights.csv", "mass_source")).containsOnlyOnce("nominal");
        double anchor = Double.parseDouble(
                home.column(DATE + "/anchors.csv", "anchor_pct").get(0));

        Files.write(
                table,
                grid.stream()
                        .filter(row -> row.startsWith("mass") || row.contains(",0.78,0,"))
                        .toList());
        assertThat(home.call("check").expect(0).out()).contains("planning table of the A321 covers");
        home.run(DATE).expect(0);

        // Two standard errors of what the regression on Mach number adds, with 60 flights.
        assertThat(Double.parseDouble(
                        home.column(DATE + "/anchors.csv", "anchor_pct").get(0)))
                .isCloseTo(anchor, within(0.3));
    }

    private static List<String> unweighed(int mark) {
        List<String> lines = new ArrayList<>(new TestFlight()
                .change("GW", (t, x) -> x - 60_000 / Units.POUND + mark / 100.0)
                .csv(1));
        lines.set(0, lines.get(0).replace("FQTY", "SPARE").replace("GW", "FQTY"));
        return lines;
    }

    private static List<Object> sheetMasses(TestHome home) {
        return home
                .query("SELECT sheet_zero_fuel_mass m FROM flight WHERE duplicate_of IS NULL ORDER BY started")
                .stream()
                .map(row -> row.get("m"))
                .toList();
    }
}
