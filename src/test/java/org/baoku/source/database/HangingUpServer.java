package org.baoku.source.database;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;

/** A loopback server that closes every connection at once. */
final class HangingUpServer implements AutoCloseable {
    private final ServerSocket socket = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());

    HangingUpServer() throws IOException {
        Thread.ofVirtual().start(() -> {
            try {
                while (true) {
                    socket.accept().close();
                }
            } catch (IOException closed) {
                // The test is over.
            }
        });
    }

    int port() {
        return socket.getLocalPort();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
