package org.baoku.cli;

import java.util.List;
import picocli.CommandLine.Command;

@Command(
        name = "serve",
        description = "Serves the site, OAI-PMH, the feeds and SPARQL.",
        footer = "%nExample:%n  baoku serve --port 8080 --archive town")
final class ServeCommand extends ServingCommand {
    @Override
    public Integer call() {
        try (var archive = open()) {
            serve(archive, freeAddress(), List.of(), () -> {});
            return Main.DONE;
        }
    }
}
