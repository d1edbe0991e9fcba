package org.baoku.catalogue;

import java.nio.file.Path;
import java.util.List;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.ingest.Edit;
import org.baoku.ledger.Version;
import org.baoku.model.Internal;
import org.jspecify.annotations.Nullable;

/** Saves what one member of staff has typed, with the checks that look beyond the one record. */
public record Cataloguer(Archive archive, String name) {
    /**
     * The edit that makes a record what a card says, with what its profile has filled in unasked: an id of its pattern
     * if it has none, and who made or changed it and when. A card that changes nothing is not stamped.
     *
     * @throws Objection as {@link Revision#edit} does, or if the pattern of ids cannot be followed
     */
    @Internal
    public Edit edit(Revision revision, Card card, @Nullable Path uploads) {
        Collection collection = revision.collection();
        Card whole = NewIds.of(archive, collection)
                .filter(ids -> revision.needsIdFor(card))
                .map(ids -> card.with(collection.profile().idColumn(), List.of(ids.require(card))))
                .orElse(card);
        Edit plain = revision.edit(whole, uploads);
        if (!revision.isChangedBy(plain)) {
            return plain;
        }
        var now = archive.clock().instant().atZone(archive.settings().timeZone());
        return revision.edit(new Stamps(collection).on(whole, revision.card(), revision, name, now), uploads);
    }

    /**
     * Saves an edit of a revision. A row that had only a stand-in for an id goes in the same change.
     *
     * @throws Objection if it would replace another record
     */
    public Edit.Result save(Revision revision, Edit edit) {
        new Merges(archive, revision.collection()).requireNoCycle(edit);
        Edit.Result result = revision.isNew() || revision.hasId()
                ? edit.save(archive, name)
                : edit.saveInPlaceOf(revision.key(), revision.version(), archive, name);
        if (result instanceof Edit.Result.Conflict(var state) && !state.key().equals(revision.key())) {
            throw state.isLive()
                    ? Objection.of("records.idTaken", state.key().id())
                    : Objection.of("records.idOfWithdrawn", state.key().id());
        }
        return result;
    }

    /** Makes an old version the newest again, unless the record has moved on from {@code basedOn}. */
    public Edit.Result restore(Version version, long basedOn) {
        Revision old = Revision.at(archive, version);
        var edit = new Edit(old.key(), old.stored(), null, basedOn);
        new Merges(archive, old.collection()).requireNoCycle(edit);
        return edit.save(archive, name);
    }
}
