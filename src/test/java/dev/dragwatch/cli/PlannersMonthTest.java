package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragwatch.input.Sheets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;

/** What planners do to a home in which XA-002 has an open airframe finding. */
class PlannersMonthTest {
    private static final String LAST = TestHome.LAST_DAY;
    private static final String NEXT = "2026-04-13";
    private static final String LIST = NEXT + "/recommendations.csv";
    private static final String EVENTS = "tail,date,event,note\n";
    private static TestHome raised;

    private TestHome home;

    @BeforeAll
    static void raiseIt(@TempDir Path shared) throws IOException {
        raised = TestHome.in(shared).receive(TestHome.flights());
        raised.run().expect(0);
        FileSystemUtils.deleteRecursively(raised.inbox(""));
        Files.createDirectory(raised.inbox(""));
    }

    @BeforeEach
    void copyIt(@TempDir Path folder) throws IOException {
        FileSystemUtils.copyRecursively(raised.root(), folder);
        home = new TestHome(folder);
    }

    @Test
    void oneThatNewThresholdsDoNotFindIsClosedWithTheReasonAndComesBackAsItself() throws IOException {
        home.configure("job.yaml", "detection: {smallest-change-pct: 10}");
        home.run(NEXT).expect(0);
        assertThat(home.rows(LIST, "id", "status", "closed_reason", "ended_date"))
                .containsExactly("XA-002-airframe-1 closed settings-changed " + NEXT);
        assertThat(pageOne()).contains("Closed this week", "XA-002-airframe-1", "present settings");

        Path archive = home.root().resolve("backup.zip");
        home.call("backup", "--out", archive.toString()).expect(0);
        home = new TestHome(home.root().resolve("restored"));
        home.call("restore", archive.toString()).expect(0);
        home.configure("job.yaml", "");
        home.run("2026-04-14").expect(0);
        assertThat(home.rows("2026-04-14/recommendations.csv", "id", "status", "raised_date"))
                .isEqualTo(raised.rows(LAST + "/recommendations.csv", "id", "status", "raised_date"));
        assertThat(home.call("history", "XA-002", "--recommendations").expect(0).out())
                .containsSubsequence(LAST, "open", NEXT, "settings-changed", "2026-04-14", "open");
    }

    @Test
    void oneThatCorrectedFlightsDoNotShowIsClosedForThat() throws IOException {
        for (Path flight : TestHome.flights().subList(48, 72)) {
            if (TestHome.name(flight).startsWith("XA-002")) {
                // The download was a sister's.
                TestHome.rewrite(flight, home.inbox(TestHome.name(flight)), "XA-003", 1);
            }
        }
        home.receive(TestHome.flights().stream()
                        .filter(flight -> Files.notExists(home.inbox(TestHome.name(flight))))
                        .toList())
                .run(NEXT);
        assertThat(home.rows(LIST, "id", "closed_reason")).contains("XA-002-airframe-1 late-flights");
    }

    @Test
    void aRenamedTailKeepsItsFindingItsFactorAndItsFlights() throws IOException {
        home.configure("fleet.csv", "tail,type,former_tails\nXA-001,A321,\nD-NEW,A321,G-OLD; xa002\nXA-003,A321,\n");
        home.configure("maintenance-events.csv", EVENTS + "XA-002,2026-04-12,airframe-repair,\n");
        home.run(NEXT).expect(0);
        assertThat(home.rows(LIST, "id", "tail", "status", "report"))
                .containsExactly("XA-002-airframe-1 D-NEW verifying tails/D-NEW.pdf");
        assertThat(home.rows("drag-factors.csv", "fuel_bias_pct", "basis").get(0))
                .isEqualTo(raised.rows("drag-factors.csv", "fuel_bias_pct", "basis")
                        .get(1));
        assertThat(home.call("history", "D-NEW").expect(0).out()).contains("24 accepted");
        assertThat(String.join(" ", home.pages(NEXT + "/tails/D-NEW.pdf")))
                .as("the checklist while it is verified")
                .contains("Hangar checklist", "1. Check the rigging");
    }

    @Test
    void aSoldTailStopsNothingAndItsFindingIsClosed() throws IOException {
        home.configure("fleet.csv", "tail,type\nXA-001,A321\nXA-003,A321\n");
        home.configure("maintenance-events.csv", EVENTS + "XA-002,2026-04-02,wash,\n");
        home.configure("factor-decisions.csv", "tail,date,decision\nXA-002,2026-04-02,accept\n");
        home.run(NEXT).expect(0);
        assertThat(home.rows(LIST, "id", "status", "closed_reason", "report"))
                .containsExactly("XA-002-airframe-1 closed tail-retired ");
        home.run("2026-07-13").expect(0);
        assertThat(home.column("2026-07-13/recommendations.csv", "id")).isEmpty();
    }

    @Test
    void aRetiredTailIsNotMissed() throws IOException {
        home.configure(
                "fleet.csv", "tail,type,retired\nXA-001,A321,2030-01-01\nXA-002,A321,13.04.2026\nXA-003,A321,\n");
        home.run(NEXT).expect(0);
        assertThat(home.rows(LIST, "status", "closed_reason", "ended_date"))
                .containsExactly("closed tail-retired " + NEXT);
        home.run("2026-06-01").expect(0);
        assertThat(home.column("2026-06-01/tails.csv", "state")).containsExactly("silent", "retired", "silent");
    }

    @Test
    void mistypedRowsAreSkippedAndNamedAndTheRestCount() throws IOException {
        home.configure(
                "maintenance-events.csv",
                EVENTS
                        + "XA-001,2026-04-02,wsah,\nXA-020,2026-04-02,wash,\nXA-003,2062-04-02,wash,\nXA-002,2026-04-12,airframe-repair,\n");
        String[] named = {"line 2: unknown event 'wsah'", "line 3: the tail 'XA-020'", "2062-04-02, over a year ahead"};
        assertThat(home.run(NEXT).expect(3).out()).contains(named);
        assertThat(pageOne()).contains(named);
        assertThat(home.column(LIST, "status")).containsExactly("verifying");
        assertThat(home.report("drag-factors.csv")).hasSameBinaryContentAs(home.report(NEXT + "/drag-factors.csv"));
    }

    @Test
    void workbooksAreReadAndNoneIsIgnoredWithoutAWord() throws IOException {
        Path config = home.root().resolve("jobs-config");
        Sheets.write(
                config.resolve("maintenance-events.xlsx"),
                List.of(List.of(
                        List.of("tail", "date", "event"),
                        List.of("XA-002", LocalDate.of(2026, 4, 12), "Airframe repair"))));
        Sheets.write(
                config.resolve("factor-decisions.xlsx"),
                List.of(List.of(
                        List.of("tail", "date", "decision", "fuel_bias_pct"),
                        List.of("XA-001", LocalDate.of(2026, 4, 1), "override", 0.035f))));
        home.run(NEXT).expect(0);
        assertThat(home.column(LIST, "status")).containsExactly("verifying");
        assertThat(home.column("drag-factors.csv", "fuel_bias_pct").get(0)).isEqualTo("3.5");

        home.configure("maintenance-events.csv", EVENTS + "XA-001,2026-04-02,wash,\n");
        home.configure("fleet.ods", "");
        assertThat(home.run(NEXT).expect(3).out())
                .contains("maintenance-events.xlsx is not read", "fleet.ods is not read");
    }

    @Test
    void theHangarSheetsRowCanBeLoggedAndABurnStaysOnPageOne() throws IOException {
        String sheet = String.join(" ", home.pages(LAST + "/tails/XA-002.pdf"));
        String row = Pattern.compile("\\S+no-fault-found\\S+")
                .matcher(sheet)
                .results()
                .findFirst()
                .orElseThrow()
                .group();
        home.configure("maintenance-events.csv", EVENTS + row.replace("YYYY-MM-DD", LAST));
        home.run(NEXT).expect(0);
        assertThat(home.rows(LIST, "closed_reason", "still_burning")).containsExactly("no-fault-found true");
        assertThat(pageOne().replace(",", ""))
                .containsSubsequence(
                        "still burning",
                        "XA-002-airframe-1",
                        home.column(LIST, "change_pct").get(0),
                        home.column(LIST, "extra_cost_per_year").get(0));
    }

    @Test
    void aTailsReportAgreesWithItselfAndWithWhatWasPublished() throws IOException {
        Files.createFile(home.root().resolve(".simulated"));
        home.run(NEXT).expect(0);
        List<String> pages = home.pages(NEXT + "/tails/XA-002.pdf");
        String text = String.join(" ", pages);
        String action = home.column(LIST, "action").get(0);
        assertThat(Pattern.compile("[\\d.]+ %")
                        .matcher(text)
                        .results()
                        .findFirst()
                        .orElseThrow()
                        .group())
                .as("the first figure")
                .isEqualTo(home.column(LIST, "change_pct").get(0) + " %");
        assertThat(text).contains("First action: " + action, "1. " + action);
        assertThat(Pattern.compile("(2026-\\d\\d-\\d\\d) [-+−]?\\d\\.\\d %")
                        .matcher(text)
                        .results()
                        .map(factor -> factor.group(1)))
                .containsExactly(LAST);
        assertThat(pageOne()).contains("XA-002-airframe-1");
        assertThat(pages).allMatch(page -> page.contains("SIMULATED"));
        assertThat(home.pages(NEXT + "/fleet.pdf")).allMatch(page -> page.contains("SIMULATED"));
        assertThat(raised.pages(LAST + "/fleet.pdf")).noneMatch(page -> page.contains("SIMULATED"));
    }

    private String pageOne() throws IOException {
        return home.pages(NEXT + "/fleet.pdf").get(0);
    }
}
