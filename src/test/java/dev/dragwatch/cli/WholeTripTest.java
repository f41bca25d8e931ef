package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Four tails fly from gate to gate for twelve days, and the first gains 4 % of drag. */
class WholeTripTest {
    private static final String LAST = TestHome.LAST_DAY;
    private static final String PLANS = LAST + "/plan-check.csv";
    private static final String PHASES = LAST + "/phase-factors.csv";
    private static final String ANCHORS = LAST + "/anchors.csv";

    private static TestHome flown;
    private static List<String> log;

    @TempDir
    Path folder;

    private TestHome home;

    @BeforeAll
    static void fly(@TempDir Path shared) throws IOException {
        flown = new TestHome(shared);
        flown.call("simulate", "--tails", "4", "--days", "12", "--minutes", "45", "--fault", "1:drag-step:4:9")
                .expect(0);
        log = Files.readAllLines(shared.resolve("simulated-flight-log.csv"));
        flown.run().expect(0);
    }

    @BeforeEach
    void copy() throws IOException {
        home = flown.copyTo(folder);
    }

    private void log(UnaryOperator<String[]> change) throws IOException {
        Files.write(
                folder.resolve("flight-log/a.csv"),
                Stream.concat(
                                log.stream().limit(1),
                                log.stream().skip(1).map(row -> String.join(",", change.apply(row.split(",", -1)))))
                        .toList());
    }

    private double number(String file, String column, int row) throws IOException {
        return Double.parseDouble(home.column(file, column).get(row));
    }

    @Test
    void theTripAndTheTaxiAreTheSimulators() throws IOException {
        Map<String, Double> burnt = log.stream()
                .skip(1)
                .map(row -> row.split(",", -1))
                .collect(Collectors.toMap(row -> row[0] + " " + row[1], row -> Double.valueOf(row[5])));
        for (String row :
                home.rows(LAST + "/flights.csv", "tail", "start_utc", "trip_fuel_kg", "taxi_time_s", "source")) {
            String[] cells = row.split(" ");
            // The log is in steps of 10 kg, and a roll's ends are known to a few seconds.
            assertThat(Double.valueOf(cells[2])).isCloseTo(burnt.get(cells[0] + " " + cells[1]), withinPercentage(0.7));
            assertThat(Double.valueOf(cells[3])).isCloseTo(390, within(10.0));
            assertThat(cells[4]).isEqualTo("recording");
        }
        assertThat(home.rows(PHASES, "climb_basis", "descent_basis", "hold_basis", "taxi_basis", "taxi_scale"))
                .containsOnly("measured measured model measured relative");
        assertThat(home.column(PHASES, "cruise_pct")).isEqualTo(home.column("drag-factors.csv", "fuel_bias_pct"));
        assertThat(home.call(
                                "inspect",
                                home.inbox("XA-002_20260401T0502.h5").toString(),
                                "--out",
                                folder.resolve("a.pdf").toString())
                        .expect(0)
                        .out())
                .contains("Phases", "Approach", "Trip fuel: ", "Clean climb: ");
    }

    @Test
    void theLogGivesAnAnchorThatATableBearsOutAndCatchesAWrongTable() throws IOException {
        log(row -> row);
        home.run().expect(0);
        assertThat(home.column(ANCHORS, "source")).containsExactly("flight-log");
        assertThat(home.rows(PLANS, "tail", "verdict"))
                .containsExactly(" agrees", "XA-001 agrees", "XA-002 agrees", "XA-003 agrees", "XA-004 agrees");
        double logged = number(ANCHORS, "anchor_pct", 0);
        Path table = folder.resolve("simulated-planning-table.csv");

        home.configure("planning/A321.csv", Files.readString(table));
        home.run().expect(0);
        assertThat(home.column(ANCHORS, "source")).containsExactly("planning-table");
        assertThat(number(ANCHORS, "anchor_pct", 0)).isCloseTo(logged, within(1.0));
        assertThat(firstPage()).doesNotContain("disagrees");

        home.configure("planning/A321.csv", TestHome.scaleLastColumn(table, 1.06));
        home.run().expect(0);
        assertThat(firstPage()).contains("The flight log disagrees", "The factors of A321 may be too low");
    }

    private String firstPage() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(home.report(LAST + "/fleet.pdf").toFile())) {
            PDFTextStripper text = new PDFTextStripper();
            text.setEndPage(1);
            return text.getText(pdf).replaceAll("\\s+", " ");
        }
    }

    @Test
    void anUnderPlannedTailHeadsPageOneAlsoWithNoRecordings() throws IOException {
        home.configure("fleet.csv", "tail,type\nXA-001,A321\nXA-002,A321\nXA-003,A321\nXA-004,A321\nXA-009,A321\n");
        log(row -> {
            if (row[0].equals("XA-003")) {
                row[0] = "xa009";
                row[4] = String.valueOf(Math.round(0.965 * Double.parseDouble(row[4])));
            }
            // The recordings stand in for the others' fuel.
            row[5] = row[0].equals("xa009") ? row[5] : "";
            return row;
        });

        home.run().expect(0);

        assertThat(home.rows(PLANS, "tail", "verdict"))
                .endsWith("XA-001 agrees", "XA-002 agrees", "XA-004 agrees", "XA-009 under-planned");
        assertThat(firstPage())
                .contains("XA-009 is under-planned", "75 % have a recording")
                .doesNotContain("Complete");
    }

    @Test
    void costsAreOnEachPhasesFuelAndOnAllTheLoggedFlights() throws IOException {
        String findings = LAST + "/recommendations.csv";
        double recorded = number(findings, "extra_fuel_kg_per_year", 0);
        double yearly = 2
                * 365
                * (number(LAST + "/flights.csv", "trip_fuel_kg", 0) + number(LAST + "/flights.csv", "taxi_fuel_kg", 0));
        // Half of the fuel is the climb's, of which drag is half.
        assertThat(recorded / yearly / number(findings, "change_pct", 0) * 100).isBetween(0.5, 0.8);
        log(row -> row);
        Files.writeString(
                folder.resolve("flight-log/b.csv"),
                String.join("\n", log).replace("T05:", "T09:").replace("T13:", "T19:"));

        home.run().expect(0);

        // Costs are rounded to three digits, and the log to 10 kg.
        assertThat(number(findings, "extra_fuel_kg_per_year", 0)).isCloseTo(2 * recorded, withinPercentage(2));
        assertThat(home.column(PLANS, "recorded_pct")).startsWith("50");
    }

    @Test
    void anExportedPhaseRisesWithItsAnchorAndFallsOnlyByADecision() throws IOException {
        String export =
                "reports: {export: {columns: [{field: tail}, {field: climb-factor}, {field: taxi-fuel}, {field: warning}]}}\n";
        double relative = number(PHASES, "climb_pct", 1);
        home.configure("job.yaml", export + "factors: {anchors: {A321: {climb-pct: 3}}}");
        home.run().expect(0);
        assertThat(number("fuel-export.csv", "climb_factor_pct", 1)).isCloseTo(relative + 3, within(1e-6));
        assertThat(home.rows(PHASES, "climb_scale", "cruise_scale")).containsOnly("anchored relative");

        home.configure("job.yaml", export + "factors: {anchors: {A321: {climb-pct: -3}}}");
        assertThat(home.run().expect(0).out()).contains("The climb factor of XA-002 is held");
        assertThat(number("fuel-export.csv", "climb_factor_pct", 1)).isCloseTo(relative + 3, within(1e-6));
        assertThat(home.column("fuel-export.csv", "warning")).containsOnly("The climb factor is held.");

        home.configure("factor-decisions.csv", "tail,date,decision\nA321," + LAST + ",accept\n");
        home.run().expect(0);
        assertThat(number("fuel-export.csv", "climb_factor_pct", 1)).isCloseTo(relative - 3, within(1e-6));
    }

    @Test
    void aLaterFileCorrectsARowAndTwoOfOneAgeLeaveItOut() throws IOException {
        log(row -> row);
        Path first = folder.resolve("flight-log/a.csv");
        Path second = Files.writeString(
                folder.resolve("flight-log/0.csv"),
                log.get(0) + "\n" + log.get(1).replaceFirst(",,,\\d+,", ",,,100,")
                        + "\nXA-001,yesterday,,,3000,3000\n");
        Files.setLastModifiedTime(second, Files.getLastModifiedTime(first));
        assertThat(home.run().expect(3).out()).contains("two different rows for XA-001", "0.csv, line 3");

        Files.setLastModifiedTime(first, FileTime.from(Instant.now().plusSeconds(5)));
        assertThat(home.run().expect(3).out()).doesNotContain("two different rows");
        assertThat(home.column(PLANS, "flights")).startsWith("96");
    }
}
