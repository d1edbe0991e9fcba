package org.baoku.cli;

import java.util.List;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.edm.EdmGaps;
import org.baoku.format.Format;
import org.baoku.ledger.Holdings.Counts;
import org.baoku.model.Refusal;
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

    @Option(names = "--edm")
    private boolean edm;

    @Override
    public Integer call() {
        try (var archive = open()) {
            List<Collection> collections = chosen(archive, collection);
            if (edm) {
                return listLeftOutOfEdm(archive, collections);
            }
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

    private int listLeftOutOfEdm(Archive archive, List<Collection> collections) {
        if (form != FindingsReport.Form.TEXT) {
            throw Refusal.of("edm.onlyText");
        }
        boolean complete = true;
        for (Collection each :
                collections.stream().filter(Format.EDM::isAvailableFor).toList()) {
            var gaps = EdmGaps.of(archive, each);
            gaps.after("").forEach(entry -> terminal().print("edm.entry", entry.key(), entry.causes()));
            if (gaps.records() > 0 || archive.drift().behind().contains(each.name())) {
                terminal().print(gaps.describe());
                complete = false;
            } else {
                terminal().print("edm.allIn", each.name());
            }
        }
        return complete ? Main.DONE : Main.DONE_WITH_PROBLEMS;
    }
}
