package org.baoku.ingest;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.ledger.Change;
import org.baoku.ledger.ChangeNote;
import org.baoku.ledger.Holdings;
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
                                collection -> lift(collection, change, recorder), () -> shelve(name, change, recorder));
            }
            return recorder.commit();
        }
    }

    private void lift(Collection collection, Change change, Recorder recorder) {
        var unused = new Requirements(collection, archive.profiles());
        String recipe = collection.recipe();
        try (var pipeline = new Pipeline(collection, archive, recorder)) {
            holdings().live(collection.name(), "").forEach(state -> {
                boolean pictureMayShowNow = state.hasFiles() && state.warned();
                if (state.status() == Status.PUBLISHED && state.recipe().equals(recipe) && !pictureMayShowNow) {
                    recorder.unchanged(state, 0);
                } else {
                    pipeline.submit(state, change.version(state.latest()));
                }
            });
            holdings()
                    .shelved(collection.name())
                    .forEach(state -> pipeline.restore(
                            state, change.version(state.latest()).previous()));
            pipeline.finish();
        }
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
