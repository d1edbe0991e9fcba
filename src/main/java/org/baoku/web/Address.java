package org.baoku.web;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;

/** Where a server listens. */
public record Address(String host, int port) {
    public static final String LOOPBACK = "127.0.0.1";

    private static final int LAST_PORT = 65_535;

    /** How many of the ports that follow a taken one are tried, before any that the system gives. */
    private static final int NEIGHBOURS = 20;

    /** Refuses unless it is free. Port 0 gives one that is. */
    public Address free() {
        requirePort();
        try {
            return bind();
        } catch (IOException e) {
            throw unavailable(e);
        }
    }

    /** This one if it is free, else another port of its host. */
    @Internal
    public Address nearestFree() {
        requirePort();
        for (int next = port; next <= Math.min(port + NEIGHBOURS, LAST_PORT); next++) {
            try {
                return new Address(host, next).bind();
            } catch (IOException taken) {
                // On to the next. If the fault is the host's, the last try says so.
            }
        }
        return new Address(host, 0).free();
    }

    private void requirePort() {
        if (port < 0 || port > LAST_PORT) {
            throw Refusal.of("start.noSuchPort", port);
        }
    }

    private Address bind() throws IOException {
        try (var socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(InetAddress.getByName(host), port));
            return new Address(host, socket.getLocalPort());
        }
    }

    Refusal unavailable(Exception cause) {
        return Refusal.because(cause, "start.cannotListen", host, port, cause.getMessage());
    }

    /** How to reach it from this machine. */
    public URI url() {
        String reachable = host.equals("0.0.0.0") || host.equals("::") ? LOOPBACK : host;
        return URI.create("http://" + (reachable.contains(":") ? "[" + reachable + "]" : reachable) + ":" + port);
    }
}
