package org.baoku.ingest;

import java.nio.file.Path;
import java.util.List;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.ledger.ChangeNote;
import org.baoku.ledger.RecordState;
import org.baoku.model.Finding;
import org.baoku.model.RecordKey;
import org.baoku.model.Submission;
import org.jspecify.annotations.Nullable;

/**
 * One record as a member of staff has typed it.
 *
 * @param submission its rows, with the files that it has already; those that the rows no longer name are let go
 * @param newFiles a folder of files that were uploaded with it
 * @param basedOn the number of the version that the editor started from, or 0 for a new record
 */
public record Edit(
        RecordKey key, Submission submission, @Nullable Path newFiles, long basedOn) {

    /** What came of saving. */
    public sealed interface Result {
        /** It is published or held, as the findings say. */
        record Saved(RecordState state, List<Finding> findings) implements Result {}

        /** Someone else changed the record meanwhile, and nothing was saved. */
        record Conflict(RecordState state) implements Result {}
    }

    /** What saving would find wrong. Nothing is written. */
    public List<Finding> check(Archive archive) {
        Collection collection = archive.collection(key.collection());
        return new Checker(collection, archive.profiles())
                .check(candidate(archive, collection, false))
                .report()
                .findings();
    }

    public Result save(Archive archive, String author) {
        try (var change =
                archive.ledger().begin(new ChangeNote(ChangeNote.Kind.EDIT, key.toString(), author), () -> {})) {
            RecordState state = change.state(key);
            if (state.latest() != basedOn) {
                return new Result.Conflict(state);
            }
            archive.refresh();
            Collection collection = archive.collection(key.collection());
            var recorder = new Recorder(change, Observer.NONE);
            try (var pipeline = new Pipeline(collection, archive.profiles(), recorder)) {
                RecordState saved = pipeline.submitNow(state, candidate(archive, collection, true), true);
                List<Finding> findings = change.version(saved.latest()).report().findings();
                recorder.commit();
                return new Result.Saved(saved, findings);
            }
        }
    }

    private Candidate candidate(Archive archive, Collection collection, boolean copyFiles) {
        return new Attachments(collection, archive.files(), newFiles)
                .attach(key.id(), submission.rows(), submission.dateOrder(), submission.files(), copyFiles);
    }
}
