package org.baoku.cli;

import java.util.List;
import org.baoku.archive.Collection;
import org.baoku.ledger.Holdings.Counts;
import org.baoku.validate.FindingsReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "validate",
        description = "Reports the held records and the warnings. Exits with 1 if any is held.",
        footer = "%nExample:%n  baoku validate --collection sports --format csv > to-mend.csv")
final class ValidateCommand extends BaokuCommand {
    @Option(names = "--collection", paramLabel = "C", description = "One collection (default: all).")
    private @Nullable String collection;

    @Option(
            names = "--format",
            paramLabel = "F",
            defaultValue = "text",
            description = "text (the default), csv, json, or ttl for a W3C SHACL validation report.")
    private FindingsReport.Form form;

    @Override
    public Integer call() {
        try (var archive = open()) {
            List<Collection> collections = chosen(archive, collection);
            new FindingsReport(archive, collections).write(form, terminal().out());
            long held = 0;
            for (Collection each : collections) {
                Counts counts = archive.ledger().holdings().counts(each.name());
                held += counts.held();
                if (form == FindingsReport.Form.TEXT) {
                    terminal()
                            .out()
                            .println(each.name() + ": " + counts.published() + " published, " + counts.held()
                                    + " held, " + counts.warned() + " with warnings.");
                }
            }
            return held > 0 ? Main.DONE_WITH_PROBLEMS : Main.DONE;
        }
    }
}
