package org.baoku.ingest;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.ingest.earlier.TextDelta;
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
                    .forEach(first -> reverse(first, past, overwrite, recorder, reversal));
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

    /**
     * Texts that pages got later stay. A change of texts alone is reversed page by page, whatever has become of the
     * rows since.
     */
    private void reverse(
            Version first, PastChange past, boolean overwrite, Recorder recorder, Optional<IntakeChange> reversal) {
        Change change = recorder.change();
        RecordState state = change.state(first.key());
        Version now = state.latest() == first.number() ? first : change.version(state.latest());
        Version left = asLeftBy(past, now, change);
        Optional<TextDelta> ofTexts = reversal.isEmpty() ? textsAlone(first, left, change) : Optional.empty();
        if (ofTexts.isPresent() && state.isLive()) {
            TextDelta back = ofTexts.get();
            Pipeline pipeline = pipeline(state, reversal, recorder);
            if (!TextChange.submit(state, overwrite ? back::forced : back::whereUnchanged, pipeline, change)) {
                recorder.keep(state, 0);
            }
        } else if (overwrite || isAsLeft(now, left)) {
            var later = new TextDelta(left.submission(), now.submission());
            pipeline(state, reversal, recorder).restore(state, first.previous(), later::forced);
        } else {
            recorder.keep(state, 0);
        }
    }

    private static Version asLeftBy(PastChange past, Version now, Change change) {
        Version left = now;
        while (left.number() > past.lastVersion()) {
            left = change.version(left.previous());
        }
        return left;
    }

    /** The way back, if the change did nothing to a record but give its pages other texts. */
    private static Optional<TextDelta> textsAlone(Version first, Version left, Change change) {
        if (first.previous() == 0 || left.submission().files().isEmpty()) {
            return Optional.empty();
        }
        Version before = change.version(first.previous());
        return before.edited() == left.edited()
                        && before.status() == left.status()
                        && given(before).equals(given(left))
                ? Optional.of(new TextDelta(left.submission(), before.submission()))
                        .filter(back -> !back.isEmpty())
                : Optional.empty();
    }

    /** Whether a record has the content that a change left it with, whatever it went through since. */
    private static boolean isAsLeft(Version now, Version left) {
        return left.status() == Status.WITHDRAWN
                ? now.status() == Status.WITHDRAWN
                : now.status() != Status.WITHDRAWN && given(now).equals(given(left));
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
