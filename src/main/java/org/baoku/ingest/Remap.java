package org.baoku.ingest;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.files.FileStore;
import org.baoku.ledger.Change;
import org.baoku.ledger.ChangeNote;
import org.baoku.ledger.Holdings;
import org.baoku.ledger.RecordState;
import org.baoku.ledger.Status;
import org.baoku.model.Internal;

/**
 * Brings the ledger into line with the settings and profiles, as they are once it has the turn to write. The stored
 * rows are lifted again. The records of a collection that has no settings are withdrawn, until it has them again.
 */
public record Remap(Archive archive, Observer observer) {
    public Summary run(List<Collection> collections, String author) {
        return remap(() -> collections.stream().map(Collection::name).toList(), author);
    }

    /** Remaps every collection, those that have left the settings too. */
    @Internal
    public Summary runAll(String author) {
        return remap(
                () -> Stream.concat(
                                archive.settings().collections().keySet().stream(), archive.drift().removed().stream())
                        .toList(),
                author);
    }

    Summary remap(Supplier<List<String>> chosen, String author) {
        try (var work = new FileWork(archive, observer)) {
            for (String name : chosen.get()) {
                archive.findCollection(name)
                        .map(Collection::recipe)
                        .ifPresent(recipe ->
                                work.onStored(holdings().live(name, "").filter(state -> isDue(state, recipe))));
            }
            return remap(chosen, author, work.store());
        }
    }

    private Summary remap(Supplier<List<String>> chosen, String author, FileStore files) {
        var note = new ChangeNote(ChangeNote.Kind.REMAP, String.join(", ", chosen.get()), author);
        try (var change = archive.ledger().begin(note, observer::waiting)) {
            archive.refresh();
            List<String> names = chosen.get();
            var recorder = new Recorder(change, observer);
            observer.expect(
                    names.stream().mapToLong(name -> holdings().size(name)).sum());
            for (String name : names) {
                archive.findCollection(name)
                        .ifPresentOrElse(
                                collection -> lift(collection, change, recorder, files),
                                () -> shelve(name, change, recorder));
            }
            return recorder.commit();
        }
    }

    private void lift(Collection collection, Change change, Recorder recorder, FileStore files) {
        var unused = new Requirements(collection, archive.profiles());
        String recipe = collection.recipe();
        try (var pipeline = new Pipeline(collection, archive.profiles(), files, recorder)) {
            holdings().live(collection.name(), "").forEach(state -> {
                if (isDue(state, recipe)) {
                    pipeline.submit(state, change.version(state.latest()));
                } else {
                    recorder.unchanged(state, 0);
                }
            });
            holdings()
                    .shelved(collection.name())
                    .forEach(state -> pipeline.restore(
                            state, change.version(state.latest()).previous()));
            pipeline.finish();
        }
    }

    private static boolean isDue(RecordState state, String recipe) {
        boolean pictureMayShowNow = state.hasFiles() && state.warned();
        return state.status() != Status.PUBLISHED || !state.recipe().equals(recipe) || pictureMayShowNow;
    }

    private void shelve(String collection, Change change, Recorder recorder) {
        holdings().live(collection, "").forEach(state -> {
            recorder.withdraw(state, state.edited());
            change.shelve(state.key());
        });
    }

    private Holdings holdings() {
        return archive.ledger().holdings();
    }
}
