package org.baoku.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.javalin.Javalin;
import io.javalin.router.ParsedEndpoint;
import java.lang.reflect.Field;
import java.time.Duration;
import java.util.List;
import org.baoku.archive.Archive;
import org.baoku.publish.DerivedFolder;
import org.baoku.publish.Publisher;
import org.baoku.web.Address;
import org.baoku.web.Server;

/** A real server on a free loopback port. */
public final class TestServer extends Client implements AutoCloseable {
    private final Archive archive;
    private final Publisher publisher;
    private final Server server;

    TestServer(Archive archive) {
        this(archive, DerivedFolder.of(archive));
    }

    public TestServer(Archive archive, DerivedFolder folder) {
        this.archive = archive;
        publisher = Publisher.tryOpen(archive, folder, false).orElseThrow();
        publisher.catchUp(done -> {});
        server = new Server(archive, publisher, folder, new Address(Address.LOOPBACK, 0));
    }

    @Override
    public String url(String path) {
        return "http://127.0.0.1:" + server.port() + path;
    }

    public Archive archive() {
        return archive;
    }

    /** Every route that it has. */
    public List<ParsedEndpoint> routes() throws ReflectiveOperationException {
        Field javalin = Server.class.getDeclaredField("javalin");
        javalin.setAccessible(true);
        return ((Javalin) javalin.get(server)).unsafe.internalRouter.allHttpHandlers();
    }

    public Publisher publisher() {
        return publisher;
    }

    /** Waits until search and SPARQL have every change made so far, and the settings are as their file is. */
    public void awaitPublished() {
        archive.refresh();
        assertThat(publisher.awaitCurrent(Duration.ofMinutes(1))).isTrue();
    }

    @Override
    public void close() {
        try (archive;
                publisher) {
            server.close();
        }
    }
}
