package org.baoku.cli;

import java.util.List;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.model.Refusal;
import org.baoku.publish.DerivedFolder;
import org.baoku.web.Address;
import org.baoku.web.Server;
import picocli.CommandLine.Option;

/** What {@code serve} and {@code demo} share. */
abstract class ServingCommand extends BaokuCommand {
    @Option(names = "--port", paramLabel = "N", defaultValue = "8080", description = "The port (default: 8080).")
    private int port;

    @Option(
            names = "--host",
            paramLabel = "H",
            defaultValue = Address.LOOPBACK,
            description = "The address to listen on (default: 127.0.0.1; 0.0.0.0 for all).")
    private String host;

    Address freeAddress() {
        return new Address(host, port).free();
    }

    /** Serves until the process is told to stop. Then closes all in order, and last runs {@code tidy}. */
    void serve(Archive archive, Address address, List<String> notes, Runnable tidy) {
        requireSettingsForEveryCollection(archive);
        var folder = DerivedFolder.of(archive);
        var publisher = openStores(archive)
                .orElseThrow(() -> new Refusal("Another server has " + folder.path()
                        + ". Stop it, or give this one a folder of its own in BAOKU_DERIVED."));
        try {
            catchUp(publisher);
        } catch (RuntimeException e) {
            publisher.close();
            throw e;
        }
        try (var shutdown = new Shutdown()) {
            try (archive;
                    publisher;
                    var server = new Server(archive, publisher, folder, address)) {
                terminal()
                        .out()
                        .println("Serving " + archive.settings().name() + " at "
                                + new Address(host, server.port()).url() + " (Ctrl-C stops it)");
                notes.forEach(terminal().out()::println);
                terminal().out().flush();
                archive.collections().stream()
                        .filter(it -> isStale(archive, it))
                        .forEach(it -> terminal()
                                .err()
                                .println("The settings or profile of \"" + it.name()
                                        + "\" have changed since it was lifted. Run: baoku remap"));
                shutdown.await();
            }
            tidy.run();
        }
    }

    private static boolean isStale(Archive archive, Collection collection) {
        return archive.ledger()
                .holdings()
                .live(collection.name(), "")
                .findFirst()
                .filter(state -> !state.recipe().equals(collection.recipe()))
                .isPresent();
    }

    /** Its records would be in search and SPARQL, but could be neither shown nor harvested. */
    private static void requireSettingsForEveryCollection(Archive archive) {
        archive.collections();
        for (String name : archive.ledger().holdings().collections()) {
            if (archive.findCollection(name).isEmpty()
                    && archive.ledger().holdings().counts(name).published() > 0) {
                throw new Refusal(
                        "The ledger has published records of \"%s\", but baoku.toml has no [collections.%1$s]. Put it back."
                                .formatted(name));
            }
        }
    }
}
