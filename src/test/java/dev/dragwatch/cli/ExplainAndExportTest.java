package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.home.Version;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExplainAndExportTest extends PublishedHome {
    @Test
    void anExplanationStaysAsItWasAfterLateFlightsNewSettingsAndAReprocess() throws IOException {
        home.receive(TestHome.flights().subList(54, 60)).run("2026-04-10").expect(0);
        String then = explain("XA-001", "--flights");
        assertThat(then)
                .contains(
                        "had a fuel bias of",
                        "planning table",
                        "engine-2",
                        "Left out:",
                        "this is its first factor",
                        "DragWatch " + Version.CURRENT);
        assertThat(explain("XA-001", "--flights", "--csv").lines()).hasSize(1 + 18);

        home.receive(TestHome.flights().subList(48, 54));
        scaleTheMap(1.02);
        anchor(1);
        home.call("reprocess", "--all", "--date", "2026-04-11").expect(0);

        assertThat(explain("XA-001", "--flights", "--date", "2026-04-10")).isEqualTo(then);
        assertThat(explain("XA-001", "--flights", "--csv").lines()).hasSize(1 + 20);
        assertThat(explain("XA-001"))
                .contains("a recorder map changed on 2026-04-11", "From anchors in job.yaml", "The factor before was");
        Explained.assertAddsUp(home);
    }

    @Test
    void aHoldAnOverrideAndADefaultAreParts() throws IOException {
        home.configure("planning/A321.csv", TestHome.planningTable(1.06));
        home.configure("fleet.csv", "tail,type\nXA-001,A321\nXA-002,A321\nXA-003,A321\nXA-004,A321\n");
        home.configure("factor-decisions.csv", DECISIONS + "XA-002,2026-04-09,override,3.5,2026-04-30,=Panel\n");
        home.run(NINTH).expect(0);

        Explained.assertAddsUp(home);
        assertThat(explain("XA-001", "--csv")).containsPattern("(?m)^hold,5\\.\\d+,.*the planning table changed");
        assertThat(explain("XA-002")).contains("XA-002,2026-04-09,override,3.5,2026-04-30,=Panel");
        assertThat(explain("XA-004", "--csv")).contains("\ndefault,");
        assertThat(home.call("explain", "XA-001", "--date", "2026-04-01")
                        .expect(2)
                        .err())
                .contains("No factor had been published");
    }

    @Test
    void eachFlightsCorrectionsAddUp() throws IOException {
        List<double[]> flights = explain("XA-001", "--flights", "--csv")
                .lines()
                .skip(1)
                .map(line -> Stream.of(line.split(","))
                        .skip(1)
                        .limit(5)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();

        // Five figures, each rounded to a hundredth.
        assertThat(flights)
                .hasSize(16)
                .allSatisfy(each ->
                        assertThat(each[0] + each[1] + each[2] + each[3]).isCloseTo(each[4], within(0.026)));
        // The mean of flights that scatter by 0.8 is their tail's level, and its month's.
        double mean = flights.stream().mapToDouble(each -> each[4]).average().orElseThrow();
        assertThat(Double.parseDouble(
                        home.column(EIGHTH + "/tails.csv", "fuel_pct").get(0)))
                .isCloseTo(mean, within(0.5));
        assertThat(Double.parseDouble(
                        home.column(EIGHTH + "/monthly.csv", "fuel_pct").get(0)))
                .isCloseTo(mean, within(0.1));
        assertThat(Double.parseDouble(home.column(EIGHTH + "/monthly.csv", "specific_range_pct")
                        .get(0)))
                .isCloseTo(100 / (1 + mean / 100) - 100, within(0.1));
        assertThat(home.rows(EIGHTH + "/monthly.csv", "tail", "month", "flights"))
                .containsExactly("XA-001 2026-04 16", "XA-002 2026-04 16", "XA-003 2026-04 16");
    }

    @Test
    void theExportHasEachFlightOnceAndAgreesWithTheReports() throws IOException {
        home.receive(TestHome.flights().subList(48, 72)).run(TestHome.LAST_DAY).expect(0);
        home.call("reprocess", "--all", "--date", TestHome.LAST_DAY).expect(0);
        String day = TestHome.LAST_DAY + "/";

        home.call("export", "--out", home.report("all").toString()).expect(0);
        home.call("export", "--out", home.report("last").toString(), "--from", TestHome.LAST_DAY)
                .expect(0);

        String[] flight = {"file", "start_utc", "status", "altitude_ft", "mass_kg", "fuel_deviation_pct"};
        assertThat(home.rows("all/flights.csv", flight))
                .hasSize(72)
                .containsExactlyInAnyOrderElementsOf(home.rows(day + "flights.csv", flight));
        assertThat(home.column("all/flights.csv", "fuel_pct")).doesNotContain("");
        assertThat(home.column("all/levels.csv", "tail")).hasSize(36);
        assertThat(home.column("last/flights.csv", "tail")).hasSize(6);
        String[] level = {"tail", "flights", "fuel_pct", "fuel_low_pct", "drag_pct", "engine2_pct"};
        assertThat(home.rows("last/levels.csv", level)).isEqualTo(home.rows(day + "tails.csv", level));
        assertThat(home.rows("all/factors.csv", "tail", "fuel_bias_pct", "basis"))
                .containsAll(home.rows(LIVE, "tail", "fuel_bias_pct", "basis"));
        String[] finding = {"id", "status", "cause", "onset_date", "change_pct"};
        assertThat(home.rows("all/recommendations.csv", finding))
                .isNotEmpty()
                .isEqualTo(home.rows(day + "recommendations.csv", finding));
        assertThat(home.call("export", "--out", home.report(TestHome.LAST_DAY).toString())
                        .expect(2)
                        .err())
                .contains("the home's own folders");
    }

    private String explain(String... arguments) {
        return home.call(Stream.concat(Stream.of("explain"), Stream.of(arguments))
                        .toArray(String[]::new))
                .expect(0)
                .out();
    }
}
