package org.baoku.cli;

import org.baoku.ingest.Summary;
import org.baoku.ingest.Withdrawal;
import org.baoku.model.RecordKey;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "withdraw",
        description =
                "Unpublishes a record, and tells harvesters so. Without --keep, an ingest that still has it publishes it again.",
        footer = "%nExample:%n  baoku withdraw sports/0001")
final class WithdrawCommand extends BaokuCommand {
    @Parameters(paramLabel = "C/ID", description = "The collection and the record's id.")
    private String record;

    @Option(names = "--keep", description = "No later ingest brings it back, unless given --overwrite-edits.")
    private boolean keep;

    @Override
    public Integer call() {
        RecordKey key = RecordKey.parse(record);
        try (var archive = open();
                var view = new ChangeView(terminal())) {
            Summary summary = new Withdrawal(archive, view).run(key, author(), keep);
            int status = publish(archive);
            terminal().out().println("Change " + summary.change().orElseThrow() + ": " + key + " withdrawn.");
            return status;
        }
    }
}
