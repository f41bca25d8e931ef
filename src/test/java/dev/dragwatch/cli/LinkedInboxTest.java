package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The job must never read its own database as a recording, which would release its locks. */
@DisabledOnOs(OS.WINDOWS)
class LinkedInboxTest {
    @TempDir
    Path folder;

    @Test
    void anInboxThatLinksToTheHomesFolderIsRefused() throws IOException {
        TestHome home = TestHome.in(folder.resolve("home"));
        Files.delete(home.inbox(""));
        Files.createSymbolicLink(home.inbox(""), folder);
        assertThat(home.run().expect(2).err())
                .contains(
                        "overlaps the reports or the database",
                        folder.toRealPath().toString());
    }

    @Test
    void linksInTheInboxToTheDatabaseAndTheReportsArePassedOver() throws IOException {
        TestHome home = TestHome.in(folder).receive(TestHome.flights().subList(0, 1));
        home.run().expect(0);
        Files.createSymbolicLink(home.inbox("db"), folder.resolve("db"));
        Files.createSymbolicLink(home.inbox("history"), folder.resolve("db/dragwatch.mv.db"));
        Files.createSymbolicLink(home.inbox("out"), folder.resolve("reports"));
        assertThat(home.run().expect(0).out()).contains("no new files");
    }
}
