package org.baoku.search;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.baoku.model.RecordKey;
import org.baoku.rdf.PublicChange;
import org.baoku.rdf.RecordGraph;

/** A real index, with a map where an archive has its ledger. */
final class Indexed implements AutoCloseable {
    final Map<RecordKey, RecordGraph> graphs = new ConcurrentHashMap<>();
    final SearchIndex index;
    private long sequence;

    Indexed(Path folder) {
        index = SearchIndex.open(folder, key -> Optional.ofNullable(graphs.get(key)));
    }

    /** Writes spans with their matches in brackets. */
    static String shown(List<Span> spans) {
        return spans.stream()
                .map(span -> span.isMatch() ? "[" + span.text() + "]" : span.text())
                .collect(Collectors.joining());
    }

    void publish(Sample... records) {
        publish(List.of(records));
    }

    void publish(List<Sample> records) {
        records.forEach(record -> graphs.put(record.key(), record.graph()));
        index.apply(records.stream()
                .map(record -> new PublicChange.Published(++sequence, record.key(), record.graph()))
                .iterator());
    }

    void withdraw(Sample record) {
        graphs.remove(record.key());
        index.apply(
                List.of(new PublicChange.Withdrawn(++sequence, record.key())).iterator());
    }

    List<String> ids(String text) {
        return ids(SearchRequest.of(text).page(0, 1000));
    }

    List<String> ids(Filter filter) {
        return ids(SearchRequest.everything().where(filter));
    }

    List<String> ids(SearchRequest request) {
        return index.search(request).hits().stream().map(hit -> hit.key().id()).toList();
    }

    Hit hit(String text) {
        return index.search(SearchRequest.of(text)).hits().getFirst();
    }

    @Override
    public void close() {
        index.close();
    }
}
