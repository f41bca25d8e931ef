package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever happens to files in the inbox, no flight is lost or counted twice. */
class InboxTest {
    private static final String FIRST = "2026-04-12";
    private static final String NEXT = "2026-04-13";
    private static final String THIRD = "2026-04-14";
    private TestHome home;

    @BeforeEach
    void makeHome(@TempDir Path folder) throws IOException {
        home = TestHome.in(folder);
    }

    @Test
    void aSecondRunChangesNothing() throws IOException {
        home.receive(TestHome.flights().subList(0, 6));
        Files.writeString(home.inbox("broken.h5"), "not a recording");
        Map<String, String> inbox = TestHome.digests(home.inbox(""));
        home.run().expect(3);
        Map<String, String> reports = home.reports();
        FileTime published = Files.getLastModifiedTime(home.report("drag-factors.csv"));
        List<Map<String, Object>> flights = home.query("SELECT * FROM flight");
        List<Map<String, Object>> factors = home.query("SELECT * FROM published_factor");

        assertThat(home.run().expect(0).out()).contains("no new files");
        assertThat(home.reports()).isEqualTo(reports);
        assertThat(Files.getLastModifiedTime(home.report("drag-factors.csv"))).isEqualTo(published);
        assertThat(home.query("SELECT * FROM flight")).hasSize(7).isEqualTo(flights);
        assertThat(home.query("SELECT * FROM published_factor")).hasSize(3).isEqualTo(factors);
        assertThat(TestHome.digests(home.inbox(""))).isEqualTo(inbox);
    }

    @Test
    void manyThreadsShareTheOneConnection() throws IOException {
        home.configure("job.yaml", "threads: 16");
        assertThat(home.receive(TestHome.flights()).run().expect(0).out()).contains("72 files read: 72 accepted.");
    }

    @Test
    void aVersionThatIsPutBackWithItsOldTimeCountsAgain() throws IOException {
        Path file = home.receive(TestHome.flight(0), "a.h5");
        FileTime time = Files.getLastModifiedTime(file);
        home.run(FIRST).expect(0);
        home.run(FIRST).expect(0);
        home.receive(TestHome.flight(1), "a.h5");
        home.run(NEXT).expect(0);
        Files.setLastModifiedTime(home.receive(TestHome.flight(0), "a.h5"), time);
        home.run(THIRD).expect(0);
        assertThat(home.column(THIRD + "/tails.csv", "flights")).containsExactly("1", "0", "0");
    }

    @Test
    void aKnownFileIsNotReadAgainUntilItsSizeOrTimeChanges() throws IOException {
        Path file = home.receive(TestHome.flight(0), "a.h5");
        home.run(FIRST).expect(0);
        Files.setLastModifiedTime(file, FileTime.fromMillis(1_000_000));
        home.run(NEXT).expect(0);
        assertThat(home.statuses(NEXT)).as("touched, with the same content").isEmpty();
        Files.write(file, new byte[(int) Files.size(file)]);
        Files.setLastModifiedTime(file, FileTime.fromMillis(1_000_000));
        home.run(NEXT).expect(0);
        assertThat(home.counted(NEXT)).isEqualTo(1);
    }

    @Test
    void aHalfCopiedFileIsReadAgainWhenItIsWhole() throws IOException {
        byte[] whole = Files.readAllBytes(TestHome.flight(0));
        Files.write(home.inbox("a.h5"), Arrays.copyOf(whole, whole.length / 2));
        Files.write(home.inbox("b.h5.filepart"), Arrays.copyOf(whole, whole.length / 2));
        home.run(FIRST).expect(3);
        Files.write(home.inbox("a.h5"), whole);
        home.run(FIRST).expect(0);
        assertThat(home.statuses(FIRST)).containsExactly("a.h5 accepted");
    }

    @Test
    void aFileThatHasNotSettledIsLeftForTheNextRun() throws IOException {
        home.configure("job.yaml", "inbox: {settle-s: 3600}");
        Path file = home.receive(TestHome.flight(0), "a.h5");
        assertThat(home.run(FIRST).expect(0).out()).contains("Left for the next run", "a.h5");
        assertThat(home.statuses(FIRST)).isEmpty();
        Files.setLastModifiedTime(file, FileTime.from(Instant.now().minusSeconds(3601)));
        home.run(NEXT).expect(0);
        assertThat(home.statuses(NEXT)).containsExactly("a.h5 accepted");
    }

    @Test
    void aRejectedFileIsTriedAgainWhenTheSettingsChange() throws IOException {
        TestHome.rewrite(TestHome.flight(0), home.inbox("a.h5"), "XA-009", 1);
        assertThat(home.run(FIRST).expect(3).out()).contains("not in fleet.csv");
        home.configure("job.yaml", "costs: {currency: EUR}");
        home.run(NEXT).expect(0);
        home.configure("fleet.csv", "tail,type\nxa 009,A321\n");
        home.run(THIRD).expect(0);
        assertThat(home.statuses(THIRD)).containsExactly("a.h5 accepted");
        assertThat(home.counted(THIRD)).isEqualTo(1);
    }

    @Test
    void aCopiedRenamedOrResentFlightCountsOnce() throws IOException {
        home.receive(TestHome.flight(0), "m.h5");
        home.receive(TestHome.flight(0), "z/copy.h5");
        home.run(FIRST).expect(0);
        assertThat(home.statuses(FIRST)).containsExactly("m.h5 accepted", "z/copy.h5 duplicate");

        Files.move(home.inbox("m.h5"), home.inbox("a-renamed.h5"));
        TestHome.rewrite(TestHome.flight(0), home.inbox("b-decoded-again.h5"), "xa001", 1);
        home.run(NEXT).expect(0);
        assertThat(home.statuses(NEXT)).containsExactly("a-renamed.h5 duplicate", "b-decoded-again.h5 duplicate");
        assertThat(home.column(NEXT + "/flights.csv", "reason")).allMatch(reason -> reason.contains("m.h5"));
        assertThat(home.counted(NEXT)).isEqualTo(1);
    }

    @Test
    void aCorrectionReplacesItsEarlierVersionAndItsCopiesEvenWhenCaughtHalfCopied() throws IOException {
        home.receive(TestHome.flight(0), "a.h5");
        home.receive(TestHome.flight(0), "copy.h5");
        home.run(FIRST).expect(0);
        double before = Double.parseDouble(
                home.column(FIRST + "/flights.csv", "fuel_deviation_pct").get(0));

        Files.writeString(home.inbox("a.h5"), "half");
        home.run(NEXT).expect(3);
        assertThat(home.counted(NEXT)).as("the copy stands in").isEqualTo(1);
        Files.delete(home.inbox("a.h5"));
        TestHome.rewrite(TestHome.flight(0), home.inbox("a.h5"), "XA-001", 1.03f);
        home.run(THIRD).expect(0);
        assertThat(home.statuses(THIRD)).containsExactly("a.h5 accepted");
        assertThat(home.counted(THIRD)).isEqualTo(1);
        // 3 % of a flow that is itself a few percent above the book.
        assertThat(Double.parseDouble(home.column(THIRD + "/flights.csv", "fuel_deviation_pct")
                                .get(0))
                        - before)
                .isCloseTo(3.1, within(0.3));
    }

    @Test
    void aCopyCountsOnceItsOriginalIsOverwrittenByAnotherFlight() throws IOException {
        home.receive(TestHome.flight(0), "latest.h5");
        home.receive(TestHome.flight(0), "old/kept.h5");
        home.run(FIRST).expect(0);
        home.receive(TestHome.flight(1), "latest.h5");
        home.run(NEXT).expect(0);
        assertThat(home.column(NEXT + "/tails.csv", "flights")).containsExactly("1", "1", "0");
    }

    @Test
    void linksThatLoopOrLeadNowhereStopNothing() throws IOException {
        home.receive(TestHome.flight(0), "sub/a.h5");
        Files.createSymbolicLink(home.inbox("sub/loop"), home.inbox(""));
        Files.createSymbolicLink(home.inbox("gone.h5"), home.inbox("nothing"));
        assertThat(home.run().expect(0).out()).contains("not readable: gone.h5");
        assertThat(home.statuses(FIRST)).containsExactly("sub/a.h5 accepted");
    }

    @Test
    void oddTailsAndNamesStayText() throws IOException {
        List<String> tails = List.of("=1+1", "../x", "O'Brien'); DROP TABLE flight;--", "%_?:a");
        home.configure(
                "fleet.csv",
                "tail,type\n"
                        + tails.stream().map(tail -> "\"" + tail + "\",A321\n").collect(Collectors.joining()));
        for (int i = 0; i < tails.size(); i++) {
            TestHome.rewrite(TestHome.flight(i), home.inbox("it's " + i + "%.h5"), tails.get(i), 1);
        }
        Files.writeString(home.inbox("two\nlines.h5"), "not a recording");
        assertThat(home.run().expect(3).out()).contains("Rejected two?lines.h5");
        assertThat(home.query("SELECT tail FROM flight WHERE status = 'ACCEPTED'"))
                .extracting(row -> row.get("tail"))
                .containsExactlyInAnyOrderElementsOf(tails);
        assertThat(home.column(FIRST + "/tails.csv", "flights")).containsExactly("1", "1", "1", "1");

        assertThat(home.call("reprocess", "--tail", tails.get(2), "--date", NEXT)
                        .expect(0)
                        .out())
                .contains("1 file read");
        home.call("report", "--tail", "../x").expect(0);
        assertThat(home.reports().keySet())
                .filteredOn(name -> name.endsWith(".pdf") && !name.endsWith("fleet.pdf"))
                .singleElement()
                .asString()
                .matches(NEXT + "/tails/[^/]+");
    }
}
