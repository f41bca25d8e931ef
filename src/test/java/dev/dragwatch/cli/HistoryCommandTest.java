package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragwatch.report.Written;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HistoryCommandTest {
    /** Long after the flights, as when an archive is first read. */
    private static final String DATE = "2026-11-30";

    private static TestHome home;

    @BeforeAll
    static void runThreeDaysOfFlights(@TempDir Path folder) throws IOException {
        home = TestHome.in(folder).receive(TestHome.flights().subList(0, 18));
        home.configure("job.yaml", "factors: {anchors: {A321: {drag-pct: 1}}}");
        home.run(DATE).expect(0);
    }

    @Test
    void theCsvHasTheTailsRowsOfFlightsCsv() throws IOException {
        List<String> expected = Files.readAllLines(home.report(DATE + "/flights.csv")).stream()
                .filter(line -> line.matches("(file,|XA-002_).*"))
                .toList();
        assertThat(home.call("history", "xa 002", "--csv").expect(0).out().lines())
                .hasSize(7)
                .isEqualTo(expected);
    }

    @Test
    void theTableListsTheDaysAskedFor() {
        assertThat(home.call("history", "XA-002", "--from", "2026-04-02", "--to", "2026-04-02")
                        .expect(0)
                        .out()
                        .lines())
                .extracting(line -> line.substring(0, 10).strip())
                .containsExactly("start_utc", "2026-04-02", "2026-04-02", "2 files, 2");
    }

    @Test
    void theFactorsAreThosePublished() throws IOException {
        String published = Files.readAllLines(home.report("drag-factors.csv")).get(2);
        assertThat(home.call("history", "XA-002", "--factors", "--csv")
                        .expect(0)
                        .out())
                .contains(published.replace("XA-002,A321", DATE));
    }

    @Test
    void aMisspeltTailGetsTheNearestOne() {
        assertThat(home.call("history", "XB-002").expect(2).err()).contains("'XA-002'");
    }

    @Test
    void oldFlightsStillHaveStatisticsAndAChartOfTheirOwnDates() throws IOException {
        assertThat(home.column(DATE + "/fleet-statistics.csv", "flights"))
                .hasSize(6)
                .containsOnly("18");
        assertThat(Written.text(home.report(DATE + "/fleet.pdf")))
                .contains("1 Apr 2026 2 Apr 3 Apr", "3 tails gone silent");
    }
}
