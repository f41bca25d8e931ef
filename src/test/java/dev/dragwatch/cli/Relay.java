package dev.dragwatch.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Passes bytes to a server on loopback and back. Once a client has sent the given text, it passes nothing more and closes nothing. */
final class Relay implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final String lastWords;
    private volatile boolean silent;

    Relay(int port, String lastWords) throws IOException {
        this.lastWords = lastWords;
        threads.submit(() -> {
            while (true) {
                Socket client = listener.accept();
                Socket server = new Socket(InetAddress.getLoopbackAddress(), port);
                sockets.addAll(List.of(client, server));
                threads.submit(() -> pass(client, server));
                threads.submit(() -> pass(server, client));
            }
        });
    }

    int port() {
        return listener.getLocalPort();
    }

    private Void pass(Socket from, Socket to) throws IOException {
        to.setTcpNoDelay(true);
        byte[] bytes = new byte[1 << 16];
        for (int n = from.getInputStream().read(bytes);
                n >= 0;
                n = from.getInputStream().read(bytes)) {
            if (silent || new String(bytes, 0, n, StandardCharsets.ISO_8859_1).contains(lastWords)) {
                silent = true;
                return null;
            }
            to.getOutputStream().write(bytes, 0, n);
        }
        to.close();
        return null;
    }

    @Override
    public void close() throws IOException {
        listener.close();
        for (Socket socket : sockets) {
            socket.close();
        }
        threads.shutdownNow();
    }
}
