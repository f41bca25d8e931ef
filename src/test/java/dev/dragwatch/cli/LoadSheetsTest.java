package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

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
}
