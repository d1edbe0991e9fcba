package org.baoku.cli;

import java.util.List;
import org.baoku.archive.Collection;
import org.baoku.ledger.Holdings.Counts;
import org.baoku.validate.FindingsReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "validate")
final class ValidateCommand extends BaokuCommand {
    @Option(names = "--collection", paramLabel = "C")
    private @Nullable String collection;

    @Option(names = "--format", paramLabel = "F", defaultValue = "text")
    private FindingsReport.Form form;

    @Override
    public Integer call() {
        try (var archive = open()) {
            List<Collection> collections = chosen(archive, collection);
            new FindingsReport(archive, collections)
                    .write(form, terminal().out(), terminal().results());
            long held = 0;
            for (Collection each : collections) {
                Counts counts = archive.ledger().holdings().counts(each.name());
                held += counts.held();
                if (form == FindingsReport.Form.TEXT) {
                    terminal().print("cli.counts", each.name(), counts.published(), counts.held(), counts.warned());
                }
            }
            return held > 0 ? Main.DONE_WITH_PROBLEMS : Main.DONE;
        }
    }
}
