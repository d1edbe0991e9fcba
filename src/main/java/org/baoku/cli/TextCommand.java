package org.baoku.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import org.baoku.archive.Archive;
import org.baoku.catalogue.StoredPage;
import org.baoku.catalogue.TextCorrection;
import org.baoku.model.RecordKey;
import org.baoku.model.Refusal;
import org.baoku.scantext.PlainTextReader;
import org.baoku.source.file.SourceFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "text")
final class TextCommand extends BaokuCommand {
    @Parameters(paramLabel = "C/ID")
    private String record;

    @Option(names = "--page", paramLabel = "N")
    private @Nullable Integer number;

    @Option(names = "--set", paramLabel = "FILE")
    private @Nullable Path corrected;

    @Override
    public Integer call() {
        RecordKey key = RecordKey.parse(record);
        try (var archive = open()) {
            List<StoredPage> pages = StoredPage.of(archive, key);
            if (pages.isEmpty()) {
                throw Refusal.of("scantext.noScans", key);
            }
            if (corrected != null) {
                return save(
                        archive, chosen(pages), PlainTextReader.text(new SourceFile(corrected, corrected.toString())));
            }
            if (number == null) {
                pages.forEach(page -> terminal().print("scantext.listed", page.number(), page.label(), page.origin()));
            } else {
                chosen(pages).plain().lines().forEach(terminal().out()::println);
            }
            return Main.DONE;
        }
    }

    /** A record's only page need not be named. */
    private StoredPage chosen(List<StoredPage> pages) {
        int wanted = number != null ? number : pages.size() == 1 ? 1 : 0;
        if (wanted < 1 || wanted > pages.size()) {
            throw Refusal.of("scantext.whichPage", record, pages.size());
        }
        return pages.get(wanted - 1);
    }

    private int save(Archive archive, StoredPage page, String text) {
        try (var view = new ChangeView(terminal())) {
            OptionalLong change = TextCorrection.of(page, text).save(archive, author(), view);
            if (change.isEmpty()) {
                terminal().print("scantext.same");
                return Main.DONE;
            }
            int status = publish(archive);
            terminal().print("scantext.savedAs", change.getAsLong(), page.label());
            return status;
        }
    }
}
