package dev.dragwatch.job.cluster;

import dev.dragwatch.home.ClusterSettings;
import dev.dragwatch.home.JobSettings;
import dev.dragwatch.input.ConfigurationException;
import jakarta.jms.ConnectionFactory;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import org.apache.activemq.artemis.core.config.impl.ConfigurationImpl;
import org.apache.activemq.artemis.core.config.impl.SecurityConfiguration;
import org.apache.activemq.artemis.core.security.Role;
import org.apache.activemq.artemis.core.server.embedded.EmbeddedActiveMQ;
import org.apache.activemq.artemis.core.settings.impl.AddressSettings;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;
import org.apache.activemq.artemis.spi.core.security.ActiveMQJAASSecurityManager;
import org.apache.activemq.artemis.spi.core.security.jaas.InVMLoginModule;

/** The ActiveMQ Artemis broker that carries partitions. Nothing of Artemis is loaded in a run that has none. */
public final class PartitionBroker {
    private static final String ROLE = "dragwatch";

    private static final long REDELIVERY_MS = 1000;

    private final ClusterSettings settings;
    private final String password;
    private final Duration limit;

    PartitionBroker(ClusterSettings settings, Duration limit, String password) {
        if (settings.broker() == ClusterSettings.Broker.EMBEDDED && !settings.isLoopback() && password.isEmpty()) {
            throw new ConfigurationException("job.yaml, key url under cluster: other machines can reach a broker at "
                    + settings.url() + ", so it needs a password. Set the environment variable "
                    + ClusterSettings.PASSWORD_VARIABLE + " for the manager and every worker.");
        }
        this.settings = settings;
        this.password = password;
        this.limit = limit;
    }

    public static PartitionBroker of(JobSettings settings) {
        return new PartitionBroker(
                settings.cluster(),
                settings.serverTimeout(),
                Objects.requireNonNullElse(System.getenv(ClusterSettings.PASSWORD_VARIABLE), ""));
    }

    ClusterSettings settings() {
        return settings;
    }

    /** How long the broker or a worker may stay silent. */
    Duration limit() {
        return limit;
    }

    ConnectionFactory connections() {
        ActiveMQConnectionFactory factory = new ActiveMQConnectionFactory(settings.url());
        if (!password.isEmpty()) {
            factory.setUser(settings.user()).setPassword(password);
        }
        // A worker holds no partition but the one it is on, so a second worker is never idle while the first hoards.
        factory.setConsumerWindowSize(0);
        // A worker whose machine has gone silent keeps its partition for this long.
        factory.setConnectionTTL(limit.toMillis() / 2);
        factory.setClientFailureCheckPeriod(limit.toMillis() / 4);
        factory.setCallTimeout(limit.toMillis());
        factory.setCallFailoverTimeout(limit.toMillis());
        factory.setDeserializationDenyList("*");
        return factory;
    }

    /** Starts the embedded broker if the settings ask for one. It keeps nothing on disk: the database knows what is left to do. */
    AutoCloseable start() throws Exception {
        if (settings.broker() != ClusterSettings.Broker.EMBEDDED) {
            return () -> {};
        }
        ConfigurationImpl configuration = new ConfigurationImpl();
        configuration
                .setPersistenceEnabled(false)
                .setJMXManagementEnabled(false)
                .setMaxDiskUsage(-1)
                .setSecurityEnabled(!password.isEmpty());
        configuration.addAcceptorConfiguration("workers", settings.url() + "?protocols=CORE");
        configuration.addAddressSetting(
                "#",
                new AddressSettings()
                        .setAutoDeleteQueues(false)
                        .setAutoDeleteAddresses(false)
                        .setMaxDeliveryAttempts(-1)
                        .setRedeliveryDelay(REDELIVERY_MS));
        configuration.putSecurityRoles(
                settings.queue(),
                Set.of(new Role(ROLE, true, true, true, false, false, false, false, false, true, false, false, false)));
        SecurityConfiguration users = new SecurityConfiguration();
        users.addUser(settings.user(), password);
        users.addRole(settings.user(), ROLE);
        EmbeddedActiveMQ server = new EmbeddedActiveMQ()
                .setConfiguration(configuration)
                .setSecurityManager(new ActiveMQJAASSecurityManager(InVMLoginModule.class.getName(), users))
                .start();
        // Artemis logs a failure to listen, and returns as if it had started.
        if (!server.getActiveMQServer().isActive()) {
            server.stop();
            throw new IOException("The broker cannot listen at " + settings.url()
                    + ". Free the port, or change url under cluster in job.yaml");
        }
        return server::stop;
    }
}
