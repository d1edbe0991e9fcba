package org.baoku.cli;

import org.baoku.model.Refusal;
import picocli.CommandLine.Command;

@Command(
        name = "rebuild",
        description = "Makes TDB2 and Lucene anew from the ledger. No datestamp moves.",
        footer = "%nExample:%n  baoku rebuild --archive town")
final class RebuildCommand extends BaokuCommand {
    @Override
    public Integer call() {
        try (var archive = open();
                var publisher = openEmptyStores(archive)
                        .orElseThrow(
                                () -> new Refusal(
                                        "A server is using TDB2 and Lucene. Stop it, run baoku rebuild, and start it again."))) {
            catchUp(publisher);
            terminal()
                    .out()
                    .println(
                            "Rebuilt TDB2 and Lucene with " + publisher.graphs().records() + " records.");
            return Main.DONE;
        }
    }
}
