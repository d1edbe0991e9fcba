package org.baoku.cli;

import org.baoku.ingest.Summary;
import org.baoku.ingest.Undo;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "undo",
        description = "Reverses a change, as a new change that harvesters see.",
        footer = "%nExample:%n  baoku undo 7")
final class UndoCommand extends BaokuCommand {
    @Parameters(paramLabel = "CHANGE", description = "Its number, from baoku history.")
    private long change;

    @Option(names = "--overwrite-edits", description = "Also reverses the records that have changed again since.")
    private boolean overwrite;

    @Override
    public Integer call() {
        try (var archive = open()) {
            Summary summary;
            try (var view = new ChangeView(terminal())) {
                summary = new Undo(archive, view).run(change, author(), overwrite);
            }
            int published = publish(archive);
            terminal().out().println(ChangeView.describe(summary, false));
            if (summary.kept() > 0) {
                terminal()
                        .out()
                        .println("To reverse the records that have changed since as well, add --overwrite-edits.");
            }
            return Math.max(published, ChangeView.status(summary));
        }
    }
}
