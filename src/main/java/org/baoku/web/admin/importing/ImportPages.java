package org.baoku.web.admin.importing;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.baoku.config.Intake;
import org.baoku.imports.Import;
import org.baoku.imports.Plan;
import org.baoku.imports.Question;
import org.baoku.imports.Run;
import org.baoku.imports.Runner;
import org.baoku.imports.Standing;
import org.baoku.ingest.IngestRequest.Flag;
import org.baoku.ingest.Observer;
import org.baoku.ingest.Outcome;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.plan.Planner.Destination;
import org.baoku.plan.Revision;
import org.baoku.profile.Column;
import org.baoku.profile.Profiles;
import org.baoku.rdf.Iris;
import org.baoku.web.admin.gate.Form;
import org.baoku.web.admin.gate.Route;
import org.baoku.web.admin.gate.Visit;
import org.baoku.web.admin.tables.FieldsTable;
import org.baoku.web.http.HttpError;

/** The steps of an import. Only an admin may import into a collection that does not exist yet. */
public record ImportPages(Runner runner) {
    private static final int PAGE = 100;

    /** The first form, with what it last held, and the user's imports of the last day. */
    public record Start(String collection, String newName, String profile, String problem, List<Import> recent) {}

    /** A run, and one page of its report. A link to another page is empty if there is none. */
    public record Progress(
            Import upload, int number, Standing standing, List<Outcome> outcomes, String previous, String next) {
        /** The columns that findings name. A profile that is not saved yet calls its own by their headings. */
        @Internal
        public List<Column> columns() {
            Profiles profiles = upload.archive().profiles();
            Standing.Ending ending = standing.ending();
            String name = ending == null ? "" : ending.account().profile();
            return profiles.get(profiles.names().contains(name) ? name : "dc").columns();
        }
    }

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

    /** Takes a new upload; or other scans or another collection for one that is there. */
    public void upload(Visit visit) throws IOException {
        Form form = visit.form();
        int refused = form.tooLarge().isEmpty() ? 422 : 413;
        KeptUpload kept;
        try {
            kept = KeptUpload.of(
                    visit, visit.parameter("import").isEmpty() ? Optional.empty() : Optional.of(find(visit)));
        } catch (Refusal refusal) {
            visit.show(
                    refused,
                    "import",
                    new Start(
                            form.text("collection"),
                            form.text("name"),
                            form.text("profile"),
                            visit.say(refusal.reason()),
                            Import.by(visit.archive(), visit.account().name())));
            return;
        }
        Import upload = kept.upload();
        if (!kept.problem().isEmpty()) {
            visit.ctx().status(refused);
            showColumns(visit, upload, upload.plan(), kept.problem());
        } else if (!visit.account().isAdmin() && upload.saved().isEmpty()) {
            showColumns(visit, upload, upload.plan(), "");
        } else {
            visit.redirect(visit.link(Route.COLUMNS, "import", upload.id()));
        }
    }

    public void columns(Visit visit) {
        Import upload = find(visit);
        showColumns(visit, upload, plan(visit, upload), "");
    }

    /** Starts the dry run, unless the form only answers a question or asks for a preview. */
    public void dryRun(Visit visit) throws IOException {
        Import upload = find(visit);
        if (visit.form().has("topic")) {
            answer(visit, upload);
        } else if (upload.isGuessed()) {
            revise(visit, upload);
        } else {
            ColumnsForm form = ColumnsForm.posted(visit, upload, part(visit));
            if (form.problem().isEmpty()) {
                startDry(visit, upload, form.plan());
            } else {
                visit.show(422, "columns", form);
            }
        }
    }

    public void run(Visit visit) {
        Import upload = find(visit);
        upload.lastRun()
                .filter(run -> !run.standing().dry()
                        || upload.isAimedAsNow(run.standing().plan()))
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
        Plan plan = seen.standing().plan();
        // What a real run decided is saved, and is not to be decided again.
        start(
                visit,
                upload,
                seen.number(),
                seen.standing().dry() ? plan : plan.unrevised().aimedAt(upload.target()),
                flags);
    }

    /** Works out the collection if that is still to do, and shows the page that suits it. */
    private void showColumns(Visit visit, Import undirected, Plan plan, String problem) {
        Import upload;
        try {
            upload = directed(visit, undirected, plan);
        } catch (Refusal refusal) {
            visit.show(
                    "roles", RolesForm.refused(visit, undirected, plan, refusal).after(problem));
            return;
        }
        if (upload.label().collection().isEmpty()) {
            visit.show(
                    403,
                    "roles",
                    RolesForm.refused(visit, upload, plan, Refusal.of("import.onlyAdminStarts"))
                            .after(problem));
        } else if (upload.isGuessed()) {
            visit.show(
                    "roles",
                    RolesForm.of(visit, runner.planners(), upload, plan).after(problem));
        } else {
            visit.show("columns", ColumnsForm.open(visit, upload, plan.part()).after(problem));
        }
    }

    private Import directed(Visit visit, Import upload, Plan plan) {
        if (!upload.label().collection().isEmpty()) {
            return upload;
        }
        Destination to = upload.planning(
                runner.planners(), plan.part(), planner -> planner.destination(upload.wishes(plan), Observer.NONE));
        boolean allowed = visit.account().isAdmin()
                || visit.archive().findCollection(to.collection()).isPresent();
        return allowed ? upload.into(to, "") : upload;
    }

    private void answer(Visit visit, Import upload) throws IOException {
        Question.Topic topic = Stream.of(Question.Topic.values())
                .filter(each -> each.word().equals(visit.form().text("topic")))
                .findFirst()
                .orElseThrow(visit::notFound);
        Plan plan = topic.answer(plan(visit, upload), Iris.decode(visit.form().text("choice")));
        if (topic == Question.Topic.DATE_ORDER) {
            startDry(visit, upload, plan);
        } else {
            requireAllowed(visit, upload, plan);
            upload.remember(plan);
            visit.redirect(visit.link(Route.COLUMNS, "import", upload.id()));
        }
    }

    private void revise(Visit visit, Import upload) throws IOException {
        if (upload.saved().isEmpty()) {
            visit.requireAdmin();
        }
        Form form = visit.form();
        Plan before = plan(visit, upload);
        Plan plan = upload.remember(FieldsTable.posted(visit)
                .map(before::revised)
                .orElse(before)
                .with(new Intake("", Map.of(), Map.of(), List.of(), ColumnsForm.dateOrder(form)))
                .merging(!form.text("lacking").equals("erase")));
        RolesForm page = RolesForm.of(visit, runner.planners(), upload, plan);
        if (FieldsTable.isPreview(form) || !page.isReady()) {
            visit.show(FieldsTable.isPreview(form) ? 200 : 422, "roles", page);
        } else {
            startDry(visit, upload, plan);
        }
    }

    private void startDry(Visit visit, Import upload, Plan plan) throws IOException {
        start(visit, upload, upload.lastRun().map(Run::number).orElse(0), upload.remember(plan), Set.of(Flag.DRY_RUN));
    }

    private void start(Visit visit, Import upload, int after, Plan plan, Set<Flag> flags) throws IOException {
        if (upload.saved().isEmpty()) {
            visit.requireAdmin();
        }
        requireAllowed(visit, upload, plan);
        runner.start(upload, after, plan, flags, visit.account().name());
        visit.redirect(visit.link(Route.RUN, "import", upload.id()));
    }

    /** Only an admin changes roles. */
    private static void requireAllowed(Visit visit, Import upload, Plan plan) {
        if (upload.isGuessed()
                && (plan.revision() != null || !plan.options().columns().isEmpty())) {
            visit.requireAdmin();
        }
    }

    /** What was chosen before, unless the URL names another part of the file. */
    private static Plan plan(Visit visit, Import upload) {
        Plan plan = upload.plan();
        boolean otherPart =
                visit.ctx().queryParam("encoding") != null && !part(visit).equals(plan.part());
        if (otherPart) {
            return upload.planFor(part(visit));
        }
        Revision revision = plan.revision();
        boolean stale = revision != null
                && !revision.basis().equals(Revision.basisOf(upload.saved().orElse(null)));
        return stale ? plan.unrevised() : plan;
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
        if (!upload.label().collection().isEmpty() && upload.saved().isEmpty()) {
            visit.requireAdmin();
        }
        return upload;
    }
}
