package org.baoku.ingest;

import java.util.Optional;
import java.util.function.Predicate;
import org.baoku.archive.Archive;
import org.baoku.ledger.ChangeNote;
import org.baoku.ledger.RecordState;
import org.baoku.model.Internal;
import org.baoku.model.RecordKey;
import org.baoku.model.Refusal;

/** Unpublishes one record, as a change of its own. */
public record Withdrawal(Archive archive, Observer observer) {
    /**
     * Withdraws a record. If {@code lasting}, that counts as an edit, which a later ingest does not overwrite unasked;
     * and a withdrawal that was not lasting becomes so.
     */
    public Summary run(RecordKey key, String author, boolean lasting) {
        return withdraw(key, author, lasting, state -> true).orElseThrow();
    }

    /** Withdraws a record lastingly; or does nothing, if its newest version is no longer the one that was seen. */
    @Internal
    public Optional<Summary> runIfStill(RecordState seen, String author) {
        return withdraw(seen.key(), author, true, state -> state.latest() == seen.latest());
    }

    private Optional<Summary> withdraw(RecordKey key, String author, boolean lasting, Predicate<RecordState> expected) {
        var note = new ChangeNote(ChangeNote.Kind.WITHDRAW, key.toString(), author);
        try (var change = archive.ledger().begin(note, observer::waiting)) {
            RecordState state = change.state(key);
            if (state.latest() == 0) {
                throw archive.noSuchRecord(key);
            }
            if (!expected.test(state)) {
                return Optional.empty();
            }
            if (!state.isLive() && (state.edited() || !lasting)) {
                throw Refusal.of("records.withdrawnAlready", key);
            }
            var recorder = new Recorder(change, observer);
            recorder.withdraw(state, lasting);
            return Optional.of(recorder.commit());
        }
    }
}
