package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dragwatch.report.Written;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Engines, known items, deferrals and trials, from the tables to the reports. */
class EngineersTablesTest {
    private static final String EVENTS = "tail,date,event,note,serial,trial,until\n";
    private static final String ENGINES =
            "serial,tail,position,installed\n=A,XA-001,1,2020-01-01\nB,XA-003,1,2020-01-01\n";
    private static final String DAY = TestHome.LAST_DAY;

    @TempDir
    Path folder;

    @Test
    void aFindingFollowsItsEngineUnderTheIdsThatWerePublished() throws IOException {
        TestHome home = TestHome.in(folder)
                .receive(TestHome.flights().subList(0, 42))
                .receive(TestHome.flights().subList(42, 72), "XA-001", "FF1", 1.08f);
        home.configure("engines.csv", ENGINES);
        home.run(DAY).expect(0);
        List<Double> before = factors(home);
        String id = home.rows(DAY + "/recommendations.csv", "id").get(0);

        home.configure("engines.csv", ENGINES + "B,XA-001,1,2026-04-13\n=A,XA-003,1,2026-04-13\n");
        home.run("2026-04-13").expect(0);

        assertThat(home.rows("2026-04-13/recommendations.csv", "tail", "status", "closed_reason", "moved_from"))
                .contains("XA-001 closed engine-moved ", "XA-003 open  " + id);
        assertThat(home.rows("2026-04-13/engines.csv", "serial", "tail", "position", "flights"))
                .contains("'=A XA-003 1 24", "B XA-001 1 24");
        assertThat(home.column("drag-factors.csv", "basis")).containsOnly("measured");
        // Neither tail has flown since.
        assertThat(factors(home).get(2)).isGreaterThanOrEqualTo(before.get(2));
        assertThat(factors(home).get(0)).isGreaterThanOrEqualTo(before.get(0));
        assertThat(home.pages("2026-04-13/fleet.pdf").get(0)).contains("Came with the engine");
        int rows = home.query("SELECT id FROM recommendation_change").size();
        Map<String, String> reports = home.reports();
        home.run("2026-04-13").expect(0);
        assertThat(home.reports()).isEqualTo(reports);
        assertThat(home.query("SELECT id FROM recommendation_change")).hasSize(rows);
    }

    @Test
    void aFindingIsDeferredAndThenExplainedByAKnownItem() throws IOException {
        TestHome home = TestHome.in(folder).receive(TestHome.flights());
        home.configure("maintenance-events.csv", EVENTS + "XA-002,2026-04-12,deferred,,,,2026-06-01\n");
        home.run(DAY).expect(0);
        assertThat(home.rows(DAY + "/recommendations.csv", "status", "deferred_until"))
                .containsExactly("open 2026-06-01");
        assertThat(home.pages(DAY + "/fleet.pdf").get(0))
                .contains("Every open recommendation is deferred", "Comes back on");
        assertThat(Double.parseDouble(
                        home.column(DAY + "/savings.csv", "open_fuel_kg").get(0)))
                .isPositive();

        home.configure(
                "known-items.csv", "tail,from,until,item,fuel_pct,planned,note\nXA-002,2026-04-09,,Fence,5,yes,\n");
        home.run("2026-04-13").expect(0);

        assertThat(home.rows("2026-04-13/recommendations.csv", "closed_reason")).containsExactly("events-edited");
        // Eight flights that scatter by 0.8.
        assertThat(Double.parseDouble(home.column("2026-04-13/known-items.csv", "measured_pct")
                        .get(0)))
                .isCloseTo(5, within(1.0));
        assertThat(home.column("drag-factors.csv", "warning").get(1))
                .as("a table explains no fall")
                .contains("known-items.csv changed");
    }

    @Test
    void aTrialHasOnePageWhateverItsNameAndLosesItWithItsEvents() throws IOException {
        TestHome home = TestHome.in(folder).receive(TestHome.flights());
        home.configure(
                "maintenance-events.csv",
                EVENTS
                        + "XA-002,2026-04-08,modification,,,../Rough film,\nXA-003,2026-04-11,modification,,,../ROUGH film,\n");
        home.run(DAY).expect(0);

        assertThat(home.rows(DAY + "/trials.csv", "tail", "tails", "verdict"))
                .containsExactly(" 2 costs", "XA-002 1 costs", "XA-003 1 not-shown");
        String report = DAY + "/" + home.column(DAY + "/trials.csv", "report").get(0);
        assertThat(home.pages(report)).singleElement().asString().contains("../Rough film", "It costs");
        assertThat(Written.misplaced(home.report(report))).isEmpty();

        home.configure("maintenance-events.csv", EVENTS);
        home.run(DAY).expect(0);
        assertThat(home.report(report)).doesNotExist();
    }

    private static List<Double> factors(TestHome home) throws IOException {
        return home.column("drag-factors.csv", "fuel_bias_pct").stream()
                .map(Double::valueOf)
                .toList();
    }
}
