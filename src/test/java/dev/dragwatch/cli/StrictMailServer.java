package dev.dragwatch.cli;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.subethamail.smtp.MessageContext;
import org.subethamail.smtp.MessageHandler;
import org.subethamail.smtp.RejectException;
import org.subethamail.smtp.server.SMTPServer;

/** An SMTP server on the loopback address that, as strict ones do, wants a full host name in the greeting and knows its users. */
final class StrictMailServer implements AutoCloseable {

    /** Each mail's recipients. */
    final List<List<String>> received = new CopyOnWriteArrayList<>();

    private final SMTPServer server;

    StrictMailServer(UnaryOperator<SMTPServer.Builder> options) {
        server = options.apply(SMTPServer.port(0)
                        .bindAddress(InetAddress.getLoopbackAddress())
                        .hostName("mail.example.com")
                        .messageHandlerFactory(this::handler))
                .build();
        server.start();
    }

    int port() {
        return server.getPortAllocated();
    }

    private MessageHandler handler(MessageContext session) {
        List<String> recipients = new ArrayList<>();
        return new MessageHandler() {
            @Override
            public void from(String sender) throws RejectException {
                if (!session.getHelo().orElse("").contains(".")) {
                    throw new RejectException(504, "Need a fully qualified host name");
                }
            }

            @Override
            public void recipient(String address) throws RejectException {
                if (address.startsWith("unknown@")) {
                    throw new RejectException(550, "No such user");
                }
                recipients.add(address);
            }

            @Override
            public String data(InputStream mail) throws IOException {
                mail.readAllBytes();
                received.add(recipients);
                return null;
            }

            @Override
            public void done() {}
        };
    }

    @Override
    public void close() {
        server.stop();
    }
}
