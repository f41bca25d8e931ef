package dev.dragwatch.history.store;

import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import javax.net.SocketFactory;

/**
 * The socket of one connection to PostgreSQL, closed when the server has been silent for too long. The driver's own
 * timeout would also end a long migration, and does not cover a write. So during a wait the server is asked, on another
 * connection, whether it is working for this one.
 */
public final class WatchedSockets extends SocketFactory {
    private static final String PROBE_URL = "dragwatchProbe";
    private static final String LIMIT_S = "dragwatchLimit";
    private static final long TICK_MS = 200;
    private static final long NO_WAIT = Long.MIN_VALUE;
    private static final int LONGEST_NAME = 40;

    private final String probeUrl;
    private final Properties login = new Properties();
    private final Duration limit;
    private final String name;

    /** The driver calls this before it logs in, so the server knows the connection by the name that it gets here. */
    public WatchedSockets(Properties connection) {
        probeUrl = connection.getProperty(PROBE_URL);
        limit = Duration.ofSeconds(Long.parseLong(connection.getProperty(LIMIT_S)));
        Stream.of("user", "password").forEach(key -> login.put(key, connection.getProperty(key, "")));
        String given = connection.getProperty("ApplicationName", "DragWatch").replaceAll("[^ -~]", "?");
        name = given.substring(0, Math.min(LONGEST_NAME, given.length())) + " "
                + Long.toHexString(UUID.randomUUID().getLeastSignificantBits());
        connection.setProperty("ApplicationName", name);
    }

    /** The URL for connections that are watched. */
    static String url(String url, Duration limit) {
        String probe = withDefaults(url, "socketTimeout=" + limit.toSeconds() / 2);
        return withDefaults(
                url,
                "socketFactory=" + WatchedSockets.class.getName() + "&" + LIMIT_S + "=" + limit.toSeconds() + "&"
                        + PROBE_URL + "=" + URLEncoder.encode(probe, StandardCharsets.UTF_8));
    }

    /** The URL's own options come later, and so prevail. */
    private static String withDefaults(String url, String options) {
        String[] parts = url.split("\\?", 2);
        return parts[0] + "?" + options + (parts.length == 1 ? "" : "&" + parts[1]);
    }

    @Override
    public Socket createSocket() {
        Watched socket = new Watched();
        Thread watch = new Thread(socket::watch, "postgres-watch");
        watch.setDaemon(true);
        watch.start();
        return socket;
    }

    @Override
    public Socket createSocket(String host, int port) throws IOException {
        throw unconnectedOnly();
    }

    @Override
    public Socket createSocket(String host, int port, InetAddress local, int localPort) throws IOException {
        throw unconnectedOnly();
    }

    @Override
    public Socket createSocket(InetAddress host, int port) throws IOException {
        throw unconnectedOnly();
    }

    @Override
    public Socket createSocket(InetAddress host, int port, InetAddress local, int localPort) throws IOException {
        throw unconnectedOnly();
    }

    private static SocketException unconnectedOnly() {
        return new SocketException("The driver connects its sockets itself");
    }

    private boolean serverIsWorking() {
        try (Connection probe = DriverManager.getConnection(probeUrl, login);
                PreparedStatement question =
                        probe.prepareStatement("SELECT 1 FROM pg_stat_activity WHERE application_name = ?"
                                + " AND state NOT LIKE 'idle%' AND wait_event_type IS DISTINCT FROM 'Client'")) {
            question.setString(1, name);
            try (ResultSet answer = question.executeQuery()) {
                return answer.next();
            }
        } catch (SQLException noAnswer) {
            return false;
        }
    }

    private interface Transfer {
        int run() throws IOException;
    }

    private final class Watched extends Socket {
        /** When the read or write that is under way began, or the server last showed that it was working on it. */
        private final AtomicLong waitingSince = new AtomicLong(NO_WAIT);

        private volatile boolean silent;

        @Override
        public InputStream getInputStream() throws IOException {
            return new FilterInputStream(super.getInputStream()) {
                @Override
                public int read() throws IOException {
                    return await(in::read);
                }

                @Override
                public int read(byte[] bytes, int offset, int length) throws IOException {
                    return await(() -> in.read(bytes, offset, length));
                }
            };
        }

        @Override
        public OutputStream getOutputStream() throws IOException {
            return new FilterOutputStream(super.getOutputStream()) {
                @Override
                public void write(byte[] bytes, int offset, int length) throws IOException {
                    await(() -> {
                        out.write(bytes, offset, length);
                        return length;
                    });
                }
            };
        }

        private int await(Transfer transfer) throws IOException {
            waitingSince.set(System.nanoTime());
            try {
                return transfer.run();
            } catch (SocketException e) {
                if (!silent) {
                    throw e;
                }
                throw new SocketException("PostgreSQL has not answered for " + limit.toSeconds()
                        + " s (server-timeout-s). Check the server, and the network to it.");
            } finally {
                waitingSince.set(NO_WAIT);
            }
        }

        private void watch() {
            long askedAbout = NO_WAIT;
            try {
                while (!isClosed()) {
                    Thread.sleep(TICK_MS);
                    long since = waitingSince.get();
                    long waited = since == NO_WAIT ? 0 : System.nanoTime() - since;
                    if (waited > limit.toNanos() / 2 && since != askedAbout) {
                        askedAbout = since;
                        if (serverIsWorking()) {
                            waitingSince.compareAndSet(since, System.nanoTime());
                        }
                    } else if (waited > limit.toNanos()) {
                        silent = true;
                        close();
                    }
                }
            } catch (InterruptedException | IOException ended) {
                // Either way there is nothing left to watch.
            }
        }
    }
}
