package org.baoku.web.admin.form;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.baoku.archive.Failures;
import org.baoku.catalogue.Card;
import org.baoku.catalogue.Card.Member;
import org.baoku.catalogue.Cataloguer;
import org.baoku.catalogue.Objection;
import org.baoku.catalogue.Revision;
import org.baoku.catalogue.Values;
import org.baoku.disk.Disk;
import org.baoku.imports.Trays;
import org.baoku.ingest.Edit;
import org.baoku.ledger.LedgerFailure;
import org.baoku.ledger.Status;
import org.baoku.ledger.Version;
import org.baoku.model.Finding;
import org.baoku.model.Refusal;
import org.baoku.profile.Profile;
import org.baoku.rdf.Terms;
import org.baoku.web.admin.gate.Route;
import org.baoku.web.admin.gate.Visit;
import org.baoku.web.admin.waiting.Waiting;

/** Opens a record's form, and does what its buttons ask. Whatever fails, the form comes back as it was typed. */
public final class RecordEditor {
    private final Visit visit;
    private final Revision revision;
    private final PendingFiles files;
    private final Card card;

    private RecordEditor(Visit visit) throws IOException {
        this.visit = visit;
        long basedOn = visit.postedNumber("based-on");
        this.revision = basedOn == 0
                ? Revision.ofNew(visit.collection())
                : Revision.at(visit.archive(), visit.version(basedOn));
        this.files = new PendingFiles(new Trays(visit.archive()), visit.form().text("tray"));
        this.card = new TypedCard(visit.form(), revision, files).read();
    }

    /** A new record's form may be given a {@code name} to start from. */
    public static void open(Visit visit) {
        var noFiles = new PendingFiles(new Trays(visit.archive()), "");
        if (visit.parameter("id").isEmpty()) {
            Revision revision = Revision.ofNew(visit.collection());
            Card card = revision.collection().profile().columnsGiving(Terms.NAME.getURI()).stream()
                    .findFirst()
                    .map(column -> Card.BLANK.with(column, List.of(visit.parameter("name"))))
                    .orElse(Card.BLANK);
            visit.show("record", new RecordForm(visit.archive(), revision, card, noFiles));
        } else {
            Version version = visit.version(visit.record("id").latest());
            Revision revision = Revision.at(visit.archive(), version);
            visit.show(
                    "record",
                    new RecordForm(visit.archive(), revision, revision.card(), noFiles)
                            .withFindings(
                                    version.report().findings(),
                                    revision.stored().rows()));
        }
    }

    public static void submit(Visit visit) throws IOException {
        new RecordEditor(visit).act();
    }

    private void act() {
        String[] action = visit.form().text("action").split(" ", 2);
        try {
            requireAllFiles();
            switch (action[0]) {
                case "add" -> addMember(action[action.length - 1]);
                case "remove" -> removeMember(action[action.length - 1]);
                default -> save(action[0].equals("hold"));
            }
        } catch (Objection objection) {
            visit.show(422, "record", form(card).withProblem(visit.say(objection.reason())));
        } catch (Refusal | LedgerFailure | UncheckedIOException failure) {
            visit.show(
                    failure instanceof Refusal ? 422 : 503,
                    "record",
                    form(card).withProblem(visit.say(Failures.reason(failure))));
        }
    }

    private void requireAllFiles() {
        if (!visit.form().tooLarge().isEmpty()) {
            throw Objection.of(
                    "records.filesTooLarge",
                    Route.SAVE_RECORD.uploadMegabytes(),
                    String.join(", ", visit.form().tooLarge()));
        }
        if (!files.refused().isEmpty()) {
            throw Objection.of("records.badFileNames", String.join(", ", files.refused()));
        }
    }

    private void addMember(String group) {
        Card more = card.withMembers(
                group,
                Stream.concat(card.members(group).stream(), Stream.of(new Member(group, Member.NEW, Values.NONE)))
                        .toList());
        visit.show(
                "record",
                form(more).withFocus(TypedCard.prefix(group, card.members(group).size())));
    }

    private void removeMember(String prefix) {
        for (String group : revision.collection().profile().groups()) {
            var members = new ArrayList<>(card.members(group));
            for (int i = 0; i < members.size(); i++) {
                if (TypedCard.prefix(group, i).equals(prefix)) {
                    members.remove(i);
                    visit.show("record", form(card.withMembers(group, members)).withFocus(group));
                    return;
                }
            }
        }
        throw Objection.of("records.partIsGone");
    }

    /** A record that would be held is saved only as a draft. */
    private void save(boolean asDraft) {
        var cataloguer = new Cataloguer(visit.archive(), visit.account().name());
        Edit edit = cataloguer.edit(revision, card, files.folder().orElse(null));
        List<Finding> findings = edit.check(visit.archive());
        boolean fails = findings.stream().anyMatch(Finding::holds);
        if (fails && !asDraft) {
            visit.show(
                    422,
                    "record",
                    form(card).withFindings(findings, edit.submission().rows()));
            return;
        }
        if (asDraft && addsNothing(edit, fails)) {
            visit.finish(visit.linkTo(Route.RECORD_FORM, revision.key()) + "&same=1");
            return;
        }
        if (Waiting.isNeeded(visit)) {
            visit.show(Waiting.STATUS, "record", form(card).waitingToPress(asDraft ? "draft" : "save"));
            return;
        }
        switch (cataloguer.save(revision, asDraft ? edit.asDraft() : edit)) {
            case Edit.Result.Saved saved -> {
                files.folder().ifPresent(Disk::delete);
                visit.finish(visit.linkTo(Route.RECORD_FORM, saved.state().key()));
            }
            case Edit.Result.Conflict(var state) -> showBoth(Revision.of(visit.archive(), state));
        }
    }

    /** Whether a draft would only repeat a version that is published, or that its own faults hold. */
    private boolean addsNothing(Edit edit, boolean fails) {
        if (!revision.hasId() || revision.stored().draft() || revision.isChangedBy(edit)) {
            return false;
        }
        Status status = visit.version(revision.version()).status();
        return status == Status.PUBLISHED || (status == Status.HELD && fails);
    }

    private void showBoth(Revision newer) {
        Profile profile = newer.collection().profile();
        Card both = card.laidOver(newer.card(), revision.card(), profile);
        visit.show(409, "record", new RecordForm(visit.archive(), newer, both, files).withRejected(card));
    }

    private RecordForm form(Card shown) {
        return new RecordForm(visit.archive(), revision, shown, files);
    }
}
