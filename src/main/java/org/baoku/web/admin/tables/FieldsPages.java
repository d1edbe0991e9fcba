package org.baoku.web.admin.tables;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.baoku.archive.Collection;
import org.baoku.config.Intake;
import org.baoku.disk.ProcessLock;
import org.baoku.imports.Planners;
import org.baoku.ingest.Observer;
import org.baoku.model.Refusal;
import org.baoku.plan.IngestPlan;
import org.baoku.plan.Planner;
import org.baoku.plan.Proposal;
import org.baoku.plan.Revision;
import org.baoku.plan.StoredRows;
import org.baoku.plan.Wishes;
import org.baoku.profile.Access;
import org.baoku.tableprofile.TableProfile;
import org.baoku.web.admin.gate.Route;
import org.baoku.web.admin.gate.Visit;
import org.baoku.web.http.HttpError;

/** Changes the roles, labels and order of a collection's columns, with its stored rows for a table. */
record FieldsPages(Planners planners) {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    void show(Visit visit) {
        visit.show("fields", table(visit, Optional.empty()));
    }

    void save(Visit visit) {
        Optional<Revision> revision = FieldsTable.posted(visit);
        FieldsTable table = table(visit, revision);
        if (FieldsTable.isPreview(visit.form()) || !table.problem().isEmpty()) {
            visit.show(FieldsTable.isPreview(visit.form()) ? 200 : 422, "fields", table);
            return;
        }
        try {
            Collection before = visit.collection();
            if (!closed(before).containsAll(closed(planning(visit, revision, IngestPlan::saveProfile)))) {
                awaitRemap(visit);
            }
            visit.redirect(visit.link(Route.REMAP));
        } catch (Refusal refusal) {
            visit.show(422, "fields", new FieldsTable(table.proposal(), table.revision(), visit.say(refusal.reason())));
        }
    }

    private static List<String> closed(Collection collection) {
        return collection.profile().columns().stream()
                .filter(column -> column.access() instanceof Access.StaffOnly)
                .flatMap(column -> column.options().headings().own().stream())
                .toList();
    }

    /** So that what has been closed is off the site, and out of search, when the answer comes. A long remap shows its progress. */
    private static void awaitRemap(Visit visit) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (visit.archive().drift().behind().contains(visit.collection().name())
                && System.nanoTime() - deadline < 0) {
            ProcessLock.pause();
        }
        Visit.awaitPublished(visit.services());
    }

    private FieldsTable table(Visit visit, Optional<Revision> revision) {
        return FieldsTable.of(
                visit,
                revision.orElse(null),
                tried -> planning(visit, tried, plan -> Proposal.of(visit.archive(), plan)));
    }

    private <T> T planning(Visit visit, Optional<Revision> revision, Function<IngestPlan, T> work) {
        visit.archive().refresh();
        Collection collection = visit.collection();
        if (!TableProfile.isOne(collection.profile())) {
            throw HttpError.notFound(
                    visit.text("fields.notFromTable", collection.settings().title()));
        }
        var wishes = new Wishes(collection.name(), null, Intake.of(""), List.of(), List.of(), revision.orElse(null));
        return planners.with(
                collection.name() + " at " + visit.archive().ledger().history().lastChange(),
                () -> new Planner(visit.archive(), known -> new StoredRows(visit.archive(), collection)),
                planner -> work.apply(planner.plan(wishes, Observer.NONE)));
    }
}
