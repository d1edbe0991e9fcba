package org.baoku.cli;

import org.baoku.archive.Archive;
import org.baoku.model.Texts;
import org.baoku.publish.DerivedFolder;
import org.baoku.publish.Publisher;
import org.baoku.upkeep.ArchiveCheck;
import org.baoku.upkeep.CheckReport;
import picocli.CommandLine.Command;

@Command(name = "check")
final class CheckCommand extends BaokuCommand {
    @Override
    public Integer call() {
        try (var archive = open()) {
            var folder = DerivedFolder.of(archive);
            CheckReport report = openStores(archive)
                    .map(publisher -> checkHere(archive, publisher))
                    .orElseGet(() -> CheckReport.parse(ServerClient.of(folder)
                            .post(
                                    "/internal/check",
                                    "text/plain",
                                    terminal().results().equals(Texts.CHINESE) ? "zh" : "",
                                    "text/plain")));
            report.problems().forEach(terminal().out()::println);
            terminal()
                    .print(
                            report.problems().isEmpty() ? "cli.checkedWell" : "cli.checkedBadly",
                            Texts.both("cli.records", report.records()),
                            Texts.both("cli.files", report.files()));
            return report.problems().isEmpty() ? Main.DONE : Main.DONE_WITH_PROBLEMS;
        }
    }

    private CheckReport checkHere(Archive archive, Publisher publisher) {
        try (publisher) {
            return new ArchiveCheck(archive, publisher, terminal().results()).run();
        }
    }
}
