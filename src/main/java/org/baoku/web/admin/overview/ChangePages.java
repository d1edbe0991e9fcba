package org.baoku.web.admin.overview;

import java.util.List;
import org.baoku.catalogue.Listed;
import org.baoku.ingest.Observer;
import org.baoku.ingest.Summary;
import org.baoku.ingest.Undo;
import org.baoku.ledger.BulkSource;
import org.baoku.ledger.ChangeNote;
import org.baoku.ledger.PastChange;
import org.baoku.ledger.Version;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Texts;
import org.baoku.web.admin.gate.Route;
import org.baoku.web.admin.gate.Visit;
import org.baoku.web.admin.waiting.Waiting;

/** The ledger's changes, and undoing one. */
public final class ChangePages {
    private static final int PAGE = 50;

    /** Some changes. The link to the older ones is empty if there are none. */
    public record Changes(List<PastChange> changes, String older) {}

    /** A change, and some of the versions that it made. */
    public record Detail(PastChange change, List<Listed> records, String next) {}

    /** What an undo of a change did. */
    public record Undone(PastChange change, Summary summary) {}

    private ChangePages() {}

    public static Bilingual label(ChangeNote.Kind kind) {
        return switch (kind) {
            case INGEST -> Texts.both("records.import");
            case EDIT -> Texts.both("records.edit");
            case WITHDRAW -> Texts.both("records.withdrawal");
            case REMAP -> Texts.both("records.remap");
            case UNDO -> Texts.both("records.undo");
        };
    }

    /** A change's kind and source, in words. */
    @Internal
    public static Bilingual describe(ChangeNote note) {
        return BulkSource.describe(note)
                .orElseGet(() -> note.isOpening()
                        ? Texts.both("records.openedOnTheirDay")
                        : Texts.both("records.kindAndSource", label(note.kind()), note.describeSource()));
    }

    /** Where a change's undo is posted. That of a large one runs in the background, and shows its progress. */
    @Internal
    public static String undoLink(Visit visit, PastChange change) {
        return change.lastVersion() - change.firstVersion() < PAGE
                ? visit.link(Route.UNDO, "number", change.number())
                : visit.link(Route.CONFIRM_BULK, "undo", change.number());
    }

    public static void list(Visit visit) {
        long before = visit.number("before");
        List<PastChange> changes = visit.archive()
                .ledger()
                .history()
                .changesBefore(before == 0 ? Long.MAX_VALUE : before)
                .limit(PAGE)
                .toList();
        boolean more = !changes.isEmpty() && changes.getLast().number() > 1;
        visit.show(
                "changes",
                new Changes(
                        changes,
                        more
                                ? visit.link(
                                        Route.CHANGES,
                                        "before",
                                        changes.getLast().number())
                                : ""));
    }

    public static void show(Visit visit) {
        PastChange change = change(visit);
        long first = Math.max(change.firstVersion(), visit.number("from"));
        long last = Math.min(change.lastVersion(), first + PAGE - 1);
        List<Version> versions =
                visit.archive().ledger().history().versions(first, last).toList();
        String next = last < change.lastVersion()
                ? visit.link(Route.CHANGE, "number", change.number(), "from", last + 1)
                : "";
        visit.show("change", new Detail(change, Listed.all(visit.archive(), versions), next));
    }

    public static void confirmUndo(Visit visit) {
        visit.show("undo", change(visit));
    }

    public static void undo(Visit visit) {
        PastChange change = change(visit);
        Waiting.orDo(visit, List.of("later"), () -> undo(visit, change));
    }

    private static void undo(Visit visit, PastChange change) {
        Summary summary = new Undo(visit.archive(), Observer.NONE)
                .run(
                        change.number(),
                        visit.account().name(),
                        visit.form().text("later").equals("overwrite"));
        Visit.awaitPublished(visit.services());
        visit.show("undone", new Undone(change, summary));
    }

    private static PastChange change(Visit visit) {
        return visit.archive().ledger().history().change(visit.number("number")).orElseThrow(visit::notFound);
    }
}
