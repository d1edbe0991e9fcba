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
            // An outside store that is down is only logged while it is followed. This refuses.
            publisher.catchUpHere();
            terminal().print("cli.rebuilt", publisher.sparql().count());
            return Main.DONE;
        }
    }
}
