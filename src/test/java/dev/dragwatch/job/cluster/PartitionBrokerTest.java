package dev.dragwatch.job.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dragwatch.home.ClusterSettings;
import dev.dragwatch.input.ConfigurationException;
import jakarta.jms.JMSContext;
import jakarta.jms.JMSSecurityRuntimeException;
import jakarta.jms.Message;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PartitionBrokerTest {
    @Test
    void aBrokerBeyondLoopbackNeedsAPassword() {
        assertThat(ClusterSettings.DEFAULTS.isLoopback()).isTrue();
        // Refused as it is constructed, before anything listens.
        assertThatThrownBy(() -> new PartitionBroker(embedded("tcp://0.0.0.0:61616"), Duration.ofMinutes(2), ""))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContaining("DRAGWATCH_BROKER_PASSWORD");
    }

    @Test
    void itAdmitsOnlyItsPasswordAndDeliversNoObject() throws Exception {
        ClusterSettings settings;
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            settings = embedded("tcp://127.0.0.1:" + taken.getLocalPort());
            assertThatThrownBy(new PartitionBroker(settings, Duration.ofMinutes(2), "right")::start)
                    .hasMessageContaining("Free the port");
        }
        PartitionBroker broker = new PartitionBroker(settings, Duration.ofMinutes(2), "right");
        try (AutoCloseable ignored = broker.start();
                JMSContext jms = broker.connections().createContext()) {
            for (String wrong : List.of("wrong", "")) {
                assertThatThrownBy(() -> new PartitionBroker(settings, Duration.ofMinutes(2), wrong)
                                .connections()
                                .createContext())
                        .isInstanceOf(JMSSecurityRuntimeException.class);
            }
            jakarta.jms.Queue queue = jms.createQueue(settings.queue());
            jms.createProducer().send(queue, jms.createObjectMessage(new ArrayList<>(List.of(1))));
            Message received = jms.createConsumer(queue).receive();
            assertThatThrownBy(() -> received.getBody(Object.class)).hasMessageContaining("Deserialization error");
        }
    }

    private static ClusterSettings embedded(String url) {
        return new ClusterSettings(ClusterSettings.Broker.EMBEDDED, url, "dragwatch", "partitions", 1, 1);
    }
}
