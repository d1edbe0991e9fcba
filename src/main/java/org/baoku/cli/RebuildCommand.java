package org.baoku.cli;

import org.baoku.model.Refusal;
import picocli.CommandLine.Command;

@Command(name = "rebuild")
final class RebuildCommand extends BaokuCommand {
    @Override
    public Integer call() {
        try (var archive = open();
                var publisher = openEmptyStores(archive).orElseThrow(() -> Refusal.of("cli.serverRunning"))) {
            catchUp(publisher);
            publisher.catchUpHere();
            terminal().print("cli.rebuilt", publisher.sparql().count());
            return Main.DONE;
        }
    }
}
