package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Only its refusals: the measurements themselves take minutes. */
class BenchmarkCommandTest {
    @TempDir
    Path folder;

    @Test
    void aFolderThatHoldsAnythingElseIsLeftAlone() throws IOException {
        Path own = Files.writeString(
                Files.createDirectory(folder.resolve("history")).resolve("notes.txt"), "mine");

        assertThat(TestHome.command("benchmark", "speed", "--work", folder.toString(), "--parts", "history")
                        .expect(2)
                        .err())
                .contains("already holds files");
        assertThat(own).hasContent("mine");
    }

    @Test
    void anEarlierReleaseIsNamedByItsLauncher() {
        assertThat(TestHome.command("benchmark", "speed", "--against", folder.toString())
                        .expect(2)
                        .err())
                .contains("bin/dragwatch");
    }

    @Test
    void aMisspeltPartGetsTheNearestName() {
        assertThat(TestHome.command("benchmark", "speed", "--parts", "histroy")
                        .expect(2)
                        .err())
                .contains("'history'");
    }
}
