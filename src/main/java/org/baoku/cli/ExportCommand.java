package org.baoku.cli;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Locale;
import org.baoku.export.Export;
import org.baoku.export.ExportRequest;
import org.baoku.export.ExportSummary;
import org.baoku.format.XmlEncoding;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "export", sortOptions = false)
final class ExportCommand extends BaokuCommand {
    @Option(names = "--format", paramLabel = "F", required = true)
    private String format;

    @Option(names = "--out", paramLabel = "DIR|FILE.zip", required = true)
    private Path out;

    @Option(names = "--collection", paramLabel = "C")
    private @Nullable String collection;

    @Option(names = "--since", paramLabel = "DATE")
    private @Nullable String since;

    @Option(names = "--encoding", paramLabel = "E", defaultValue = "utf-8")
    private String encoding;

    @Override
    public Integer call() {
        try (var archive = open();
                var progress = new Progress(terminal())) {
            var request = new ExportRequest(
                    format,
                    out,
                    chosen(archive, collection),
                    since(archive.settings().timeZone()),
                    encoding());
            progress.start(Texts.both("cli.exporting"), Progress.UNKNOWN);
            ExportSummary summary = Export.run(archive, request, progress::stepTo);
            progress.close();
            print(summary);
            return summary.incomplete().isEmpty() ? Main.DONE : Main.DONE_WITH_PROBLEMS;
        }
    }

    private void print(ExportSummary summary) {
        Object thumbnails = summary.thumbnails() == 0 ? "" : Texts.both("cli.andThumbnails", summary.thumbnails());
        terminal().print("cli.exported", Texts.both("cli.records", summary.records()), thumbnails, out);
        if (since != null) {
            terminal().print("cli.withdrawnSince", summary.withdrawn());
        }
        summary.notes().leftOut().forEach(gap -> terminal().print("cli.leftOut", gap));
        summary.notes().incomplete().forEach(terminal()::print);
        summary.notes().problems().forEach(problem -> terminal().tell("cli.warning", problem));
        if (format.equals("csv")) {
            terminal().tell("cli.staffColumnsToo");
        }
    }

    private @Nullable Instant since(ZoneId zone) {
        if (since == null) {
            return null;
        }
        try {
            return since.contains("T")
                    ? OffsetDateTime.parse(since).toInstant()
                    : LocalDate.parse(since).atStartOfDay(zone).toInstant();
        } catch (DateTimeException e) {
            throw Refusal.because(e, "cli.notADate", since);
        }
    }

    private XmlEncoding encoding() {
        return switch (encoding.toLowerCase(Locale.ROOT).replace("-", "")) {
            case "utf8" -> XmlEncoding.UTF_8;
            case "big5" -> XmlEncoding.BIG5;
            default -> throw Refusal.of("cli.encodingNotOffered", encoding);
        };
    }
}
