package org.baoku.cli;

import org.baoku.ingest.Summary;
import org.baoku.ingest.Withdrawal;
import org.baoku.model.RecordKey;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "withdraw")
final class WithdrawCommand extends BaokuCommand {
    @Parameters(paramLabel = "C/ID")
    private String record;

    @Option(names = "--keep")
    private boolean keep;

    @Override
    public Integer call() {
        RecordKey key = RecordKey.parse(record);
        try (var archive = open();
                var view = new ChangeView(terminal())) {
            Summary summary = new Withdrawal(archive, view).run(key, author(), keep);
            int status = publish(archive);
            terminal().print("cli.withdrew", summary.change().orElseThrow(), key);
            return status;
        }
    }
}
