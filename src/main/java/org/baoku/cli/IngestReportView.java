package org.baoku.cli;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.baoku.ingest.IngestReport;
import org.baoku.ingest.Summary;
import org.baoku.ingest.Surprises;

/** What an ingest says at its end, beside the counts that every change has. */
record IngestReportView(IngestReport report, String collection, boolean dryRun) {
    List<String> notes() {
        var notes = new ArrayList<String>();
        Surprises surprises = report.surprises();
        String detected = report.detected().isEmpty() ? "" : ": " + String.join(", ", report.detected());
        notes.add("Read " + report.rows() + (report.rows() == 1 ? " row" : " rows") + detected + ".");
        surprises.sourceWarnings().forEach(warning -> notes.add("Warning: " + warning.en()));
        if (!report.unusedHeadings().isEmpty()) {
            notes.add("Unused headings, kept but not published: " + String.join(", ", report.unusedHeadings()) + ".");
        }
        if (report.summary().assumedMinguo() > 0) {
            notes.add(
                    "Short years read as 民國: %d. If they are Western, set calendar = \"gregorian\" and run baoku remap."
                            .formatted(report.summary().assumedMinguo()));
        }
        if (!surprises.erased().isEmpty()) {
            notes.add(erased(surprises));
        }
        if (surprises.returned() > 0) {
            notes.add(returned(surprises));
        }
        if (report.summary().kept() > 0) {
            notes.add("To replace the edited records with the source's, add --overwrite-edits.");
        }
        return notes.stream().map(note -> note.replaceAll("\\p{Cc}+", " ")).toList();
    }

    private String erased(Surprises surprises) {
        String columns = surprises.erased().entrySet().stream()
                .map(each ->
                        "%s of %d record%s".formatted(each.getKey(), each.getValue(), each.getValue() == 1 ? "" : "s"))
                .collect(Collectors.joining(", "));
        OptionalLong change = report.summary().change();
        String undo = change.isPresent() ? "run baoku undo " + change.getAsLong() + " and ingest again with" : "add";
        return (dryRun ? "Would be erased: " : "Erased: ") + columns + "."
                + (surprises.mergeWouldKeep()
                        ? " To keep the columns that the source lacks, " + undo + " --merge."
                        : "");
    }

    private String returned(Surprises surprises) {
        long unnamed = surprises.returned() - surprises.firstReturned().size();
        return "Withdrawn earlier, and %s by this source: %s%s. To keep one out: baoku withdraw --keep C/ID"
                .formatted(
                        dryRun ? "would be brought back" : "brought back",
                        surprises.firstReturned().stream()
                                .map(id -> collection + "/" + id)
                                .collect(Collectors.joining(", ")),
                        unnamed > 0 ? " and " + unnamed + " more" : "");
    }

    String asJson() {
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
                + (summary.kept() > 0 ? ", \"kept\": " + summary.kept() : "")
                + (surprises.returned() > 0 ? ", \"returned\": " + surprises.returned() : "")
                + (erased.isEmpty() ? "" : ", \"erased\": {" + erased + "}")
                + ", \"collection\": " + quoted(collection) + "}";
    }

    private static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
