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
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "export",
        sortOptions = false,
        description = "Writes records to a folder or a ZIP, as COLLECTION/YEAR/ID.xml. "
                + "Exits with 1 if it leaves incomplete records out of DAC.",
        footer = "%nExample:%n  baoku export --format dac --out delivery.zip --since 2026-01-01 --encoding big5")
final class ExportCommand extends BaokuCommand {
    @Option(
            names = "--format",
            paramLabel = "F",
            required = true,
            description =
                    "Any format of show; ttl or nq for one dump; csv for the stored rows, staff columns included.")
    private String format;

    @Option(
            names = "--out",
            paramLabel = "DIR|FILE.zip",
            required = true,
            description = "A new or empty folder, or a ZIP.")
    private Path out;

    @Option(names = "--collection", paramLabel = "C", description = "One collection (default: all).")
    private @Nullable String collection;

    @Option(
            names = "--since",
            paramLabel = "DATE",
            description = "Only what has changed from that day or time on, with a list of what was withdrawn.")
    private @Nullable String since;

    @Option(
            names = "--encoding",
            paramLabel = "E",
            defaultValue = "utf-8",
            description = "utf-8 (the default) or big5.")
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
            progress.start("Exporting", Progress.UNKNOWN);
            ExportSummary summary = Export.run(archive, request, progress::stepTo);
            progress.close();
            print(summary);
            return summary.incomplete().isEmpty() ? Main.DONE : Main.DONE_WITH_PROBLEMS;
        }
    }

    private void print(ExportSummary summary) {
        String thumbnails = summary.thumbnails() == 0 ? "" : " and " + count(summary.thumbnails(), "thumbnail");
        terminal().out().println("Wrote " + count(summary.records(), "record") + thumbnails + " to " + out + ".");
        if (since != null) {
            terminal().out().println(summary.withdrawn() + " withdrawn since then, listed in withdrawn.csv.");
        }
        summary.leftOut().forEach(gap -> terminal().out().println("Left out of " + gap));
        summary.incomplete().forEach(terminal().out()::println);
        summary.problems().forEach(problem -> terminal().err().println("Warning: " + problem));
        if (format.equals("csv")) {
            terminal().err().println("These tables hold the staff-only columns too. Do not publish them.");
        }
    }

    private static String count(long number, String thing) {
        return number + " " + thing + (number == 1 ? "" : "s");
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
            throw new Refusal(
                    "--since \"%s\" is not a date. Write 2026-01-31 or 2026-01-31T08:00:00Z.".formatted(since), e);
        }
    }

    private XmlEncoding encoding() {
        return switch (encoding.toLowerCase(Locale.ROOT).replace("-", "")) {
            case "utf8" -> XmlEncoding.UTF_8;
            case "big5" -> XmlEncoding.BIG5;
            default -> throw new Refusal("--encoding \"%s\" is not offered. Choose utf-8 or big5.".formatted(encoding));
        };
    }
}
