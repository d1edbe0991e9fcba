package org.baoku.cli;

import org.baoku.archive.Archive;
import org.baoku.publish.DerivedFolder;
import org.baoku.publish.Publisher;
import org.baoku.upkeep.ArchiveCheck;
import org.baoku.upkeep.CheckReport;
import picocli.CommandLine.Command;

@Command(
        name = "check",
        description =
                "Compares TDB2 and Lucene with the ledger, and verifies the files' checksums. Exits with 1 on a problem.",
        footer = "%nExample:%n  baoku check --archive town")
final class CheckCommand extends BaokuCommand {
    @Override
    public Integer call() {
        try (var archive = open()) {
            var folder = DerivedFolder.of(archive);
            CheckReport report = openStores(archive)
                    .map(publisher -> checkHere(archive, publisher))
                    .orElseGet(() -> CheckReport.parse(
                            ServerClient.of(folder).post("/internal/check", "text/plain", "", "text/plain")));
            report.problems().forEach(terminal().out()::println);
            terminal()
                    .out()
                    .println("Checked " + report.records() + " records and " + report.files() + " files: "
                            + (report.problems().isEmpty() ? "all is well." : "see above."));
            return report.problems().isEmpty() ? Main.DONE : Main.DONE_WITH_PROBLEMS;
        }
    }

    private static CheckReport checkHere(Archive archive, Publisher publisher) {
        try (publisher) {
            return new ArchiveCheck(archive, publisher).run();
        }
    }
}
