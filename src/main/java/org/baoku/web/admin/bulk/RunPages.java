package org.baoku.web.admin.bulk;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.baoku.catalogue.BulkAction;
import org.baoku.catalogue.BulkChange;
import org.baoku.ingest.Summary;
import org.baoku.ingest.Undo;
import org.baoku.ledger.PastChange;
import org.baoku.ledger.Worklists.Entry;
import org.baoku.model.Internal;
import org.baoku.model.RecordKey;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;
import org.baoku.web.admin.gate.Form;
import org.baoku.web.admin.gate.Route;
import org.baoku.web.admin.gate.Visit;
import org.baoku.web.admin.overview.ChangePages;
import org.baoku.web.admin.waiting.Waiting;
import org.baoku.web.http.HttpError;
import org.baoku.web.http.Services;

/** Previews a change to many records, makes it, and shows how far it is. A large undo runs here too. */
@Internal
public final class RunPages {
    /** A run, as it stood at one moment. */
    public record Page(Run run, Run.State state) {}

    private final FindPage find;
    private final Runs runs;

    RunPages(FindPage find, Runs runs) {
        this.find = find;
        this.runs = runs;
    }

    /** Whatever is wrong, the form comes back as it was typed. */
    void preview(Visit visit) {
        SearchForm search = SearchForm.of(visit);
        try {
            List<Entry> records = chosen(visit, find.find(search));
            if (visit.form().text("action").equals("download")) {
                FindPage.send(visit, records);
                return;
            }
            String author = visit.account().name();
            var change = new BulkChange(visit.archive(), search.collections(), action(visit), author);
            var run = new Run(author, ChangePages.describe(change.note()), search.link(visit, Route.FIND), true);
            runs.start(run, () -> new Run.Previewed(change, change.preview(records, run)));
            goTo(visit, run);
        } catch (Refusal refusal) {
            find.show(visit, visit.say(refusal.reason()));
        }
    }

    void show(Visit visit) {
        if (!visit.parameter("turn").isEmpty()) {
            Waiting.tellTurn(visit);
            return;
        }
        Run run = run(visit);
        Run.State state = run.look();
        if (state instanceof Run.Undone(var change, var summary)) {
            visit.show("undone", new ChangePages.Undone(change, summary));
        } else {
            visit.show("bulk/run", new Page(run, state));
        }
    }

    void act(Visit visit) {
        if (!visit.parameter("undo").isEmpty()) {
            undo(visit);
            return;
        }
        Run run = run(visit);
        Services services = visit.services();
        if (visit.form().text("action").equals("stop")) {
            run.stop();
        } else {
            run.confirm()
                    .ifPresent(previewed -> runs.start(
                            run,
                            () -> new Run.Made(
                                    published(services, previewed.change().make(previewed.preview(), run)))));
        }
        goTo(visit, run);
    }

    private void undo(Visit visit) {
        visit.requireAdmin();
        Services services = visit.services();
        PastChange change =
                visit.archive().ledger().history().change(visit.number("undo")).orElseThrow(visit::notFound);
        boolean overwrite = visit.form().text("later").equals("overwrite");
        var run = new Run(
                visit.account().name(),
                Texts.both("bulk.undoing", change.number()),
                visit.link(Route.CHANGE, "number", change.number()),
                false);
        runs.start(
                run,
                () -> new Run.Undone(
                        change,
                        published(
                                services,
                                new Undo(services.archive(), run).run(change.number(), run.author(), overwrite))));
        goTo(visit, run);
    }

    private static Summary published(Services services, Summary summary) {
        Visit.awaitPublished(services);
        return summary;
    }

    private static List<Entry> chosen(Visit visit, List<Entry> found) {
        if (visit.form().text("scope").equals("all")) {
            return found;
        }
        Set<RecordKey> ticked = visit.form().texts("ticked").stream()
                .filter(number -> number.matches("\\d{1,15}"))
                .map(number -> visit.version(Long.parseLong(number)).key())
                .collect(Collectors.toSet());
        if (ticked.isEmpty()) {
            throw Refusal.of("bulk.tickSome");
        }
        return found.stream().filter(entry -> ticked.contains(entry.key())).toList();
    }

    private static BulkAction action(Visit visit) {
        Form form = visit.form();
        return new BulkAction(
                SearchForm.named(visit, BulkAction.Verb.values(), form.text("verb")),
                form.text("target"),
                form.text("old"),
                form.text("text"));
    }

    private Run run(Visit visit) {
        return runs.find(visit.parameter("run"), visit.account().name())
                .orElseThrow(() -> HttpError.notFound(visit.text("bulk.runIsGone")));
    }

    private static void goTo(Visit visit, Run run) {
        visit.redirect(visit.link(Route.BULK_RUN, "run", run.id()));
    }
}
