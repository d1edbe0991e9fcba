package org.baoku.ingest;

import org.baoku.archive.Archive;
import org.baoku.ledger.ChangeNote;
import org.baoku.ledger.RecordState;
import org.baoku.model.RecordKey;
import org.baoku.model.Refusal;

/** Unpublishes one record, as a change of its own. */
public record Withdrawal(Archive archive, Observer observer) {
    /** Withdraws a record. If {@code lasting}, that counts as an edit, which a later ingest does not overwrite unasked. */
    public Summary run(RecordKey key, String author, boolean lasting) {
        var note = new ChangeNote(ChangeNote.Kind.WITHDRAW, key.toString(), author);
        try (var change = archive.ledger().begin(note, observer::waiting)) {
            RecordState state = change.state(key);
            if (state.latest() == 0) {
                throw archive.noSuchRecord(key);
            }
            if (!state.isLive()) {
                throw new Refusal("%s is withdrawn already. To see when: baoku history %1$s".formatted(key));
            }
            var recorder = new Recorder(change, observer);
            recorder.withdraw(state, lasting);
            return recorder.commit();
        }
    }
}
