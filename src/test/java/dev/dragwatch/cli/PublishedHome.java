package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;

/** Starts each test in a home that has published measured factors. */
abstract class PublishedHome {

    static final String LIVE = "drag-factors.csv";
    static final String EIGHTH = "2026-04-08";
    static final String NINTH = "2026-04-09";
    static final String DECISIONS = "tail,date,decision,fuel_bias_pct,until,note\n";

    /** Eight days on a planning table, with XA-001 burning 4 % more than its sisters. */
    private static TestHome published;

    @TempDir
    Path folder;

    TestHome home;
    List<String> before;

    @BeforeAll
    static synchronized void publish() throws IOException {
        if (published != null) {
            return;
        }
        Path shared = Files.createTempDirectory("dragwatch-published");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> FileSystemUtils.deleteRecursively(shared.toFile())));
        published = TestHome.in(shared).receive(TestHome.flights().subList(0, 48), "XA-001", "FF", 1.04f);
        published.configure("planning/A321.csv", TestHome.planningTable(1));
        published.run(EIGHTH).expect(0);
        assertThat(published.column(LIVE, "basis")).containsOnly("measured");
    }

    @BeforeEach
    void copy() throws IOException {
        home = published.copyTo(folder);
        before = values();
    }

    List<String> values() throws IOException {
        return home.rows(LIVE, "fuel_bias_pct", "drag_factor_pct", "fuel_flow_factor_pct");
    }

    double bias(int tail) throws IOException {
        return Double.parseDouble(home.column(LIVE, "fuel_bias_pct").get(tail));
    }

    void assertAllHeld(String cause) throws IOException {
        assertThat(values()).isEqualTo(before);
        assertThat(home.column(LIVE, "basis")).containsOnly("held");
        assertThat(home.column(LIVE, "warning"))
                .allSatisfy(warning -> assertThat(warning).contains(cause));
    }

    void assertFirstHeld(String... cause) throws IOException {
        assertThat(values().get(0)).isEqualTo(before.get(0));
        assertThat(home.column(LIVE, "basis").get(0)).isEqualTo("held");
        assertThat(home.column(LIVE, "warning").get(0)).contains(cause);
    }

    void anchor(double pct) throws IOException {
        home.configure("job.yaml", "factors: {anchors: {A321: {drag-pct: " + pct + "}}}");
    }

    void scaleTheMap(double scale) throws IOException {
        home.configure(
                "recorders/paper.yaml",
                Files.readString(Path.of("jobs-config/recorders/paper.yaml"))
                        .replace("unit: lb/h", "unit: lb/h, scale: " + scale));
    }

    void restoreAfterARise() throws IOException {
        Path backup = folder.resolve("backup.zip");
        home.call("backup", "--out", backup.toString()).expect(0);
        anchor(6);
        home.run(NINTH).expect(0);
        before = values();
        FileSystemUtils.deleteRecursively(folder.resolve("db"));
        home.call("restore", backup.toString()).expect(0);
    }

    void simulate(String options) {
        home = new TestHome(folder.resolve("simulated"));
        TestHome.command(Stream.concat(
                                Stream.of(
                                        "simulate", "--out", home.root().toString(), "--tails", "3", "--minutes", "30"),
                                Stream.of(options.split(" ")))
                        .toArray(String[]::new))
                .expect(0);
    }
}
