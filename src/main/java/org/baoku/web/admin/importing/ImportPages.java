package org.baoku.web.admin.importing;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.baoku.archive.Collection;
import org.baoku.imports.Import;
import org.baoku.imports.Plan;
import org.baoku.imports.Run;
import org.baoku.imports.Runner;
import org.baoku.imports.Standing;
import org.baoku.ingest.IngestRequest.Flag;
import org.baoku.ingest.Outcome;
import org.baoku.model.Refusal;
import org.baoku.model.Text;
import org.baoku.web.admin.gate.Form;
import org.baoku.web.admin.gate.Route;
import org.baoku.web.admin.gate.Visit;
import org.baoku.web.http.HttpError;

/** The steps of an import. Only an admin may import into a collection that does not exist yet. */
public record ImportPages(Runner runner) {
    private static final int PAGE = 100;

    /** The first form, with what it last held, and the user's imports of the last day. */
    public record Start(String collection, String newName, String profile, String problem, List<Import> recent) {}

    /** A run, and one page of its report. A link to another page is empty if there is none. */
    public record Progress(
            Import upload, int number, Standing standing, List<Outcome> outcomes, String previous, String next) {}

    public void form(Visit visit) {
        visit.show(
                "import",
                new Start(
                        visit.parameter("collection"),
                        "",
                        "",
                        "",
                        Import.by(visit.archive(), visit.account().name())));
    }

    public void upload(Visit visit) throws IOException {
        Form form = visit.form();
        try {
            visit.redirect(visit.link(Route.COLUMNS, "import", take(visit).id()));
        } catch (Refusal refusal) {
            visit.show(
                    form.tooLarge().isEmpty() ? 422 : 413,
                    "import",
                    new Start(
                            form.text("collection"),
                            form.text("name"),
                            form.text("profile"),
                            refusal.getMessage(),
                            List.of()));
        }
    }

    public void columns(Visit visit) {
        Optional<Plan.Part> asked =
                Optional.of(part(visit)).filter(part -> visit.ctx().queryParam("encoding") != null);
        visit.show("columns", ColumnsForm.open(find(visit), asked));
    }

    public void dryRun(Visit visit) throws IOException {
        Import upload = find(visit);
        ColumnsForm form = ColumnsForm.posted(visit, upload, part(visit));
        if (form.problem().isEmpty()) {
            start(visit, upload, form.lastRun(), form.plan(), EnumSet.of(Flag.DRY_RUN));
        } else {
            visit.show(422, "columns", form);
        }
    }

    public void run(Visit visit) {
        Import upload = find(visit);
        upload.lastRun()
                .ifPresentOrElse(
                        run -> show(visit, upload, run),
                        () -> visit.redirect(visit.link(Route.COLUMNS, "import", upload.id())));
    }

    /** Runs for real just the plan whose report the user was looking at. */
    public void confirm(Visit visit) throws IOException {
        Import upload = find(visit);
        Run seen = upload.lastRun().orElseThrow(visit::notFound);
        if (seen.number() != visit.postedNumber("run") || seen.standing().stage() != Standing.Stage.DONE) {
            visit.redirect(visit.link(Route.RUN, "import", upload.id()));
            return;
        }
        Set<Flag> flags = visit.form().text("edited").equals("overwrite") ? Set.of(Flag.OVERWRITE_EDITS) : Set.of();
        start(visit, upload, seen.number(), seen.standing().plan(), flags);
    }

    private void start(Visit visit, Import upload, int after, Plan plan, Set<Flag> flags) throws IOException {
        runner.start(upload, after, plan, flags, visit.account().name());
        visit.redirect(visit.link(Route.RUN, "import", upload.id()));
    }

    private static Import take(Visit visit) throws IOException {
        Form form = visit.form();
        Optional<Collection> existing = visit.archive().findCollection(form.text("collection"));
        if (existing.isEmpty()) {
            visit.requireAdmin();
        }
        if (!form.tooLarge().isEmpty()) {
            throw new Refusal(
                    visit.text("import.isTooLargeTable", form.tooLarge().getFirst(), Route.UPLOAD.uploadMegabytes()));
        }
        Form.Upload table = form.uploads("table").stream()
                .findFirst()
                .orElseThrow(() -> new Refusal(visit.text("import.chooseTableToImport")));
        String name = existing.map(Collection::name).orElseGet(() -> Text.clean(form.text("name")));
        if (name.isEmpty()
                || (existing.isEmpty() && visit.archive().findCollection(name).isPresent())) {
            throw new Refusal(visit.text("import.giveNewCollectionName"));
        }
        String profile = existing.map(collection -> collection.profile().name()).orElseGet(() -> form.text("profile"));
        var label =
                new Import.Label(visit.account().name(), Text.cut(Text.clean(table.name()), 200), name, profile, null);
        return Import.start(
                visit.archive(),
                label,
                table.content(),
                form.uploads("zip").stream()
                        .findFirst()
                        .map(Form.Upload::content)
                        .orElse(null));
    }

    private static void show(Visit visit, Import upload, Run run) {
        Standing standing = run.standing();
        long from = visit.number("from");
        if (standing.underWay()) {
            visit.show("progress", new Progress(upload, run.number(), standing, List.of(), "", ""));
            return;
        }
        visit.show(
                "run",
                new Progress(
                        upload,
                        run.number(),
                        standing,
                        standing.stage() == Standing.Stage.DONE ? run.outcomes(from, PAGE) : List.of(),
                        from > 0 ? visit.link(Route.RUN, "import", upload.id(), "from", Math.max(0, from - PAGE)) : "",
                        from + PAGE < standing.records()
                                ? visit.link(Route.RUN, "import", upload.id(), "from", from + PAGE)
                                : ""));
    }

    private static Plan.Part part(Visit visit) {
        return new Plan.Part(
                visit.parameter("sheet"),
                visit.parameter("table"),
                visit.parameter("encoding").strip());
    }

    private static Import find(Visit visit) {
        Import upload = Import.find(visit.archive(), visit.parameter("import"))
                .orElseThrow(() -> HttpError.notFound(visit.text("import.thatImportIsGone")));
        if (visit.archive().findCollection(upload.label().collection()).isEmpty()) {
            visit.requireAdmin();
        }
        return upload;
    }
}
