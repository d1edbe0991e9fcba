package org.baoku.ingest;

import static org.baoku.ingest.IngestRequest.Flag.DRY_RUN;
import static org.baoku.ingest.IngestRequest.Flag.MERGE;
import static org.baoku.ingest.IngestRequest.Flag.OVERWRITE_EDITS;
import static org.baoku.ingest.earlier.EarlierFiles.kindOf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.baoku.archive.Collection;
import org.baoku.ingest.earlier.EarlierFiles;
import org.baoku.ingest.earlier.Overlay;
import org.baoku.ledger.ChangeNote;
import org.baoku.ledger.History;
import org.baoku.ledger.RecordState;
import org.baoku.ledger.Status;
import org.baoku.ledger.Version;
import org.baoku.model.DateOrder;
import org.baoku.model.RecordKey;
import org.baoku.model.Row;
import org.baoku.model.StoredFile;
import org.baoku.model.Submission;
import org.baoku.source.SourceReport;
import org.jspecify.annotations.Nullable;

/** Takes what a source says of each record, unless that would undo the work of staff. */
final class IncomingRecords {
    private static final int MOST_NAMED = 20;

    private final IngestRequest request;
    private final History history;
    private final Recorder recorder;
    private final Attachments attachments;
    private final SourceReport source;
    private final EarlierFiles earlierFiles;
    private final Overlay overlay;
    private final Erasures erasures;
    private final List<String> firstReturned = new ArrayList<>();
    private long returned;

    IncomingRecords(
            IngestRequest request,
            Collection collection,
            SourceReport source,
            History history,
            Recorder recorder,
            Attachments attachments) {
        this.request = request;
        this.history = history;
        this.recorder = recorder;
        this.attachments = attachments;
        this.source = source;
        this.earlierFiles = new EarlierFiles(collection, history);
        this.overlay = new Overlay(collection, source.headings());
        this.erasures = new Erasures(collection, source.headings());
        recorder.alsoTell(erasures::settle);
    }

    /** The source has these rows for a record; or none, if it has deleted it. */
    void take(RecordKey key, List<Row> rows, @Nullable DateOrder order, Pipeline pipeline) {
        RecordState state = recorder.change().state(key);
        if (rows.isEmpty()) {
            drop(state);
            return;
        }
        Optional<Submission> stored = request.has(MERGE) ? lastRows(state) : Optional.empty();
        Optional<Submission> merged = stored.flatMap(it -> overlay.over(it, key.id(), rows, order));
        Candidate candidate = withFiles(state, merged.orElseGet(() -> new Submission(rows, List.of(), order)))
                .asDraftIf(merged.isPresent() && stored.orElseThrow().draft());
        boolean differs = state.latest() != 0
                && !state.digest().equals(candidate.submission().digest());
        if (!differs && pipeline.isCurrent(state)) {
            recorder.unchanged(state, candidate.submission().rows().getFirst().number());
            return;
        }
        if (differs && isProtected(state)) {
            recorder.keep(state, rows.getFirst().number());
            return;
        }
        if (differs) {
            noteSurprises(state, candidate);
        }
        // What stays of an edited record is still the work of staff.
        pipeline.submit(state, candidate, state.edited() && state.isLive() && merged.isPresent());
    }

    /** The source no longer has a record. */
    void drop(RecordState state) {
        if (state.isLive() && isProtected(state)) {
            recorder.keep(state, 0);
        } else if (state.isLive()) {
            recorder.withdraw(state, false);
        }
    }

    Surprises surprises() {
        return new Surprises(
                erasures.counts(), erasures.anyThatTheSourceLacks(), returned, firstReturned, source.warnings());
    }

    private Candidate withFiles(RecordState state, Submission given) {
        List<StoredFile> earlier = earlierFiles.namedIn(given.rows(), List.of(), state.latest());
        return attachments.attach(state.key().id(), given.rows(), given.dateOrder(), earlier, !request.has(DRY_RUN));
    }

    private void noteSurprises(RecordState state, Candidate candidate) {
        boolean byHand = !state.isLive() && wasWithdrawnByHand(state);
        if (byHand && returned++ < MOST_NAMED) {
            firstReturned.add(state.key().id());
        }
        if (state.isLive()) {
            List<Submission> before = Stream.of(state.latest(), state.published())
                    .filter(number -> number != 0)
                    .distinct()
                    .map(number -> recorder.change().version(number).submission())
                    .toList();
            erasures.expect(state.key(), before, candidate.submission().rows());
        }
    }

    private boolean wasWithdrawnByHand(RecordState state) {
        return kindOf(history, recorder.change().version(state.latest())) == ChangeNote.Kind.WITHDRAW;
    }

    /** What a record has, or had when it was withdrawn. An undone ingest has left it nothing. */
    private Optional<Submission> lastRows(RecordState state) {
        for (long number = state.latest(); number != 0; ) {
            Version version = recorder.change().version(number);
            if (version.status() != Status.WITHDRAWN) {
                return Optional.of(version.submission());
            }
            boolean undone = kindOf(history, version) == ChangeNote.Kind.UNDO;
            number = undone ? 0 : version.previous();
        }
        return Optional.empty();
    }

    private boolean isProtected(RecordState state) {
        return state.edited() && !request.has(OVERWRITE_EDITS);
    }
}
