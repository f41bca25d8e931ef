package dev.dragwatch.home;

import dev.dragwatch.input.Require;
import java.net.URI;

/**
 * How the reading of files is spread over machines.
 *
 * @param url where the broker listens
 * @param partitionFiles how many files a worker takes at a time
 * @param timeoutMinutes how long the manager waits for all the partitions
 */
public record ClusterSettings(
        Broker broker, String url, String user, String queue, int partitionFiles, int timeoutMinutes) {
    public static final ClusterSettings DEFAULTS =
            new ClusterSettings(Broker.NONE, "tcp://127.0.0.1:61616", "dragwatch", "dragwatch.partitions", 100, 2880);

    public static final String PASSWORD_VARIABLE = "DRAGWATCH_BROKER_PASSWORD";

    /** Whose ActiveMQ Artemis broker carries the partitions. */
    public enum Broker {
        /** One machine does all the work. */
        NONE,
        /** One that the manager starts. */
        EMBEDDED,
        /** The airline's own. */
        EXTERNAL
    }

    public ClusterSettings {
        Require.that(
                !url.matches("(?is).*(@|[?&;]password=).*"),
                "url must not hold a password. Put it in the environment variable " + PASSWORD_VARIABLE);
        Require.that(
                url.matches(
                        broker == Broker.EXTERNAL
                                ? "\\(?tcp://\\S+"
                                : "tcp://([A-Za-z0-9.-]+|\\[[0-9a-fA-F:]+]):\\d{1,5}"),
                "url must look like tcp://127.0.0.1:61616");
        Require.that(queue.matches("[\\w.-]+"), "queue may have only letters, digits, dots, hyphens and underscores");
        Require.between("partition-files", partitionFiles, 1, 100_000);
        Require.between("timeout-minutes", timeoutMinutes, 1, 1_000_000);
    }

    public boolean hasWorkers() {
        return broker != Broker.NONE;
    }

    /** Judged from the text alone, since a name may come to resolve elsewhere. */
    public boolean isLoopback() {
        return String.valueOf(URI.create(url).getHost()).matches("(?i)localhost|127(\\.\\d{1,3}){3}|\\[::1]");
    }
}
