package org.baoku.catalogue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.ingest.Edit;
import org.baoku.ingest.Ids;
import org.baoku.ledger.History;
import org.baoku.ledger.RecordState;
import org.baoku.ledger.Status;
import org.baoku.ledger.Version;
import org.baoku.lift.ColumnBinding;
import org.baoku.model.Cell;
import org.baoku.model.Digest;
import org.baoku.model.Internal;
import org.baoku.model.RecordKey;
import org.baoku.model.Row;
import org.baoku.model.Submission;
import org.baoku.profile.Column;
import org.jspecify.annotations.Nullable;

/**
 * A record as a cataloguer opened it, from which edits are made.
 *
 * @param id empty for a new record
 * @param version the number of its newest version at that time, or 0
 * @param stored that version's rows and files; for a withdrawn record, the last that it had
 */
public record Revision(Collection collection, String id, long version, Submission stored) {
    private static final int LONGEST_ID = 400;

    public static Revision ofNew(Collection collection) {
        return new Revision(collection, "", 0, new Submission(List.of(), List.of(), null));
    }

    /** A record as it stood at one of its versions. */
    public static Revision at(Archive archive, Version version) {
        return at(archive.ledger().history(), archive.collection(version.key().collection()), version);
    }

    static Revision at(History history, Collection collection, Version version) {
        return new Revision(
                collection,
                version.key().id(),
                version.number(),
                withRows(history, version).submission());
    }

    /** A version; or for a withdrawal, the last before it that has rows. */
    static Version withRows(History history, Version version) {
        Version last = version;
        while (last.status() == Status.WITHDRAWN) {
            last = history.version(last.previous());
        }
        return last;
    }

    public static Revision of(Archive archive, RecordState state) {
        return at(archive, archive.ledger().history().version(state.latest()));
    }

    public RecordKey key() {
        return collection.key(id);
    }

    public boolean isNew() {
        return version == 0;
    }

    /** Whether its id is settled. That of a new record is not, nor that of a row which came without one. */
    public boolean hasId() {
        return !isNew() && !Ids.isStandIn(id);
    }

    public Card card() {
        return Card.of(collection, stored.rows());
    }

    /** The cells that feed no column. They are kept, and never published. */
    public List<Cell> unusedCells() {
        return unusedCells(new ColumnBinding(collection));
    }

    List<Cell> unusedCells(ColumnBinding binding) {
        return stored.rows().stream()
                .flatMap(row -> {
                    List<String> unused = binding.unused(
                            row.cells().stream().map(Cell::heading).toList());
                    return row.cells().stream()
                            .filter(cell -> !cell.text().isBlank() && unused.contains(cell.heading()));
                })
                .distinct()
                .toList();
    }

    /**
     * The edit that makes the record what a card says. One without an id takes the card's, or the key's, or a new one.
     *
     * @throws Objection if the card would change a settled id
     */
    public Edit edit(Card card, @Nullable Path uploads) {
        var binding = new ColumnBinding(collection);
        List<Row> rows = RowWriter.write(collection, stored.rows(), card);
        Optional<String> given = binding.idOf(rows.getFirst());
        if (hasId()) {
            if (!hasKey() && !given.equals(binding.idOf(stored.rows().getFirst()))) {
                throw Objection.of("records.idCannotChange", id);
            }
            return new Edit(key(), submission(rows), uploads, version);
        }
        String newId = given.filter(it -> keyIsOnTheForm(binding)).orElseGet(Revision::generatedId);
        if (newId.length() > LONGEST_ID || Ids.isStandIn(newId)) {
            throw Objection.of("records.badId", LONGEST_ID);
        }
        Column idColumn = collection.profile().idColumn();
        if (given.isEmpty() && !hasKey()) {
            if (idColumn.isFile()) {
                throw Objection.of("records.idFromFile");
            }
            rows = RowWriter.write(collection, stored.rows(), card.with(idColumn, List.of(newId)));
        }
        return new Edit(collection.key(newId), submission(rows), uploads, 0);
    }

    /** Whether an edit has other rows than these, or brings files. */
    @Internal
    public boolean isChangedBy(Edit edit) {
        return edit.newFiles() != null || !edit.submission().rows().equals(stored.rows());
    }

    /** Whether an id must be made for a card, and can be any text. */
    boolean needsIdFor(Card card) {
        Column idColumn = collection.profile().idColumn();
        return !hasId() && !hasKey() && !idColumn.isFile() && card.all(idColumn).isEmpty();
    }

    private Submission submission(List<Row> rows) {
        return new Submission(rows, stored.files(), stored.dateOrder());
    }

    private boolean hasKey() {
        return !collection.intake().key().isEmpty();
    }

    /** A key with a part that cannot be typed would give different records one id. */
    private boolean keyIsOnTheForm(ColumnBinding binding) {
        return collection.intake().key().stream()
                .allMatch(heading -> collection.profile().columns().stream()
                        .anyMatch(column -> !binding.headingsFeeding(column, List.of(heading))
                                .isEmpty()));
    }

    private static String generatedId() {
        return Digest.of(UUID.randomUUID().toString()).substring(0, 10);
    }
}
