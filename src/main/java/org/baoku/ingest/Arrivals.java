package org.baoku.ingest;

import static org.baoku.ingest.IngestRequest.Flag.DRY_RUN;
import static org.baoku.ingest.IngestRequest.Flag.OVERWRITE_EDITS;

import java.util.List;
import org.baoku.ledger.Change;
import org.baoku.ledger.RecordState;
import org.baoku.model.DateOrder;
import org.baoku.model.RecordKey;
import org.baoku.model.Row;
import org.baoku.model.StoredFile;
import org.jspecify.annotations.Nullable;

/** Takes what a source says of each record, unless that would undo the work of staff. */
record Arrivals(IngestRequest request, Change change, Recorder recorder, Pipeline pipeline, Attachments attachments) {
    /** The source has these rows for a record; or none, if it has deleted it. */
    void take(RecordKey key, List<Row> rows, @Nullable DateOrder order) {
        RecordState state = change.state(key);
        if (rows.isEmpty()) {
            drop(state);
            return;
        }
        List<StoredFile> earlier =
                state.hasFiles() ? change.version(state.latest()).submission().files() : List.of();
        Candidate candidate = attachments.attach(key.id(), rows, order, earlier, !request.has(DRY_RUN));
        if (isProtected(state) && !state.digest().equals(candidate.submission().digest())) {
            recorder.keep(state, rows.getFirst().number());
        } else {
            pipeline.submit(state, candidate, false);
        }
    }

    /** The source no longer has a record. */
    void drop(RecordState state) {
        if (state.isLive() && isProtected(state)) {
            recorder.keep(state, 0);
        } else if (state.isLive()) {
            recorder.withdraw(state, false);
        }
    }

    private boolean isProtected(RecordState state) {
        return state.edited() && !request.has(OVERWRITE_EDITS);
    }
}
