package org.baoku.ingest;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.baoku.archive.Archive;
import org.baoku.ledger.Change;
import org.baoku.ledger.ChangeNote;
import org.baoku.ledger.RecordState;
import org.baoku.ledger.Status;
import org.baoku.ledger.Version;
import org.baoku.model.Internal;
import org.baoku.model.PageText;
import org.baoku.model.RecordKey;
import org.baoku.model.StoredFile;
import org.baoku.model.Submission;

/**
 * Saves the texts of stored records' pages, as one change. It opens no file, so it holds the turn to write only while
 * the records are lifted. A record stays published, held, a draft or waiting, and is not marked as edited by staff.
 *
 * @param note from a {@link org.baoku.ledger.TextSource}
 */
@Internal
public record TextChange(Archive archive, ChangeNote note, Observer observer) {
    /** A text for a page of a record's file that has this checksum. */
    public record Entry(RecordKey key, String sha256, PageText text) {}

    /**
     * Gives each page its text, unless it has a more trusted one by now. A record that has been withdrawn meanwhile, or
     * no longer has the file, counts as unchanged.
     */
    public Summary offer(List<Entry> entries) {
        var rewrites = new LinkedHashMap<RecordKey, UnaryOperator<StoredFile>>();
        entries.stream()
                .collect(Collectors.groupingBy(Entry::key, LinkedHashMap::new, Collectors.toList()))
                .forEach((key, ofRecord) -> rewrites.put(key, file -> offered(file, ofRecord)));
        return rewrite(rewrites, () -> {});
    }

    /**
     * Passes each record's files through its function.
     *
     * @param precondition runs once the turn to write is held, and may refuse the whole change
     */
    public Summary rewrite(Map<RecordKey, UnaryOperator<StoredFile>> rewrites, Runnable precondition) {
        var pipelines = new HashMap<String, Pipeline>();
        try (var change = archive.ledger().begin(note, observer::waiting)) {
            archive.refresh();
            precondition.run();
            var recorder = new Recorder(change, observer);
            rewrites.forEach((key, rewrite) -> {
                RecordState state = change.state(key);
                if (!state.isLive() || archive.findCollection(key.collection()).isEmpty()) {
                    recorder.unchanged(state, 0);
                    return;
                }
                Pipeline pipeline = pipelines.computeIfAbsent(
                        key.collection(), name -> new Pipeline(archive.collection(name), archive, recorder));
                if (!submit(state, rewrite, pipeline, change)) {
                    recorder.unchanged(state, 0);
                }
            });
            pipelines.values().forEach(Pipeline::finish);
            return recorder.commit();
        } finally {
            pipelines.values().forEach(Pipeline::close);
        }
    }

    /**
     * False if the function changes nothing. A version that stays published while a newer one is held gets the text
     * too, and the newer one is held again.
     */
    static boolean submit(RecordState state, UnaryOperator<StoredFile> rewrite, Pipeline pipeline, Change change) {
        Version latest = change.version(state.latest());
        RecordState now = state;
        if (state.status() == Status.HELD && state.isPublished()) {
            Version published = change.version(state.published());
            Submission rewritten = published.submission().withFiles(rewrite);
            if (!rewritten.equals(published.submission())) {
                now = pipeline.submitNow(state, new Candidate(state.key().id(), rewritten), published.edited());
            }
        }
        Submission rewritten = latest.submission().withFiles(rewrite);
        if (now.equals(state) && rewritten.equals(latest.submission())) {
            return false;
        }
        pipeline.submit(now, new Candidate(state.key().id(), rewritten), latest.edited());
        return true;
    }

    private static StoredFile offered(StoredFile file, List<Entry> entries) {
        StoredFile result = file;
        for (Entry entry : entries) {
            if (entry.sha256.equals(file.sha256())
                    && file.page(entry.text.page()).isPresent()) {
                result = result.offered(entry.text);
            }
        }
        return result;
    }
}
