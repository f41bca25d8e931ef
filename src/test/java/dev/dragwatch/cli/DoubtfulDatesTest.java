package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dragwatch.recording.TestFlight;
import dev.dragwatch.report.Written;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DoubtfulDatesTest {
    @TempDir
    Path folder;

    @Test
    void aStartInTheFutureOrYearsBeforeTheRestIsNotedAndReported() throws IOException {
        TestHome home = TestHome.in(folder).receive(TestHome.flights().subList(0, 6));
        String table = String.join("\n", new TestFlight().csv(1));
        Files.writeString(home.inbox("XA-001_20060901T0745.csv"), table);
        Files.writeString(home.inbox("XA-001_20990101T0745.csv"), table + "\n");

        home.run().expect(0);

        assertThat(home.rows(TestHome.LAST_DAY + "/flights.csv", "status", "notes"))
                .hasSize(8)
                .filteredOn(row -> row.contains("The start date"))
                .satisfiesExactly(
                        row -> assertThat(row).startsWith("accepted The start date 2006-09-01 is years before"),
                        row -> assertThat(row).startsWith("accepted The start date 2099-01-01 is in the future"));
        assertThat(Written.text(home.report(TestHome.LAST_DAY + "/fleet.pdf")))
                .contains("Doubtful dates", "XA-001_20060901T0745.csv", "XA-001_20990101T0745.csv");
    }
}
