package org.baoku.cli;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.baoku.archive.Archive;
import org.baoku.model.Refusal;
import org.baoku.publish.DerivedFolder;
import org.baoku.publish.Publisher;
import org.baoku.web.Address;
import org.baoku.web.Server;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What {@code open}, {@code serve} and {@code demo} share. */
abstract class ServingCommand extends BaokuCommand {
    static final int USUAL_PORT = 8080;

    @Option(names = "--port", paramLabel = "N")
    private @Nullable Integer port;

    @Option(names = "--host", paramLabel = "H", defaultValue = Address.LOOPBACK)
    private String host;

    /** The one that the options name. */
    Address address(int defaultPort) {
        return new Address(host, port == null ? defaultPort : port);
    }

    Address freeAddress() {
        return address(USUAL_PORT).free();
    }

    boolean isStoppedFromBackOffice() {
        return false;
    }

    /** The archive's stores, which no other server may have. */
    Publisher requireStores(Archive archive) {
        return openStores(archive)
                .orElseThrow(() -> Refusal.of(
                        "start.anotherServerHas", DerivedFolder.of(archive).path()));
    }

    /** Serves until it is told to stop. Then closes all in order, and last runs {@code tidy}. */
    void serve(Archive archive, Publisher publisher, Supplier<Address> place, Consumer<Server> greet, Runnable tidy) {
        Address address;
        try {
            requireSettingsForEveryCollection(archive);
            catchUp(publisher);
            address = place.get();
        } catch (RuntimeException e) {
            publisher.close();
            throw e;
        }
        try (var shutdown = new Shutdown()) {
            Runnable stop = isStoppedFromBackOffice() ? shutdown::ask : null;
            try (archive;
                    publisher;
                    var server = new Server(archive, publisher, DerivedFolder.of(archive), address, stop)) {
                terminal().print("start.serving", archive.settings().name(), new Address(host, server.port()).url());
                greet.accept(server);
                terminal().out().flush();
                List<String> behind = archive.drift().behind();
                if (!behind.isEmpty()) {
                    terminal().tell("start.remapsByItself", String.join(", ", behind));
                }
                shutdown.await();
            }
            tidy.run();
        }
    }

    /** Whoever starts a server is there to be asked, and a slip in the file should not cost a collection its place. */
    private static void requireSettingsForEveryCollection(Archive archive) {
        for (String name : archive.drift().removed()) {
            if (archive.ledger().holdings().counts(name).published() > 0) {
                throw Refusal.of("start.collectionHasNoSettings", name);
            }
        }
    }
}
