package org.baoku.catalogue;

import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.catalogue.BulkAction.Verb;
import org.baoku.ingest.BulkEdit;
import org.baoku.ingest.BulkEdit.Step;
import org.baoku.ingest.Observer;
import org.baoku.ingest.Summary;
import org.baoku.ledger.BulkSource;
import org.baoku.ledger.ChangeNote;
import org.baoku.ledger.Status;
import org.baoku.ledger.Version;
import org.baoku.ledger.Worklists.Entry;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.profile.Column;
import org.baoku.profile.Profile;

/** One action on many records: first previewed, and then made as one change. */
@Internal
public final class BulkChange {
    private final Archive archive;
    private final List<Collection> collections;
    private final BulkAction action;
    private final ChangeNote note;
    private final Map<String, BulkRewriter> rewriters = new HashMap<>();

    /** Refuses if no collection has the action's field, or that field cannot be changed this way */
    public BulkChange(Archive archive, List<Collection> collections, BulkAction action, String author) {
        this.archive = archive;
        this.collections = collections;
        this.action = action;
        Optional<Bilingual> field = Optional.of(action.field())
                .filter(name -> !name.isEmpty())
                .map(name -> FieldNames.require(collections, name).label());
        if (field.isPresent() && collections.stream().noneMatch(this::takesAction)) {
            throw Refusal.of("bulk.fieldIsFixed", field.orElseThrow());
        }
        this.note = new ChangeNote(
                action.verb() == Verb.WITHDRAW ? ChangeNote.Kind.WITHDRAW : ChangeNote.Kind.EDIT,
                BulkSource.of(action.verb().word(), field),
                author);
        collections.forEach(
                collection -> rewriters.put(collection.name(), new BulkRewriter(archive, collection, action)));
    }

    /** Whether a field can be changed in many records at once. */
    public static boolean canChange(Archive archive, Collection collection, Column column) {
        return BulkRewriter.canChange(new Merges(archive, collection), column);
    }

    public BulkAction action() {
        return action;
    }

    public ChangeNote note() {
        return note;
    }

    /** Makes the change to some records, and rolls it back. */
    public BulkPreview preview(List<Entry> records, Observer observer) {
        var survey = new BulkSurvey(observer);
        ZonedDateTime now = now();
        Function<Version, Step> steps = version -> {
            try {
                Step step = step(version, now);
                survey.planned(version, step, () -> example(version, step));
                return step;
            } catch (Objection objection) {
                survey.passedOver(objection.reason());
                return new Step.Leave();
            }
        };
        new BulkEdit(archive, survey)
                .run(note, collections, records.stream().map(Entry::version).toList(), steps, true);
        return survey.preview();
    }

    /** Changes just the records of a preview. One that has changed since is left alone, and counted as kept. */
    public Summary make(BulkPreview preview, Observer observer) {
        ZonedDateTime now = now();
        return new BulkEdit(archive, observer)
                .run(note, collections, preview.versions(), version -> step(version, now), false);
    }

    private Step step(Version version, ZonedDateTime now) {
        if (version.status() == Status.WITHDRAWN) {
            throw Objection.of("bulk.isWithdrawn");
        }
        return action.verb() == Verb.WITHDRAW
                ? new Step.Withdraw()
                : rewriter(version)
                        .rewrite(version, note.author(), now)
                        .<Step>map(Step.Rewrite::new)
                        .orElseGet(Step.Leave::new);
    }

    private BulkPreview.Example example(Version version, Step step) {
        Profile profile = archive.collection(version.key().collection()).profile();
        Card before = rewriter(version).card(version.submission().rows());
        Card after = step instanceof Step.Rewrite(var rows) ? rewriter(version).card(rows) : before;
        return new BulkPreview.Example(
                version.key(),
                before.title(profile),
                profile.columns().stream()
                        .filter(column -> !before.all(column).equals(after.all(column)))
                        .map(column ->
                                BulkPreview.FieldChange.of(column.label(), before.all(column), after.all(column)))
                        .toList());
    }

    private boolean takesAction(Collection collection) {
        return FieldNames.find(collection, action.field())
                .filter(column -> canChange(archive, collection, column))
                .isPresent();
    }

    private BulkRewriter rewriter(Version version) {
        return Objects.requireNonNull(rewriters.get(version.key().collection()));
    }

    private ZonedDateTime now() {
        return archive.clock().instant().atZone(archive.settings().timeZone());
    }
}
