package org.baoku.cli;

import org.baoku.ingest.Summary;
import org.baoku.ingest.Undo;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "undo")
final class UndoCommand extends BaokuCommand {
    @Parameters(paramLabel = "CHANGE")
    private long change;

    @Option(names = "--overwrite-edits")
    private boolean overwrite;

    @Override
    public Integer call() {
        try (var archive = open()) {
            Summary summary;
            try (var view = new ChangeView(terminal())) {
                summary = new Undo(archive, view).run(change, author(), overwrite);
            }
            int published = publish(archive);
            terminal().print(ChangeView.describe(summary, false));
            if (summary.kept() > 0) {
                terminal().print("cli.undoOverwrite");
            }
            return Math.max(published, ChangeView.status(summary));
        }
    }
}
