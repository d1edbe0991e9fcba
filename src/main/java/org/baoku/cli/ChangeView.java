package org.baoku.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.baoku.ingest.LikeFindings;
import org.baoku.ingest.Observer;
import org.baoku.ingest.Outcome;
import org.baoku.ingest.Summary;
import org.baoku.ledger.Report;
import org.baoku.ledger.Tally;
import org.baoku.model.Bilingual;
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
    private final Map<Bilingual, Long> lacking = new LinkedHashMap<>();
    private long done;
    private long held;
    private long kept;
    private boolean counted;
    private boolean onFiles;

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
            progress.start(Texts.both("cli.reading"), Progress.UNKNOWN);
        }
        progress.stepTo(rows);
    }

    @Override
    public void files(long ready, long total) {
        if (!onFiles) {
            progress.start(Texts.both("files.working"), total);
        }
        onFiles = ready < total;
        progress.stepTo(ready);
    }

    @Override
    public void waiting() {
        progress.say(Texts.both("cli.waitingForChange"));
    }

    @Override
    public void expect(long records) {
        progress.start(Texts.both("cli.checking"), records);
    }

    @Override
    public void outcome(Outcome outcome) {
        progress.stepTo(++done);
        if (outcome.isDraft()) {
            return;
        }
        var reasons = new LikeFindings();
        boolean listed = !outcome.needsMending() || isListed(++held);
        for (Finding finding : outcome.findings()) {
            if (!manner.listAll && finding.code().equals(Report.LACKS_FOR_CATALOG)) {
                lacking.merge(finding.message(), 1L, Long::sum);
            } else if (manner.listAll || (finding.holds() ? listed && reasons.add(finding) : warnings.add(finding))) {
                String source = manner.source.isEmpty() ? outcome.key().collection() : manner.source;
                progress.say(Texts.both(
                        finding.holds() ? "cli.held" : "cli.warning",
                        finding.describe(Bilingual.same(source), outcome.key().id(), terminal.texts())));
            }
        }
        reasons.repeated().forEach(group -> progress.say(Texts.both("cli.held", more(group))));
        if (outcome.result() == Outcome.Result.KEPT && isListed(++kept)) {
            progress.say(Texts.both("cli.kept", outcome.key()));
        }
    }

    private boolean isListed(long count) {
        return count <= MOST_HELD || manner.dryRun || manner.listAll;
    }

    private Bilingual more(LikeFindings.Group group) {
        counted = true;
        return Texts.both("cli.moreLikeThis", group.more(), group.first().message());
    }

    @Override
    public boolean mayWithdrawMost(long withdrawn, long total) {
        progress.close();
        return manner.force || terminal.confirm(Texts.both("cli.confirmSync", withdrawn, total));
    }

    /** Such as "Change 7: 2 added, 0 updated, 0 unchanged, 0 withdrawn, 3 held, 1 with warnings." */
    static Bilingual describe(Summary summary, boolean dryRun) {
        Bilingual change = dryRun
                ? Texts.both("cli.dryRun")
                : summary.change().isPresent()
                        ? Texts.both("cli.change", summary.change().getAsLong())
                        : Texts.both("cli.noChange");
        return Texts.both(
                "cli.summary",
                change,
                summary.added(),
                summary.updated(),
                summary.unchanged(),
                summary.withdrawn(),
                summary.held(),
                unopened(summary.tally()),
                summary.warnings() > 0 ? Texts.both("cli.withWarnings", summary.warnings()) : "",
                summary.kept() > 0 ? Texts.both("cli.keptAsEdited", summary.kept()) : "");
    }

    /** What follows the count of held records, if any are drafts or wait for their day. */
    static Bilingual unopened(Tally tally) {
        return Texts.both("cli.unopened", tally.waiting(), tally.drafts());
    }

    static int status(Summary summary) {
        return summary.held() + summary.kept() > 0 ? Main.DONE_WITH_PROBLEMS : Main.DONE;
    }

    @Override
    public void close() {
        progress.close();
        warnings.repeated().forEach(group -> progress.say(Texts.both("cli.warning", more(group))));
        lacking.forEach((message, count) -> terminal.tell("cli.lacking", count, message));
        if (counted || !isListed(held)) {
            terminal.tell(manner.dryRun ? "cli.moreInDryRun" : "cli.moreToReport");
        }
    }
}
