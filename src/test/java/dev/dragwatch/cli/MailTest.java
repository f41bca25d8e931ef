package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against an SMTP server that the test starts on the loopback address. */
class MailTest {
    private final GreenMail server =
            new GreenMail(new ServerSetup(0, "127.0.0.1", ServerSetup.PROTOCOL_SMTP).dynamicPort());

    @TempDir
    Path folder;

    TestHome home;

    @BeforeEach
    void start() throws IOException {
        server.start();
        home = TestHome.in(folder);
        notify(server.getSmtp().getPort(), "none");
    }

    @AfterEach
    void stop() {
        server.stop();
    }

    @Test
    void newsGoesOutOnceWithTheReport() throws Exception {
        home.receive(TestHome.flights().subList(0, 48)).run("2026-04-08").expect(0);
        assertThat(server.getReceivedMessages()).as("with nothing new").isEmpty();

        Files.writeString(
                home.receive(TestHome.flights().subList(48, 72)).inbox("bad\nBcc: thief@example.com.h5"),
                "Not a recording");
        home.run().expect(3);
        home.run().expect(0);
        home.run("2026-04-13").expect(0);

        assertThat(server.getReceivedMessages()).hasSize(1);
        MimeMessage mail = server.getReceivedMessages()[0];
        assertThat(mail.getSubject()).isEqualTo("DragWatch 2026-04-12: 2 new items");
        assertThat(mail.getAllRecipients()).extracting(Object::toString).containsExactly("planning@example.com");
        assertThat(text(mail)).contains("Finding XA-002-airframe-1", "rejected 1 file", "bad Bcc: thief");
        Multipart parts = (Multipart) mail.getContent();
        assertThat(parts.getBodyPart(1).getFileName()).isEqualTo("fleet.pdf");
        assertThat(parts.getBodyPart(1).getInputStream().readNBytes(5))
                .asString()
                .isEqualTo("%PDF-");
    }

    @Test
    void aLargeRiseAndAFileThatIsLeftAloneAreNews() throws Exception {
        home.run("2026-04-08").expect(0);
        Files.writeString(
                folder.resolve("jobs-config/job.yaml"), "\nfactors: {default-pct: 6}\n", StandardOpenOption.APPEND);

        home.run("2026-04-09").expect(0);
        home.run("2026-04-07").expect(0);

        assertThat(text(server.getReceivedMessages()[0])).startsWith("- The fuel factor of XA-001 rose by 4.0 points");
        assertThat(text(server.getReceivedMessages()[1]))
                .contains("were not published tonight", "stay those of 2026-04-09");
    }

    @Test
    void aStrictServerTakesTheGreetingAndAnUnknownRecipientStopsNobodyElse() throws Exception {
        try (StrictMailServer strict = new StrictMailServer(options -> options)) {
            home.configure(
                    "job.yaml",
                    "notify: {to: [unknown@example.com, fuel@example.com], from: dragwatch@example.com, host: 127.0.0.1, security: none, port: "
                            + strict.port() + "}");
            Files.writeString(home.inbox("bad.h5"), "Not a recording");

            assertThat(home.run().expect(3).out()).contains("the server refused unknown@example.com", "No such user");
            home.run().expect(0);

            assertThat(strict.received).containsExactly(List.of("fuel@example.com"));
        }
    }

    @Test
    void aMailThatWasTakenIsNotSentAgainWhenQuitGetsNoAnswer() throws Exception {
        try (Relay slow = new Relay(server.getSmtp().getPort(), "QUIT\r\n")) {
            notify(slow.port(), "none, timeout-s: 10");
            Files.writeString(home.inbox("bad.h5"), "Not a recording");
            assertThat(home.run().expect(3).out()).doesNotContain("Warning");
        }
        notify(server.getSmtp().getPort(), "none");

        home.run().expect(0);

        assertThat(server.getReceivedMessages()).hasSize(1);
    }

    @Test
    void aSilentServerCostsAWarningAndTheNewsWaits() throws Exception {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            notify(silent.getLocalPort(), "none, timeout-s: 1");
            Files.writeString(home.inbox("bad.h5"), "Not a recording");

            assertThat(home.run().expect(3).out()).contains("Warning: The e-mail could not be sent");
        }
        notify(server.getSmtp().getPort(), "none");
        home.run("2026-04-13").expect(0);

        assertThat(text(server.getReceivedMessages()[0])).contains("The run for 2026-04-12 rejected 1 file");
    }

    @Test
    void aFailedRunIsToldOfOnce() throws Exception {
        Files.writeString(home.report(TestHome.LAST_DAY), "In the way");

        home.run().expect(1);
        home.run().expect(1);
        home.configure("fleet.csv", "tail,type\nXA-001,Zeppelin\n");
        home.run().expect(2);

        assertThat(server.getReceivedMessages()).hasSize(2);
        assertThat(server.getReceivedMessages()[0].getSubject()).endsWith("the run failed");
        assertThat(text(server.getReceivedMessages()[0])).contains("is in the way");
        assertThat(text(server.getReceivedMessages()[1])).contains("Zeppelin");
    }

    @Test
    void aHoldAndAFailedRepairAreNews() throws Exception {
        home.configure("fleet.csv", "tail,type\n");
        TestHome.command(
                        "simulate",
                        "--out",
                        folder.toString(),
                        "--tails",
                        "3",
                        "--days",
                        "15",
                        "--minutes",
                        "30",
                        "--fault",
                        "2:drag-step:5:7")
                .expect(0);
        home.run("2026-04-06").expect(0);
        home.configure("maintenance-events.csv", "tail,date,event\nXA-002,2026-04-09,airframe-repair\n");
        Files.writeString(
                folder.resolve("jobs-config/job.yaml"),
                "\nfactors: {anchors: {A321: {drag-pct: -3}}}",
                StandardOpenOption.APPEND);

        home.run("2026-04-15").expect(0);

        assertThat(text(server.getReceivedMessages()[0]))
                .contains("Failed repair: the work of 2026-04-09", "The fuel factor of XA-003 stays at");
    }

    @Test
    void nothingIsSentInTheClearUnlessTheSettingSaysSo() throws Exception {
        notify(server.getSmtp().getPort(), "starttls");
        Files.writeString(home.inbox("bad.h5"), "Not a recording");

        assertThat(home.run().expect(3).out()).contains("STARTTLS is required");
        assertThat(server.getReceivedMessages()).isEmpty();
    }

    @Test
    void anAddressCannotCarryAHeader() throws IOException {
        home.configure(
                "job.yaml",
                "notify: {to: [\"a@example.com\\r\\nBcc: b@example.com\"], from: d@example.com, host: 127.0.0.1}");

        assertThat(home.run().expect(2).err()).contains("job.yaml, line 1", "plain addresses");
    }

    private void notify(int port, String security) throws IOException {
        home.configure(
                "job.yaml",
                "notify: {to: planning@example.com, from: dragwatch@example.com, host: 127.0.0.1, port: " + port
                        + ", security: " + security + "}");
    }

    private static String text(jakarta.mail.Part part) throws Exception {
        return part.getContent() instanceof Multipart parts
                ? text(parts.getBodyPart(0))
                : part.getContent().toString();
    }
}
