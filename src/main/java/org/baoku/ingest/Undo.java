package org.baoku.ingest;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.ledger.Change;
import org.baoku.ledger.ChangeNote;
import org.baoku.ledger.IntakeChange;
import org.baoku.ledger.PastChange;
import org.baoku.ledger.RecordState;
import org.baoku.ledger.Status;
import org.baoku.ledger.Version;
import org.baoku.model.Refusal;
import org.baoku.model.Submission;

/** Reverses a change, with the settings and the bookmark that it saved, as a new change that harvesters see. */
public final class Undo {
    private final Archive archive;
    private final Observer observer;
    private final Map<String, Pipeline> pipelines = new HashMap<>();

    public Undo(Archive archive, Observer observer) {
        this.archive = archive;
        this.observer = observer;
    }

    /** A record that a later change has made different is left alone and counted as kept, unless {@code overwrite}. */
    public Summary run(long number, String author, boolean overwrite) {
        var note = new ChangeNote(ChangeNote.Kind.UNDO, "change " + number, author);
        try (var change = archive.ledger().begin(note, observer::waiting)) {
            archive.refresh();
            PastChange past = undoable(number);
            Optional<IntakeChange> reversal = Optional.ofNullable(past.intake())
                    .filter(saved ->
                            archive.collection(saved.collection()).intake().equals(saved.after()))
                    .map(saved -> new IntakeChange(saved.collection(), saved.after(), saved.before()));
            var recorder = new Recorder(change, observer);
            observer.expect(past.lastVersion() - past.firstVersion() + 1);
            archive.ledger()
                    .history()
                    .versions(past.firstVersion(), past.lastVersion())
                    .filter(version -> version.previous() < past.firstVersion())
                    .forEach(first -> {
                        RecordState state = change.state(first.key());
                        if (overwrite || isAsLeft(change, state, past)) {
                            pipeline(state, reversal, recorder).restore(state, first.previous());
                        } else {
                            recorder.keep(state, 0);
                        }
                    });
            pipelines.values().forEach(Pipeline::finish);
            change.undoBookmarks(past);
            reversal.ifPresent(change::remember);
            return reversal.map(it -> archive.savingSettings(it.collection(), it.after(), recorder::commit))
                    .orElseGet(recorder::commit);
        } finally {
            pipelines.values().forEach(Pipeline::close);
            pipelines.clear();
        }
    }

    private PastChange undoable(long number) {
        PastChange past =
                archive.ledger().history().change(number).orElseThrow(() -> Refusal.of("ingest.noSuchChange", number));
        if (past.note().kind() == ChangeNote.Kind.REMAP) {
            throw Refusal.of(past.note().isOpening() ? "ingest.undoOfOpening" : "ingest.undoOfRemap", number);
        }
        return past;
    }

    /** Whether a record has the content that the change left it with, whatever it went through since. */
    private static boolean isAsLeft(Change change, RecordState state, PastChange past) {
        if (state.latest() <= past.lastVersion()) {
            return true;
        }
        Version left = change.version(state.latest());
        while (left.number() > past.lastVersion()) {
            left = change.version(left.previous());
        }
        return left.status() == Status.WITHDRAWN
                ? !state.isLive()
                : state.isLive() && given(change.version(state.latest())).equals(given(left));
    }

    /** What was given for a version, without what a remap may since have learned of its files. */
    private static List<Object> given(Version version) {
        Submission submission = version.submission();
        return List.of(
                new Submission(submission.rows(), List.of(), submission.dateOrder()).digest(),
                submission.draft(),
                submission.files().stream()
                        .map(file -> file.name() + file.sha256())
                        .toList());
    }

    private Pipeline pipeline(RecordState state, Optional<IntakeChange> reversal, Recorder recorder) {
        return pipelines.computeIfAbsent(state.key().collection(), name -> {
            Collection collection = reversal.filter(it -> it.collection().equals(name))
                    .map(it -> archive.collectionWith(name, it.after()))
                    .orElseGet(() -> archive.collection(name));
            return new Pipeline(collection, archive, recorder);
        });
    }
}
