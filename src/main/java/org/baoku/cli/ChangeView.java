package org.baoku.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.baoku.ingest.LikeFindings;
import org.baoku.ingest.Observer;
import org.baoku.ingest.Outcome;
import org.baoku.ingest.Summary;
import org.baoku.ledger.Report;
import org.baoku.model.Finding;
import org.baoku.model.Texts;

/** Shows a change on the terminal as it is made: its progress, its first findings, and at last its summary. */
final class ChangeView implements Observer, AutoCloseable {
    private static final int MOST_HELD = 50;

    /**
     * How to behave.
     *
     * @param source what findings name as their place, or empty for each record's collection
     * @param dryRun nothing is stored to be asked about later, so every held or kept record is listed
     * @param listAll like findings are repeated, not counted
     */
    record Manner(String source, boolean dryRun, boolean listAll, boolean force) {}

    private final Terminal terminal;
    private final Manner manner;
    private final Progress progress;
    private final LikeFindings warnings = new LikeFindings();
    private final Map<String, Long> lacking = new LinkedHashMap<>();
    private long done;
    private long held;
    private long kept;
    private boolean counted;

    ChangeView(Terminal terminal) {
        this(terminal, new Manner("", false, false, false));
    }

    ChangeView(Terminal terminal, Manner manner) {
        this.terminal = terminal;
        this.manner = manner;
        this.progress = new Progress(terminal);
    }

    @Override
    public void read(long rows) {
        if (rows == 1) {
            progress.start("Reading", Progress.UNKNOWN);
        }
        progress.stepTo(rows);
    }

    @Override
    public void waiting() {
        progress.say("Another change is being made. Waiting for it to finish.");
    }

    @Override
    public void expect(long records) {
        progress.start("Checking", records);
    }

    @Override
    public void outcome(Outcome outcome) {
        progress.stepTo(++done);
        var reasons = new LikeFindings();
        boolean listed = outcome.result() != Outcome.Result.HELD || isListed(++held);
        for (Finding finding : outcome.findings()) {
            if (!manner.listAll && finding.code().equals(Report.LACKS_FOR_CATALOG)) {
                lacking.merge(finding.message().en(), 1L, Long::sum);
            } else if (manner.listAll || (finding.holds() ? listed && reasons.add(finding) : warnings.add(finding))) {
                String source = manner.source.isEmpty() ? outcome.key().collection() : manner.source;
                progress.say((finding.holds() ? "Held: " : "Warning: ")
                        + finding.describe(source, outcome.key().id()));
            }
        }
        reasons.repeated().forEach(group -> progress.say("Held: " + more(group)));
        if (outcome.result() == Outcome.Result.KEPT && isListed(++kept)) {
            progress.say("Kept: " + outcome.key() + " has been edited or withdrawn since, so it is left as it is.");
        }
    }

    private boolean isListed(long count) {
        return count <= MOST_HELD || manner.dryRun || manner.listAll;
    }

    private String more(LikeFindings.Group group) {
        counted = true;
        return "%,d more like this: %s"
                .formatted(group.more(), group.first().message().en())
                .replaceAll("\\p{Cc}+", " ");
    }

    @Override
    public boolean mayWithdrawMost(long withdrawn, long total) {
        progress.close();
        return manner.force || terminal.confirm(Texts.both("cli.confirmSync", withdrawn, total));
    }

    /** Such as "Change 7: 2 added, 0 updated, 0 unchanged, 0 withdrawn, 3 held, 1 with warnings." */
    static String describe(Summary summary, boolean dryRun) {
        var counts = new ArrayList<>(List.of(
                summary.added() + " added",
                summary.updated() + " updated",
                summary.unchanged() + " unchanged",
                summary.withdrawn() + " withdrawn",
                summary.held() + " held"));
        if (summary.warnings() > 0) {
            counts.add(summary.warnings() + " with warnings");
        }
        if (summary.kept() > 0) {
            counts.add(summary.kept() + " kept as edited");
        }
        String change =
                summary.change().isPresent() ? "Change " + summary.change().getAsLong() : "No change";
        return (dryRun ? "Dry run" : change) + ": " + String.join(", ", counts) + ".";
    }

    static int status(Summary summary) {
        return summary.held() + summary.kept() > 0 ? Main.DONE_WITH_PROBLEMS : Main.DONE;
    }

    @Override
    public void close() {
        progress.close();
        warnings.repeated().forEach(group -> terminal.err().println("Warning: " + more(group)));
        lacking.forEach((message, count) ->
                terminal.err().printf(Locale.ROOT, "%,d record%s: %s%n", count, count == 1 ? "" : "s", message));
        if (counted || !isListed(held)) {
            terminal.err()
                    .println("There is more to report. To see it all"
                            + (manner.dryRun ? ", add --all-findings." : ": baoku validate"));
        }
    }
}
