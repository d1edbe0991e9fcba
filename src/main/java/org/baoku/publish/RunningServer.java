package org.baoku.publish;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import org.baoku.disk.Disk;

/**
 * The server that owns a derived folder, as it tells the commands that need its stores.
 *
 * @param secret shows a request to come from someone who can read the folder
 */
public record RunningServer(URI address, String secret) {
    private static final int CONNECT_MILLIS = 1000;

    /** The server that has announced itself, if it is there. Ask only when the folder's lock is taken. */
    public static Optional<RunningServer> answering(DerivedFolder folder) {
        String[] parts = DerivedFolder.read(folder.server()).split(" ", -1);
        if (parts.length != 2) {
            return Optional.empty();
        }
        var server = new RunningServer(URI.create(parts[0]), parts[1]);
        try (var socket = new Socket()) {
            socket.connect(new InetSocketAddress(server.address.getHost(), server.address.getPort()), CONNECT_MILLIS);
            return Optional.of(server);
        } catch (IOException gone) {
            return Optional.empty();
        }
    }

    static void forget(DerivedFolder folder) {
        Disk.delete(folder.server());
    }

    public void announce(DerivedFolder folder) {
        try {
            if (folder.path().getFileSystem().supportedFileAttributeViews().contains("posix")) {
                forget(folder);
                Files.createFile(
                        folder.server(),
                        PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            }
            Files.writeString(folder.server(), address + " " + secret);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + folder.server(), e);
        }
    }
}
