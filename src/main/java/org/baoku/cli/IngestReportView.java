package org.baoku.cli;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.baoku.ingest.IngestReport;
import org.baoku.ingest.Summary;
import org.baoku.ingest.Surprises;
import org.baoku.model.Texts;

/** What an ingest says at its end, beside the counts that every change has. */
record IngestReportView(IngestReport report, String collection, boolean dryRun) {
    List<String> notes(Texts texts) {
        var notes = new ArrayList<String>();
        Surprises surprises = report.surprises();
        notes.add(
                report.phrases().isEmpty()
                        ? texts.text("cli.read", report.rows())
                        : texts.text(
                                "cli.readAndDetected",
                                report.rows(),
                                report.phrases().stream()
                                        .map(texts::of)
                                        .collect(Collectors.joining(texts.text("common.comma")))));
        surprises.sourceWarnings().forEach(warning -> notes.add(texts.text("cli.warning", warning)));
        if (!report.unusedHeadings().isEmpty()) {
            notes.add(texts.text("cli.unusedHeadings", texts.list(report.unusedHeadings())));
        }
        if (report.summary().assumedMinguo() > 0) {
            notes.add(texts.text("cli.shortYears", report.summary().assumedMinguo()));
        }
        if (!surprises.erased().isEmpty()) {
            notes.add(erased(surprises, texts));
        }
        if (surprises.returned() > 0) {
            notes.add(returned(surprises, texts));
        }
        if (report.summary().kept() > 0) {
            notes.add(texts.text("cli.overwriteEdits"));
        }
        return notes.stream().map(note -> note.replaceAll("\\p{Cc}+", " ")).toList();
    }

    private String erased(Surprises surprises, Texts texts) {
        String columns = texts.list(surprises.erased().entrySet().stream()
                .map(each -> texts.text("cli.columnOf", each.getKey(), Texts.both("cli.records", each.getValue())))
                .toList());
        OptionalLong change = report.summary().change();
        String wayOut =
                change.isPresent() ? texts.text("cli.undoAndMerge", change.getAsLong()) : texts.text("cli.addMerge");
        return texts.text(dryRun ? "cli.wouldBeErased" : "cli.erased", columns)
                + (surprises.mergeWouldKeep() ? wayOut : "");
    }

    private String returned(Surprises surprises, Texts texts) {
        long unnamed = surprises.returned() - surprises.firstReturned().size();
        String named = texts.list(surprises.firstReturned().stream()
                .map(id -> collection + "/" + id)
                .toList());
        return texts.text(
                dryRun ? "cli.wouldReturn" : "cli.returned",
                unnamed > 0 ? texts.text("common.andMore", named, unnamed) : named);
    }

    /** The collection is named only where Baoku worked something out, so a script that gave it all sees no new key. */
    String asJson(boolean withCollection) {
        Summary summary = report.summary();
        Surprises surprises = report.surprises();
        String erased = surprises.erased().entrySet().stream()
                .map(each -> quoted(each.getKey()) + ": " + each.getValue())
                .collect(Collectors.joining(", "));
        return "{\"change\": "
                + (summary.change().isPresent() ? summary.change().getAsLong() : "null")
                + ", \"added\": " + summary.added()
                + ", \"updated\": " + summary.updated()
                + ", \"unchanged\": " + summary.unchanged()
                + ", \"withdrawn\": " + summary.withdrawn()
                + ", \"held\": " + summary.held()
                + ", \"warnings\": " + summary.warnings()
                + (summary.waiting() > 0 ? ", \"waiting\": " + summary.waiting() : "")
                + (summary.drafts() > 0 ? ", \"drafts\": " + summary.drafts() : "")
                + (summary.kept() > 0 ? ", \"kept\": " + summary.kept() : "")
                + (surprises.returned() > 0 ? ", \"returned\": " + surprises.returned() : "")
                + (erased.isEmpty() ? "" : ", \"erased\": {" + erased + "}")
                + (withCollection ? ", \"collection\": " + quoted(collection) : "") + "}";
    }

    private static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
