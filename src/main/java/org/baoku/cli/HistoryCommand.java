package org.baoku.cli;

import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.baoku.archive.Archive;
import org.baoku.ledger.BulkSource;
import org.baoku.ledger.Differences;
import org.baoku.ledger.PastChange;
import org.baoku.ledger.Tally;
import org.baoku.ledger.Version;
import org.baoku.model.RecordKey;
import org.baoku.model.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "history")
final class HistoryCommand extends BaokuCommand {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    @Parameters(paramLabel = "C/ID", arity = "0..1")
    private @Nullable String record;

    @Override
    public Integer call() {
        try (var archive = open()) {
            if (record == null) {
                archive.ledger().history().changesBefore(Long.MAX_VALUE).forEach(change -> {
                    Tally tally = change.tally();
                    print(heading(archive, change)
                            + terminal()
                                    .results()
                                    .text(
                                            "cli.tally",
                                            tally.added(),
                                            tally.updated(),
                                            tally.withdrawn(),
                                            tally.held(),
                                            ChangeView.unopened(tally)));
                });
            } else {
                printVersions(archive, RecordKey.parse(record));
            }
            return Main.DONE;
        }
    }

    private void printVersions(Archive archive, RecordKey key) {
        var history = archive.ledger().history();
        List<Version> versions = history.versionsOf(key);
        if (versions.isEmpty()) {
            throw archive.noSuchRecord(key);
        }
        for (int i = 0; i < versions.size(); i++) {
            Version version = versions.get(i);
            print(heading(archive, history.change(version.change()).orElseThrow())
                    + terminal()
                            .results()
                            .text("cli.status", version.staffStatus().name().toLowerCase(Locale.ROOT)));
            Differences.of(version, versions.subList(i + 1, versions.size()))
                    .forEach(it -> print("        " + it.heading() + ": \"" + Text.cut(it.before(), 40) + "\" → \""
                            + Text.cut(it.after(), 40) + "\""));
        }
    }

    private String heading(Archive archive, PastChange change) {
        var note = change.note();
        return "%6d  %s  %s  %s %s"
                .formatted(
                        change.number(),
                        TIME.format(change.time().atZone(archive.settings().timeZone())),
                        note.author(),
                        terminal()
                                .results()
                                .text(
                                        "cli.kind",
                                        note.isOpening() ? "open" : note.kind().word()),
                        terminal().results().of(BulkSource.describe(note).orElseGet(note::describeSource)));
    }

    private void print(String line) {
        terminal().out().println(line.replaceAll("\\p{Cc}+", " "));
    }
}
