package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;

/** Ninety nights of the real job, each cut off once between storing its recommendations and reporting them. */
class NinetyNightsTest {
    private static final LocalDate FIRST = LocalDate.of(2026, 4, 1);
    private static final String FLEET = "tail,type,former_tails\nXA-001,A321,\nXA-002,A321,\nXA-005,A321,\n";
    private static final String EVENTS = "tail,date,event\nXA-004,2026-04-05,wash\n";
    private static final String STORED = "SELECT * FROM recommendation_change ORDER BY id";

    @TempDir
    Path folder;

    @Test
    void noIdVanishesOrChangesItsMeaningOrItsRaisedDate() throws IOException {
        TestHome home = TestHome.in(folder.resolve("home"));
        Map<Integer, List<Path>> arrivals = arrivals();
        Map<String, String> meanings = new HashMap<>();
        List<String> states = new ArrayList<>();
        for (int night = 1; night <= 90; night++) {
            String date = FIRST.plusDays(night - 1L).toString();
            edit(home, night);
            home.receive(arrivals.getOrDefault(night, List.of()));
            Path obstacle = Files.createDirectories(home.report(date + "/drag-factors.csv/in-the-way"));
            home.run(date).expect(1);
            List<Map<String, Object>> stored = home.query(STORED);
            FileSystemUtils.deleteRecursively(obstacle.getParent());
            home.run(date).expect(0);
            assertThat(home.query(STORED)).as(date).isEqualTo(stored);

            String list = date + "/recommendations.csv";
            Map<String, String> last = new HashMap<>();
            stored.forEach(row -> last.put(
                    (String) row.get("recommendation"),
                    row.get("recommendation") + " " + ((String) row.get("status")).toLowerCase(Locale.ROOT)));
            assertThat(home.rows(list, "id", "status")).as(date).containsExactlyInAnyOrderElementsOf(last.values());
            assertThat(home.column(list, "id")).as(date).containsAll(meanings.keySet());
            for (String row : home.rows(list, "id", "cause", "engines", "sensor", "raised_date")) {
                assertThat(meanings.computeIfAbsent(row.split(" ")[0], id -> row))
                        .isEqualTo(row);
            }
            states.addAll(home.rows(list, "id", "tail", "status", "closed_reason"));
        }
        assertThat(states)
                .containsSubsequence("XA-001-airframe-1 XA-001 open ", "XA-001-airframe-1 XA-001 verified ")
                .containsSubsequence(
                        "XA-002-airframe-1 XA-002 open ",
                        "XA-002-airframe-1 XA-002 closed settings-changed",
                        "XA-002-airframe-2 XA-002 open ")
                .containsSubsequence("XA-003-engine-1 XA-003 open ", "XA-003-engine-1 D-NEW open ")
                .containsSubsequence("XA-004-airframe-1 XA-004 open ", "XA-004-airframe-1 XA-004 closed tail-retired");
        assertThat(meanings).as("one id for each planted fault").hasSize(5);
    }

    private static void edit(TestHome home, int night) throws IOException {
        home.configure(
                "fleet.csv",
                FLEET + (night < 45 ? "XA-003,A321,\n" : "D-NEW,A321,XA-003\n") + (night < 55 ? "XA-004,A321,\n" : ""));
        // The repair is logged late, first under the wrong day.
        home.configure(
                "maintenance-events.csv",
                EVENTS
                        + (night < 38
                                ? ""
                                : night < 50
                                        ? "XA-001,2026-05-01,airframe-repair\n"
                                        : "XA-001,2026-05-05,airframe-repair\n"));
        home.configure("job.yaml", night < 48 ? "" : "detection: {smallest-change-pct: 4}");
    }

    /** One file in five is up to six nights late, and the sold tail's stop. */
    private Map<Integer, List<Path>> arrivals() throws IOException {
        Path simulated = folder.resolve("simulated");
        String options =
                "--tails 5 --days 90 --flights-per-day 1 --minutes 30 --seed 90 --fault 1:drag-step:7:18:35 --fault 2:drag-step:2.5:20"
                        + " --fault 2:drag-step:7:65 --fault 3:one-engine:7:25 --fault 4:drag-step:7:30";
        TestHome.command(Stream.concat(
                                Stream.of("simulate", "--out", simulated.toString()), Stream.of(options.split(" ")))
                        .toArray(String[]::new))
                .expect(0);
        Random random = new Random(90);
        Map<Integer, List<Path>> arrivals = new HashMap<>();
        try (Stream<Path> files = Files.list(simulated.resolve("inbox"))) {
            for (Path file : files.sorted().toList()) {
                LocalDate flown =
                        LocalDate.parse(TestHome.name(file).substring(7, 15), DateTimeFormatter.BASIC_ISO_DATE);
                int night = (int) ChronoUnit.DAYS.between(FIRST, flown)
                        + 1
                        + (random.nextInt(5) == 0 ? 1 + random.nextInt(6) : 0);
                if (night < 55 || !TestHome.name(file).startsWith("XA-004")) {
                    arrivals.computeIfAbsent(night, unused -> new ArrayList<>()).add(file);
                }
            }
        }
        return arrivals;
    }
}
