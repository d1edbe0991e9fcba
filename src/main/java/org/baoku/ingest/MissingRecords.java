package org.baoku.ingest;

import static org.baoku.ingest.IngestRequest.Flag.SYNC;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.baoku.archive.Collection;
import org.baoku.ledger.Ledger;
import org.baoku.ledger.RecordState;
import org.baoku.model.Refusal;

/**
 * The records that go because a source no longer has them: all such with {@code --sync}, and otherwise only this
 * source's own rows that had no id, since mending one gives it a new identity.
 */
record MissingRecords(Ledger ledger, Collection collection, SpooledSource source, IngestRequest request) {
    /** An empty or truncated source looks just like one whose records were deleted, so the user must say which. */
    void confirm(Observer observer) {
        if (!request.has(SYNC)) {
            return;
        }
        if (!source.report().whole()) {
            throw Refusal.of("ingest.syncOfPart", request.source().describe());
        }
        long total = ledger.holdings().counts(collection.name()).published();
        long going = absent().filter(RecordState::isPublished).count();
        if (going * 2 > total && !observer.mayWithdrawMost(going, total)) {
            throw Refusal.of(
                    "ingest.syncWithdrawsMost",
                    going,
                    total,
                    collection.name(),
                    request.source().describe());
        }
    }

    void forEach(Consumer<RecordState> action) {
        absent().forEach(action);
    }

    private Stream<RecordState> absent() {
        Stream<RecordState> candidates = request.has(SYNC)
                ? ledger.holdings().live(collection.name(), "")
                : ledger.holdings()
                        .live(collection.name(), Ids.STAND_IN)
                        .takeWhile(state -> Ids.isStandIn(state.key().id()))
                        .filter(this::cameFromThisSource);
        return source.report().whole()
                ? candidates.filter(state -> !source.records().has(state.key().id()))
                : Stream.empty();
    }

    private boolean cameFromThisSource(RecordState state) {
        var history = ledger.history();
        return history.change(history.version(state.latest()).change())
                .filter(change -> change.note().source().equals(request.source().describe()))
                .isPresent();
    }
}
