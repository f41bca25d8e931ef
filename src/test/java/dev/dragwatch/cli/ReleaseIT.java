package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;
import org.springframework.util.PatternMatchUtils;

@DisabledOnOs(OS.WINDOWS)
class ReleaseIT {
    @TempDir
    Path folder;

    @Test
    void theDemoFindsWhatItPlanted() throws Exception {
        TestHome home = new TestHome(folder.resolve("demo home"));
        TestHome.Ended demo = Release.start(Release.unprivileged(home.arguments("demo")))
                .end()
                .expect(0);
        assertThat(demo.err()).isEmpty();
        assertThat(demo.out()).contains(home.report("2026-05-15/fleet.pdf").toString());
        assertThat(home.rows("2026-05-15/recommendations.csv", "tail", "cause", "status"))
                .containsExactlyInAnyOrder(
                        "XA-001 engine open",
                        "XA-004 engine closed",
                        "XA-002 airframe open",
                        "XA-003 engine open",
                        "XA-005 airframe verified",
                        "XA-006 sensor open",
                        "XA-007 sensor open");
        assertThat(home.rows("2026-05-15/trials.csv", "tail", "verdict").get(0)).isEqualTo(" saves");
        assertTheTutorialIsTrue(home, demo.out());
    }

    /** Its first command is the demo. Each line that it shows must be printed, in that order. */
    private static void assertTheTutorialIsTrue(TestHome home, String demo) throws Exception {
        List<String> blocks = Pattern.compile("(?s)```console\n\\$ dragwatch (.*?)```")
                .matcher(Files.readString(Release.ROOT.resolve("docs/tutorial.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
        assertThat(blocks).hasSizeGreaterThan(4).first().asString().startsWith("demo");
        for (String block : blocks) {
            List<String> lines = block.lines().toList();
            String said = lines.get(0).startsWith("demo")
                    ? demo
                    : Release.start(Release.unprivileged(Stream.of(lines.get(0).split(" "))
                                    .map(word -> word.replace(
                                            "dragwatch-demo", home.root().toString()))
                                    .toArray(String[]::new)))
                            .end()
                            .expect(0)
                            .out();
            assertThat(said.replace(home.root().toString(), "dragwatch-demo")
                            .lines()
                            .map(String::stripTrailing))
                    .as(lines.get(0))
                    .containsSubsequence(lines.stream()
                            .skip(1)
                            .filter(line -> !line.equals("..."))
                            .toList());
        }
    }

    @Test
    void aNightRunsWhereNeitherTheReleaseNorACacheCanBeWritten() throws Exception {
        TestHome home =
                TestHome.in(folder.resolve("home")).receive(TestHome.flights().subList(0, 3));
        Path copy = folder.resolve("drag watch");
        Release.tool("cp", "-Rp", Release.ROOT.toString(), copy.toString());
        ProcessBuilder command = Release.unprivileged(home.arguments("run", "--date", TestHome.LAST_DAY));
        command.command().replaceAll(word -> word.replace(Release.ROOT.toString(), copy.toString()));
        command.environment().remove("XDG_CACHE_HOME");

        TestHome.Ended night = Release.start(command).end().expect(0);

        assertThat(night.out()).contains("3 files read: 3 accepted");
        assertThat(night.err()).isEmpty();
        assertThat(copy.resolve("cache")).doesNotExist();
    }

    @Test
    void classesComeFromTheUsersCacheUnlessTheirArchiveIsDamaged() throws Exception {
        ProcessBuilder command = Release.unprivileged("--version");
        command.environment().merge("JAVA_OPTS", " -verbose:class", String::concat);
        assertThat(Release.start(command).end().expect(0).out()).contains("cli.DragWatch source: shared objects file");

        FileSystemUtils.copyRecursively(Release.CACHE, folder);
        try (Stream<Path> files = Files.walk(folder)) {
            Path archive = files.filter(Files::isRegularFile).findFirst().orElseThrow();
            byte[] bytes = Files.readAllBytes(archive);
            Arrays.fill(bytes, bytes.length / 4, bytes.length / 2, (byte) 1);
            Files.delete(archive);
            Files.write(archive, bytes);
        }
        ProcessBuilder damaged = Release.unprivileged("--version");
        damaged.environment().put("XDG_CACHE_HOME", folder.toString());
        TestHome.Ended ended = Release.start(damaged).end().expect(0);
        assertThat(ended.out() + ended.err()).matches("DragWatch \\S+\n");
    }

    @Test
    void springsOwnSettingsChangeNothing() throws Exception {
        TestHome plain =
                TestHome.in(folder.resolve("plain")).receive(TestHome.flights().subList(0, 3));
        TestHome.Ended usual = plain.run().expect(0);
        // The name would be a placeholder, were it ever resolved.
        TestHome home = TestHome.in(folder.resolve("${spring.flyway.enabled}"))
                .receive(TestHome.flights().subList(0, 3));
        Files.writeString(folder.resolve("application.properties"), "spring.batch.jdbc.table-prefix=STRAY_\n");
        ProcessBuilder command = Release.command(home.arguments("run", "--date", TestHome.LAST_DAY))
                .directory(folder.toFile());
        command.environment()
                .putAll(Map.of(
                        "SPRING_DATASOURCE_URL",
                        "jdbc:h2:mem:stray",
                        "SPRING_MAIN_BANNERMODE",
                        "console",
                        "SPRING_APPLICATION_JSON",
                        "{\"spring.flyway.target\": 1}",
                        "SPRING_BATCH_JDBC_SCHEMA_LEGACY",
                        "true",
                        "JAVA_OPTS",
                        "-XX:TieredStopAtLevel=1"));

        TestHome.Ended night = Release.start(command).end().expect(0);

        assertThat(night.out() + night.err())
                .hasLineCount((int) usual.out().lines().count());
        assertThat(home.reports()).isEqualTo(plain.reports());
        assertThat(home.query("SELECT parameter_type FROM batch_job_execution_params WHERE parameter_name = 'date'"))
                .containsExactly(Map.of("PARAMETER_TYPE", "java.time.LocalDate"));
    }

    @Test
    void aCommandWithoutAJobStartsNoContext() throws Exception {
        ProcessBuilder command = Release.command(TestHome.in(folder).arguments("history", "XA-001"));
        command.environment().merge("JAVA_OPTS", " -verbose:class", String::concat);

        assertThat(Release.start(command).end().expect(0).out())
                .contains("FlightHistory")
                .doesNotContain("SpringApplication");
    }

    @Test
    void theLauncherWorksThroughALink() throws Exception {
        Path link =
                Files.createSymbolicLink(Release.ROOT.resolveSibling("link"), Release.ROOT.resolve("bin/dragwatch"));
        assertThat(Release.start(Release.command().command(link.toString(), "--version"))
                        .end()
                        .expect(0)
                        .out())
                .matches("DragWatch \\d+\\.\\d+\\.\\d+\\S*\n");
    }

    @Test
    void theArchiveHasTheDefaultsAndANoticeForEveryLibrary() throws IOException {
        assertThat(TestHome.digests(Release.ROOT))
                .containsKeys("bin/dragwatch.cmd", "jobs-config/job.yaml", "LICENSE", "docs/operating.md");
        assertThat(Release.ROOT.resolve("README.md"))
                .content()
                .contains("bin/dragwatch demo", "## Limits")
                .doesNotContain("mvn");
        String[] noticed = Files.readString(Release.ROOT.resolve("NOTICE")).split("\\s+");
        assertThat(TestHome.digests(Release.ROOT.resolve("lib")).keySet())
                .isNotEmpty()
                .filteredOn(jar -> !PatternMatchUtils.simpleMatch(noticed, jar.replaceFirst("-\\d.*", "")))
                .isEmpty();
    }
}
