package org.baoku.cli;

import org.baoku.ingest.Remap;
import org.baoku.ingest.Summary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "remap",
        description = "Lifts the stored rows again, after a profile, a setting, the base URL or the release changed.",
        footer = "%nExample:%n  baoku remap --collection sports")
final class RemapCommand extends BaokuCommand {
    @Option(names = "--collection", paramLabel = "C", description = "One collection (default: all).")
    private @Nullable String collection;

    @Override
    public Integer call() {
        try (var archive = open()) {
            Summary summary;
            try (var view = new ChangeView(terminal())) {
                var remap = new Remap(archive, view);
                summary =
                        collection == null ? remap.runAll(author()) : remap.run(chosen(archive, collection), author());
            }
            int published = publish(archive);
            terminal().out().println(ChangeView.describe(summary, false));
            return Math.max(published, ChangeView.status(summary));
        }
    }
}
