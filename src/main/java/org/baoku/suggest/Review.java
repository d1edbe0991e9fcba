package org.baoku.suggest;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.baoku.archive.Archive;
import org.baoku.catalogue.Card;
import org.baoku.catalogue.Cataloguer;
import org.baoku.catalogue.Revision;
import org.baoku.catalogue.StoredPage;
import org.baoku.catalogue.TextCorrection;
import org.baoku.ingest.Edit;
import org.baoku.ingest.Observer;
import org.baoku.ledger.RecordState;
import org.baoku.ledger.Status;
import org.baoku.ledger.Suggestion;
import org.baoku.ledger.Suggestion.Kind;
import org.baoku.ledger.SuggestionTable;
import org.baoku.model.Bilingual;
import org.baoku.model.Finding;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.model.Text;
import org.baoku.model.Texts;
import org.baoku.profile.Column;
import org.jspecify.annotations.Nullable;

/** A suggestion beside its record as that stands now. Accepting it changes that very version, or nothing. */
@Internal
public final class Review {
    private final Archive archive;
    private final Suggestion suggestion;
    private final RecordState state;

    /** Null if the record is withdrawn, or its collection has left the settings. */
    private final @Nullable Revision revision;

    private final @Nullable Subject subject;

    public Review(Archive archive, Suggestion suggestion) {
        this.archive = archive;
        this.suggestion = suggestion;
        this.state = archive.ledger().holdings().state(suggestion.key());
        boolean isLive = state.isLive()
                && archive.findCollection(suggestion.key().collection()).isPresent();
        this.revision = isLive ? Revision.of(archive, state) : null;
        this.subject = Optional.ofNullable(revision).flatMap(this::subjectIn).orElse(null);
    }

    /** Refuses a number that is not in the queue, as when it has been decided. */
    public static Review of(Archive archive, long number) {
        return new Review(
                archive,
                new SuggestionTable(archive.ledger())
                        .find(number)
                        .orElseThrow(() -> Refusal.of("suggest.notWaiting", number)));
    }

    public Suggestion suggestion() {
        return suggestion;
    }

    /** The number of the record's newest version. */
    public long version() {
        return state.latest();
    }

    public String title() {
        String title = revision == null
                ? ""
                : revision.card().title(revision.collection().profile());
        return title.isEmpty() ? suggestion.key().toString() : title;
    }

    /** Empty if the record, the field or the page is gone. */
    public Optional<Subject> subject() {
        return Optional.ofNullable(subject);
    }

    public Bilingual label() {
        return subject().map(Subject::label).orElseGet(() -> Texts.both("suggest.goneLabel"));
    }

    public boolean isNote() {
        return suggestion.target().kind() == Kind.NOTE;
    }

    public List<Passage> passages() {
        return Passage.between(subject().map(Subject::present).orElse(""), suggestion.text());
    }

    /** Whether it would replace another text than the one that the reader saw. */
    public boolean isStale() {
        return subject != null
                && !isNote()
                && !isMade(suggestion.text())
                && !subject.mark().equals(suggestion.target().basedOn());
    }

    /** What has happened to the record since. */
    public Optional<Bilingual> warning() {
        if (revision == null || subject == null) {
            return Optional.of(Texts.both("suggest.gone"));
        }
        if (isStale()) {
            return Optional.of(Texts.both("suggest.valueChanged"));
        }
        if (state.status() != Status.PUBLISHED) {
            return Optional.of(Texts.both("suggest.unpublished"));
        }
        if (isMade(suggestion.text())) {
            return Optional.of(Texts.both("suggest.alreadyMade"));
        }
        return revision.stored().digest().equals(suggestion.recordDigest())
                ? Optional.empty()
                : Optional.of(Texts.both("suggest.recordChanged"));
    }

    /** The columns that a note can be added to. */
    public List<Column> noteColumns() {
        return revision == null ? List.of() : new Correctable(revision).withRoom();
    }

    /** The scanned page that it is about, if it is about one. */
    public Optional<StoredPage> page() {
        return suggestion.target().kind() != Kind.PAGE || revision == null
                ? Optional.empty()
                : StoredPage.of(archive, suggestion.key()).stream()
                        .filter(page -> subjectOf(page)
                                .part()
                                .equals(suggestion.target().part()))
                        .findFirst();
    }

    /**
     * Saves a text as one change, and takes the suggestion off the queue. It gives the change's number; or none if the
     * record says this already, so that a second acceptance never makes a second change.
     *
     * @param noteColumn the name of the column that a note is added to
     * @throws Refusal if its subject is gone or has changed meanwhile, or the record would be held
     */
    public OptionalLong accept(String typed, String noteColumn, String author, Observer observer) {
        if (revision == null || subject == null) {
            throw Refusal.of("suggest.gone");
        }
        String text = Text.clean(typed);
        OptionalLong change = isMade(text)
                ? OptionalLong.empty()
                : switch (subject.kind()) {
                    case NOTE -> save(revision, withNote(revision, noteColumn, text), author);
                    case FIELD -> save(revision, withField(revision, text), author);
                    case PAGE -> savePage(subject, text, author, observer);
                };
        new SuggestionTable(archive.ledger()).remove(List.of(suggestion.number()), observer::waiting);
        return change;
    }

    private boolean isMade(String text) {
        return subject != null && !isNote() && Text.clean(subject.present()).equals(text);
    }

    private Card withNote(Revision now, String name, String note) {
        if (note.isEmpty()) {
            throw Refusal.of("suggest.empty");
        }
        Column column = noteColumns().stream()
                .filter(each -> List.of(
                                each.name(), each.label().zh(), each.label().en())
                        .contains(name))
                .findFirst()
                .orElseThrow(() -> Refusal.of(
                        "suggest.whichField",
                        Texts.listed(noteColumns().stream().map(Column::name).toList())));
        return new Correctable(now).withNote(column, note);
    }

    private Card withField(Revision now, String text) {
        return FieldPart.named(
                        suggestion.target().part(), now.card(), now.collection().profile())
                .orElseThrow()
                .with(text);
    }

    private OptionalLong savePage(Subject seen, String text, String author, Observer observer) {
        StoredPage page = page().orElseThrow(() -> Refusal.of("suggest.gone"));
        return new TextCorrection(
                        page.key(),
                        page.file().sha256(),
                        page.picture().number(),
                        TextCorrection.mark(seen.present()),
                        text)
                .save(archive, author, observer);
    }

    /** A draft stays one, since staff have not finished it. */
    private OptionalLong save(Revision now, Card card, String author) {
        var cataloguer = new Cataloguer(archive, author);
        Edit edit = cataloguer.edit(now, card, null);
        if (!now.isChangedBy(edit)) {
            return OptionalLong.empty();
        }
        if (!now.stored().draft()) {
            requireSound(edit);
        }
        return switch (cataloguer.save(now, now.stored().draft() ? edit.asDraft() : edit)) {
            case Edit.Result.Saved saved ->
                OptionalLong.of(archive.ledger()
                        .history()
                        .version(saved.state().latest())
                        .change());
            case Edit.Result.Conflict conflict -> throw Refusal.of("suggest.changedMeanwhile");
        };
    }

    private void requireSound(Edit edit) {
        edit.check(archive).stream().filter(Finding::holds).findFirst().ifPresent(finding -> {
            throw Refusal.of("suggest.wouldBeHeld", finding.message());
        });
    }

    private Optional<Subject> subjectIn(Revision now) {
        return switch (suggestion.target().kind()) {
            case NOTE -> Optional.of(Subject.NOTE);
            case FIELD -> new Correctable(now).field(suggestion.target().part());
            case PAGE -> page().map(Review::subjectOf);
        };
    }

    private static Subject subjectOf(StoredPage page) {
        return Subject.ofPage(page.file().sha256(), page.picture().number(), page.label(), page.plain());
    }
}
