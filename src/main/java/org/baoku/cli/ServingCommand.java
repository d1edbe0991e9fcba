package org.baoku.cli;

import java.util.List;
import org.baoku.archive.Archive;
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
                List<String> behind = archive.drift().behind();
                if (!behind.isEmpty()) {
                    terminal().err().println(describeDrift(behind) + " The server does a baoku remap now, by itself.");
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
                throw new Refusal(
                        ("The ledger has published records of \"%s\", but baoku.toml has no [collections.%1$s]. "
                                        + "Put it back; or run baoku remap, which withdraws them until you do.")
                                .formatted(name));
            }
        }
    }
}
