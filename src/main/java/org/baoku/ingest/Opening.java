package org.baoku.ingest;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.ledger.ChangeNote;
import org.baoku.ledger.Holdings;
import org.baoku.model.Internal;

/** Opens the records whose {@code open-from} has come. Of several processes that try at once, one finds them. */
@Internal
public record Opening(Archive archive, Observer observer) {
    /** The collections that have records to open. It costs one look-up, and does not wait for a writer. */
    public List<String> due() {
        return holdings().collectionsDueBy(today()).stream()
                .filter(archive.settings().collections()::containsKey)
                .sorted()
                .toList();
    }

    /** Opens them all, as one change. It is empty if there were none. */
    public Optional<Summary> run(String author) {
        List<String> due = archive.hasLedger() ? due() : List.of();
        return due.isEmpty() ? Optional.empty() : open(due, author);
    }

    Optional<Summary> open(List<String> collections, String author) {
        try (var change = archive.ledger().begin(ChangeNote.opening(author), observer::waiting)) {
            archive.refresh();
            var recorder = new Recorder(change, observer);
            collections.forEach(name -> archive.findCollection(name).ifPresent(it -> open(it, recorder)));
            return Optional.of(recorder.commit())
                    .filter(summary -> summary.change().isPresent());
        }
    }

    private void open(Collection collection, Recorder recorder) {
        try (var pipeline = new Pipeline(collection, archive, recorder)) {
            holdings()
                    .dueBy(collection.name(), today())
                    .forEach(state -> pipeline.submit(state, recorder.change().version(state.latest())));
            pipeline.finish();
        }
    }

    private LocalDate today() {
        return LocalDate.ofInstant(archive.clock().instant(), archive.settings().timeZone());
    }

    private Holdings holdings() {
        return archive.ledger().holdings();
    }
}
