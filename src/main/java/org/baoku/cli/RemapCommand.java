package org.baoku.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.config.Intake;
import org.baoku.ingest.Remap;
import org.baoku.ingest.Summary;
import org.baoku.model.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "remap")
final class RemapCommand extends BaokuCommand {
    @Option(names = "--collection", paramLabel = "C")
    private @Nullable String collection;

    @Option(names = "--default", paramLabel = "NAME=VALUE")
    private List<String> defaults = new ArrayList<>();

    @Override
    public Integer call() {
        try (var archive = open()) {
            Summary summary;
            try (var view = new ChangeView(terminal())) {
                var remap = new Remap(archive, view);
                summary = collection == null ? all(remap) : one(archive, collection, remap);
            }
            if (summary.waiting() > 0 && summary.withdrawn() > 0) {
                tellOfClosed(archive);
            }
            int published = publish(archive);
            terminal().print(ChangeView.describe(summary, false));
            return Math.max(published, ChangeView.status(summary));
        }
    }

    /** A heading that an older archive has always had may now be read as a day to open on. */
    private void tellOfClosed(Archive archive) {
        for (Collection each : chosen(archive, collection)) {
            long waiting = archive.ledger().holdings().counts(each.name()).waiting();
            if (waiting > 0) {
                terminal().tell("ingest.closedByRemap", each.name(), waiting);
            }
        }
    }

    private Summary all(Remap remap) {
        if (!defaults.isEmpty()) {
            throw Refusal.of("cli.defaultNeedsCollection");
        }
        return remap.runAll(author());
    }

    private Summary one(Archive archive, String name, Remap remap) {
        var values = new HashMap<>(IntakeOptions.defaults(defaults));
        values.values().removeIf(String::isEmpty);
        var given = new Intake("", Map.of(), values, List.of(), null);
        Collection wanted =
                archive.collectionWith(name, archive.collection(name).intake().overriddenBy(given));
        return archive.savingSettings(name, wanted.intake(), () -> remap.run(List.of(wanted), author()));
    }
}
