package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dragwatch.input.Sheets;
import dev.dragwatch.recording.Zips;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The release archive's libraries and launcher, as a user gets them. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {

    @TempDir
    Path folder;

    @Test
    void itShipsExactlyTheJarsThatItsManifestNames() throws IOException {
        try (JarFile jar = new JarFile(Release.ROOT.resolve("dragwatch.jar").toFile())) {
            assertThat(TestHome.digests(Release.ROOT.resolve("lib")).keySet())
                    .map(name -> "lib/" + name)
                    .containsExactlyInAnyOrder(jar.getManifest()
                            .getMainAttributes()
                            .getValue("Class-Path")
                            .split(" "));
        }
    }

    /** The two recordings have a channel under each of their format's compressions. */
    private TestHome needingEveryLibrary() throws IOException {
        TestHome home = TestHome.in(folder.resolve("home"));
        Files.delete(home.root().resolve("jobs-config/fleet.csv"));
        Sheets.write(
                home.root().resolve("jobs-config/fleet.xlsx"),
                List.of(List.of(List.of("tail", "type"), List.of("XA-001", "A321"))));
        Path recordings = Path.of("src/test/resources/recording");
        home.receive(recordings.resolve("compressed.h5"), "XA-001_20260401T0500.h5");
        Files.write(
                home.inbox("café.zip"),
                Zips.of("XA-001_20260402T0500.parquet", Files.readAllBytes(recordings.resolve("compressed.parquet"))));
        return home;
    }

    private static void assertANightRuns(TestHome home, ProcessBuilder command) throws Exception {
        TestHome.Ended night = Release.start(command).end().expect(0);

        assertThat(night.err().lines()).allMatch(line -> line.startsWith("Picked up"));
        assertThat(home.statuses(TestHome.LAST_DAY))
                .containsExactly("XA-001_20260401T0500.h5 accepted", "café.zip/XA-001_20260402T0500.parquet accepted");
        assertThat(home.rows(TestHome.LAST_DAY + "/flights.csv", "cruise_s", "fuel_deviation_pct").stream()
                        .distinct())
                .hasSize(1);
        assertThat(home.pages(TestHome.LAST_DAY + "/fleet.pdf").get(0)).contains("XA-001");
    }

    private static ProcessBuilder night(TestHome home) {
        return Release.command(home.arguments("run", "--date", TestHome.LAST_DAY));
    }

    @Test
    void aMissingTemporaryFolderIsNotBlamedOnTheFileAndCostsNothing() throws Exception {
        TestHome home = TestHome.in(folder.resolve("home"));
        Files.write(
                home.inbox("outer.zip"),
                Zips.of("inner.zip", Zips.of("XA-001_20260401T0500.h5", Files.readAllBytes(TestHome.flight(0)))));
        ProcessBuilder command = night(home);
        command.environment().merge("JAVA_OPTS", " -Djava.io.tmpdir=/nowhere/at/all", String::concat);

        assertThat(Release.start(command).end().expect(3).out()).contains("temporary folder", "may be sound");

        Release.start(night(home)).end().expect(0);
        assertThat(home.counted(TestHome.LAST_DAY)).isEqualTo(1);
    }

    @Test
    void aNightUsesEveryLibraryUnderAnotherCollectorAndALocaleThatIsNotInstalled() throws Exception {
        TestHome home = needingEveryLibrary();
        ProcessBuilder command = night(home);
        command.environment().putAll(Map.of("LANG", "xx_YY.UTF-8", "_JAVA_OPTIONS", "-XX:+UseSerialGC"));
        assertANightRuns(home, command);
    }

    @ParameterizedTest
    @ValueSource(strings = {"commons-io", "aircompressor"})
    void thatNightFailsWithAJarTakenOut(String library) throws Exception {
        Path copy = folder.resolve("release");
        Release.tool("cp", "-R", "--no-preserve=mode", Release.ROOT.toString(), copy.toString());
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(copy.resolve("lib"), library + "-*")) {
            Files.delete(jars.iterator().next());
        }
        TestHome home = needingEveryLibrary();
        ProcessBuilder command = night(home);
        command.command().set(0, copy.resolve("bin/dragwatch").toString());
        command.command().add(0, "sh");
        command.environment().merge("JAVA_OPTS", " -Xshare:auto", String::concat);

        assertThatThrownBy(() -> assertANightRuns(home, command))
                .isInstanceOf(AssertionError.class)
                .hasMessageFindingMatch("NoClassDefFoundError|ClassNotFoundException");
    }

    @Test
    void aNightLeavesACacheOfClassesAndRemovesThatOfAnotherJar() throws Exception {
        Path cache = folder.resolve("cache");
        Path relative;
        try (Stream<Path> files = Files.find(
                Release.CACHE, 4, (file, attributes) -> TestHome.name(file).startsWith("classes-"))) {
            relative = Release.CACHE.relativize(files.findFirst().orElseThrow());
        }
        Path outdated =
                Files.createDirectories(cache.resolve(relative).getParent()).resolve("classes-1-2.jsa");
        Files.writeString(outdated, "of another jar");
        ProcessBuilder command =
                Release.unprivileged(TestHome.in(folder.resolve("home")).arguments("run", "--date", TestHome.LAST_DAY));
        command.environment().put("XDG_CACHE_HOME", cache.toString());

        Release.start(command).end().expect(0);

        // Another process makes it, at a low priority. The limit is only so that a hang fails the build.
        Instant deadline = Instant.now().plus(Duration.ofMinutes(5));
        while (Files.notExists(cache.resolve(relative)) && Instant.now().isBefore(deadline)) {
            Thread.sleep(100);
        }
        assertThat(cache.resolve(relative)).isNotEmptyFile();
        assertThat(outdated).doesNotExist();
    }
}
