package dev.dragwatch.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.activemq.artemis.core.config.impl.ConfigurationImpl;
import org.apache.activemq.artemis.core.config.impl.SecurityConfiguration;
import org.apache.activemq.artemis.core.security.Role;
import org.apache.activemq.artemis.core.server.Queue;
import org.apache.activemq.artemis.core.server.embedded.EmbeddedActiveMQ;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;
import org.apache.activemq.artemis.spi.core.security.ActiveMQJAASSecurityManager;
import org.apache.activemq.artemis.spi.core.security.jaas.InVMLoginModule;

/** An airline's own Artemis on loopback, with its defaults, and workers in this process that listen to it. */
final class TestBroker implements AutoCloseable {
    static final String QUEUE = "dragwatch.partitions";

    private final String url = freeUrl();
    private final EmbeddedActiveMQ server = new EmbeddedActiveMQ();
    private final List<Thread> workers = new ArrayList<>();
    private final ActiveMQConnectionFactory connections = new ActiveMQConnectionFactory(url);

    TestBroker() throws Exception {
        this(true);
    }

    TestBroker(boolean mayConsume) throws Exception {
        ConfigurationImpl configuration = new ConfigurationImpl();
        configuration
                .setPersistenceEnabled(false)
                .setSecurityEnabled(!mayConsume)
                .setJMXManagementEnabled(false)
                .setMaxDiskUsage(-1)
                .addAcceptorConfiguration("tcp", url);
        configuration.putSecurityRoles(
                "#",
                Set.of(new Role(
                        "sender", true, false, true, false, false, false, false, false, true, false, false, false)));
        SecurityConfiguration users = new SecurityConfiguration();
        users.addUser("dragwatch", WorkersIT.BROKER_PASSWORD);
        users.addRole("dragwatch", "sender");
        server.setConfiguration(configuration)
                .setSecurityManager(new ActiveMQJAASSecurityManager(InVMLoginModule.class.getName(), users))
                .start();
    }

    static String freeUrl() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return "tcp://127.0.0.1:" + socket.getLocalPort();
        }
    }

    int port() {
        return URI.create(url).getPort();
    }

    String settings() {
        return settings(port());
    }

    static String settings(int port) {
        return "threads: 1\ncluster: {broker: external, timeout-minutes: 2, partition-files: 10, url: 'tcp://127.0.0.1:"
                + port + "'}\n";
    }

    ActiveMQConnectionFactory connections() {
        return connections;
    }

    /** Returns once it listens. */
    void startWorker(TestHome home) throws InterruptedException {
        int before = queue() == null ? 0 : queue().getConsumerCount();
        Thread worker = new Thread(() -> home.call("worker"));
        workers.add(worker);
        worker.start();
        while (worker.isAlive() && (queue() == null || queue().getConsumerCount() == before)) {
            Thread.sleep(20);
        }
    }

    Queue queue() {
        return server.getActiveMQServer().locateQueue(QUEUE);
    }

    @Override
    public void close() throws Exception {
        workers.forEach(Thread::interrupt);
        for (Thread worker : workers) {
            worker.join();
        }
        connections.close();
        server.stop();
    }
}
