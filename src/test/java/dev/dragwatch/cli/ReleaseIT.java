package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.PatternMatchUtils;

@DisabledOnOs(OS.WINDOWS)
class ReleaseIT {
    @TempDir
    Path folder;

    @Test
    void theDemoFindsWhatItPlanted() throws Exception {
        TestHome home = new TestHome(folder.resolve("demo home"));
        TestHome.Ended demo = Release.call(home.arguments("demo")).expect(0);
        assertThat(demo.err()).isEmpty();
        assertThat(demo.out()).contains(home.report("2026-05-15/fleet.pdf").toString());
        assertThat(home.rows("2026-05-15/recommendations.csv", "tail", "cause", "status"))
                .containsExactlyInAnyOrder(
                        "XA-002 airframe open", "XA-003 engine open", "XA-005 airframe verified", "XA-006 sensor open");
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
        String[] noticed = Files.readString(Release.ROOT.resolve("NOTICE")).split("\\s+");
        assertThat(TestHome.digests(Release.ROOT.resolve("lib")).keySet())
                .isNotEmpty()
                .filteredOn(jar -> !PatternMatchUtils.simpleMatch(noticed, jar.replaceFirst("-\\d.*", "")))
                .isEmpty();
    }
}
