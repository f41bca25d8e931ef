package dev.dragwatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The release archive, against a server on the loopback address that wants TLS and a password. */
@DisabledOnOs(OS.WINDOWS)
class MailIT {
    @TempDir
    Path folder;

    @Test
    void theMailGoesOutOverTlsOnlyToAServerThatIsTrusted() throws Exception {
        String keys = folder.resolve("server.p12").toString();
        Release.tool(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-genkeypair",
                "-keyalg",
                "EC",
                "-alias",
                "greenmail",
                "-dname",
                "CN=127.0.0.1",
                "-ext",
                "san=ip:127.0.0.1",
                "-keystore",
                keys,
                "-storepass",
                "changeit");
        System.setProperty("greenmail.tls.keystore.file", keys);
        GreenMail server = new GreenMail(new ServerSetup(0, "127.0.0.1", ServerSetup.PROTOCOL_SMTPS).dynamicPort());
        server.start();
        try {
            server.setUser("dragwatch@example.com", "dragwatch", "s3cret");
            TestHome home = TestHome.in(folder.resolve("home"));
            home.configure(
                    "job.yaml",
                    "notify: {to: planning@example.com, from: dragwatch@example.com, host: 127.0.0.1, security: tls, user: dragwatch, port: "
                            + server.getSmtps().getPort() + "}");
            Files.writeString(home.inbox("bad.h5"), "Not a recording");
            ProcessBuilder command = Release.command(home.arguments("run", "--date", TestHome.LAST_DAY));
            command.environment().put("DRAGWATCH_MAIL_PASSWORD", "s3cret");

            assertThat(Release.start(command).end().expect(3).out())
                    .contains("The e-mail could not be sent")
                    .doesNotContain("s3cret");
            assertThat(server.getReceivedMessages()).isEmpty();

            command.environment()
                    .merge(
                            "JAVA_OPTS",
                            " -Djavax.net.ssl.trustStore=" + keys + " -Djavax.net.ssl.trustStorePassword=changeit",
                            String::concat);
            assertThat(Release.start(command).end().expect(0).out()).doesNotContain("Warning");
            assertThat(server.getReceivedMessages()).hasSize(1);

            KeyManagerFactory managers = KeyManagerFactory.getInstance("PKIX");
            managers.init(KeyStore.getInstance(new File(keys), "changeit".toCharArray()), "changeit".toCharArray());
            SSLContext tls = SSLContext.getInstance("TLS");
            tls.init(managers.getKeyManagers(), null, null);
            try (StrictMailServer strict =
                    new StrictMailServer(options -> options.requireTLS().startTlsSocketFactory(tls))) {
                // With no word on security, it is STARTTLS.
                home.configure(
                        "job.yaml",
                        "notify: {to: planning@example.com, from: dragwatch@example.com, host: 127.0.0.1, port: "
                                + strict.port() + "}");
                Files.writeString(home.inbox("worse.h5"), "Nor is this");
                assertThat(Release.start(command).end().expect(3).out()).doesNotContain("Warning");
                assertThat(strict.received).containsExactly(List.of("planning@example.com"));
            }
        } finally {
            server.stop();
        }
    }
}
