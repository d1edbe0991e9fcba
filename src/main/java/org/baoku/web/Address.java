package org.baoku.web;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import org.baoku.model.Refusal;

/** Where a server listens. */
public record Address(String host, int port) {
    public static final String LOOPBACK = "127.0.0.1";

    /** Refuses unless it is free. Port 0 gives one that is. */
    public Address free() {
        if (port < 0 || port > 65_535) {
            throw new Refusal("There is no port " + port + ". Give --port a number from 1 to 65535.");
        }
        try (var socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(InetAddress.getByName(host), port));
            return new Address(host, socket.getLocalPort());
        } catch (IOException e) {
            throw unavailable(e);
        }
    }

    Refusal unavailable(Exception cause) {
        return new Refusal(
                "Cannot listen on %s port %d: %s. Stop what is using it, or choose another with --port or --host."
                        .formatted(host, port, cause.getMessage()),
                cause);
    }

    /** How to reach it from this machine. */
    public URI url() {
        String reachable = host.equals("0.0.0.0") || host.equals("::") ? LOOPBACK : host;
        return URI.create("http://" + (reachable.contains(":") ? "[" + reachable + "]" : reachable) + ":" + port);
    }
}
