package org.baoku.ingest;

import java.nio.file.Path;
import java.util.List;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.ingest.earlier.EarlierFiles;
import org.baoku.ledger.Change;
import org.baoku.ledger.ChangeNote;
import org.baoku.ledger.RecordState;
import org.baoku.model.Finding;
import org.baoku.model.Internal;
import org.baoku.model.RecordKey;
import org.baoku.model.StoredFile;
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

    /** The same edit, to be kept from the public whether or not it passes its checks. */
    @Internal
    public Edit asDraft() {
        return new Edit(key, submission.asDraft(), newFiles, basedOn);
    }

    /** What saving would find wrong. Nothing is written. */
    public List<Finding> check(Archive archive) {
        Collection collection = archive.collection(key.collection());
        Candidate candidate = candidate(archive, collection, false);
        return Checkers.with(collection, archive.profiles(), checker -> checker.check(candidate))
                .report()
                .findings();
    }

    public Result save(Archive archive, String author) {
        return saveTogether(List.of(this), key.toString(), archive, author);
    }

    /**
     * Saves a mended row under its real id, and withdraws the stand-in that it was held under. That lasts: the same
     * source does not bring the row back unasked.
     */
    public Result saveInPlaceOf(RecordKey standIn, long standInVersion, Archive archive, String author) {
        makeCopies(archive);
        try (var change = begin(archive, key.toString(), author)) {
            RecordState old = change.state(standIn);
            if (old.latest() != standInVersion) {
                return new Result.Conflict(old);
            }
            var recorder = new Recorder(change, Observer.NONE);
            if (old.isLive()) {
                recorder.withdraw(old, true);
            }
            return commit(List.of(this), archive, change, recorder);
        }
    }

    /** Saves edits of different records as one change, or none of them. The result is the first's, or a conflict. */
    public static Result saveTogether(List<Edit> edits, String description, Archive archive, String author) {
        edits.forEach(edit -> edit.makeCopies(archive));
        try (var change = begin(archive, description, author)) {
            return commit(edits, archive, change, new Recorder(change, Observer.NONE));
        }
    }

    /** Before the turn to write, which then finds them made. */
    private void makeCopies(Archive archive) {
        if (newFiles != null) {
            Collection collection = archive.collection(key.collection());
            var attachments = new Attachments(collection, archive.files(), newFiles);
            attachments.names(submission.rows()).forEach(name -> attachments.prepare(name, true));
        }
    }

    private static Change begin(Archive archive, String description, String author) {
        return archive.ledger().begin(new ChangeNote(ChangeNote.Kind.EDIT, description, author), () -> {});
    }

    private static Result commit(List<Edit> edits, Archive archive, Change change, Recorder recorder) {
        for (Edit edit : edits) {
            RecordState state = change.state(edit.key);
            if (state.latest() != edit.basedOn) {
                return new Result.Conflict(state);
            }
        }
        archive.refresh();
        List<Result> results = edits.stream()
                .map(edit -> edit.record(archive, change, recorder))
                .toList();
        recorder.commit();
        return results.getFirst();
    }

    private Result record(Archive archive, Change change, Recorder recorder) {
        Collection collection = archive.collection(key.collection());
        try (var pipeline = new Pipeline(collection, archive, recorder)) {
            RecordState saved = pipeline.submitNow(change.state(key), candidate(archive, collection, true), true);
            return new Result.Saved(
                    saved, change.version(saved.latest()).report().findings());
        }
    }

    private Candidate candidate(Archive archive, Collection collection, boolean copyFiles) {
        List<StoredFile> earlier = new EarlierFiles(collection, archive.ledger().history())
                .namedIn(
                        submission.rows(),
                        submission.files(),
                        archive.ledger().holdings().state(key).latest());
        return new Attachments(collection, archive.files(), newFiles)
                .attach(key.id(), submission.rows(), submission.dateOrder(), earlier, copyFiles)
                .asDraftIf(submission.draft());
    }
}
