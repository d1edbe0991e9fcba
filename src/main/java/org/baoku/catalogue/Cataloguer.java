package org.baoku.catalogue;

import org.baoku.archive.Archive;
import org.baoku.ingest.Edit;
import org.baoku.ledger.Version;

/** Saves what one member of staff has typed, with the checks that look beyond the one record. */
public record Cataloguer(Archive archive, String name) {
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
                    ? new Objection(
                            "There is a record \"%s\" already. Choose another id, or edit that record.",
                            "已有識別碼為「%s」的紀錄。請換一個識別碼，或直接編輯該紀錄。", state.key().id())
                    : new Objection(
                            "\"%s\" is the id of a withdrawn record. Choose another id, or find that record by its id and restore it.",
                            "「%s」是已撤下紀錄的識別碼。請換一個，或以識別碼找到該紀錄後還原。", state.key().id());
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
