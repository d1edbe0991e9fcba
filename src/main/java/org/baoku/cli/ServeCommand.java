package org.baoku.cli;

import org.baoku.web.Address;
import picocli.CommandLine.Command;

@Command(name = "serve")
final class ServeCommand extends ServingCommand {
    @Override
    public Integer call() {
        try (var archive = open()) {
            Address address = freeAddress();
            serve(archive, requireStores(archive), () -> address, server -> {}, () -> {});
            return Main.DONE;
        }
    }
}
