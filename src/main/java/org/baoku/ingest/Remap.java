package org.baoku.ingest;

import java.util.List;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.ledger.Change;
import org.baoku.ledger.ChangeNote;
import org.baoku.ledger.RecordState;
import org.baoku.ledger.Status;
import org.baoku.ledger.Version;

/** Lifts the stored rows again, after a profile or a setting has changed. */
public record Remap(Archive archive, Observer observer) {
    public Summary run(List<Collection> collections, String author) {
        collections.forEach(collection -> new Requirements(collection, archive.profiles()));
        var holdings = archive.ledger().holdings();
        String names =
                String.join(", ", collections.stream().map(Collection::name).toList());
        try (var change =
                archive.ledger().begin(new ChangeNote(ChangeNote.Kind.REMAP, names, author), observer::waiting)) {
            var recorder = new Recorder(change, observer);
            observer.expect(collections.stream()
                    .mapToLong(collection -> holdings.counts(collection.name()).published())
                    .sum());
            for (Collection collection : collections) {
                String recipe = collection.recipe();
                try (var pipeline = new Pipeline(collection, archive.profiles(), recorder)) {
                    holdings.live(collection.name(), "").forEach(state -> {
                        if (state.status() == Status.PUBLISHED && state.recipe().equals(recipe)) {
                            recorder.unchanged(state, 0);
                        } else {
                            remap(change, pipeline, state, recipe);
                        }
                    });
                    pipeline.finish();
                }
            }
            return recorder.commit();
        }
    }

    /** A held record may have an older version published, which must move to the new settings too. */
    private static void remap(Change change, Pipeline pipeline, RecordState state, String recipe) {
        Version latest = change.version(state.latest());
        RecordState now = state;
        if (state.status() == Status.HELD
                && state.isPublished()
                && !state.recipe().equals(recipe)) {
            Version published = change.version(state.published());
            now = pipeline.submitNow(state, Candidate.of(published), published.edited());
        }
        pipeline.submit(now, Candidate.of(latest), latest.edited());
    }
}
