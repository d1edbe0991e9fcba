package org.baoku.search;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TermInSetQuery;
import org.baoku.model.RecordKey;
import org.baoku.rdf.PublicChange;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;
import org.baoku.search.record.Dating;
import org.baoku.search.record.Searchable;

/** The changes of one commit. Where one is to a whole, the parts that take their date from it are indexed again. */
final class Batch {
    private final IndexWriter writer;
    private final IndexReader before;
    private final Function<RecordKey, Optional<RecordGraph>> graphs;
    private final Map<RecordKey, Optional<RecordGraph>> consultedWholes = new HashMap<>();
    private final PendingWrites pending = new PendingWrites();
    private final Set<RecordKey> changedWholes = new HashSet<>();

    /** @param before the index as the last commit left it */
    Batch(IndexWriter writer, IndexReader before, Function<RecordKey, Optional<RecordGraph>> graphs) {
        this.writer = writer;
        this.before = before;
        this.graphs = graphs;
    }

    void add(PublicChange change) throws IOException {
        switch (change) {
            case PublicChange.Published(var sequence, var key, var graph) -> {
                noteChange(key, Optional.of(graph));
                index(key, graph, sequence);
            }
            case PublicChange.Withdrawn withdrawn -> {
                noteChange(withdrawn.key(), Optional.empty());
                pending.add(withdrawn.key(), 0, () -> writer.deleteDocuments(Layout.key(withdrawn.key())));
            }
        }
    }

    /** A part keeps its sequence. If the ledger has changed it meanwhile, that change is still to come. */
    void finish() throws IOException {
        pending.flush();
        if (changedWholes.isEmpty()) {
            return;
        }
        var datedByThem = new TermInSetQuery(
                Layout.DATED_BY,
                changedWholes.stream().map(key -> Layout.datedBy(key).bytes()).toList());
        try (var now = DirectoryReader.open(writer)) {
            var searcher = new IndexSearcher(now);
            for (ScoreDoc part : searcher.search(datedByThem, Math.max(1, searcher.count(datedByThem))).scoreDocs) {
                RecordKey key = Layout.keyOf(now, part.doc);
                Optional<RecordGraph> graph = graphs.apply(key);
                if (graph.isPresent()) {
                    index(key, graph.get(), Layout.sequenceOf(now, part.doc));
                }
            }
        }
        pending.flush();
    }

    private void noteChange(RecordKey key, Optional<RecordGraph> graph) throws IOException {
        boolean datesEarlierParts = before.docFreq(Layout.datedBy(key)) > 0;
        if (datesEarlierParts || consultedWholes.containsKey(key)) {
            Optional<RecordGraph> now = graph.map(Dating::essentials);
            boolean isAsConsulted = now.equals(consultedWholes.put(key, now));
            if (datesEarlierParts || !isAsConsulted) {
                changedWholes.add(key);
            }
        }
    }

    private void index(RecordKey key, RecordGraph graph, long sequence) throws IOException {
        var record = new Searchable(key, graph, Dating.of(graph, this::whole));
        long characters = graph.triples().stream()
                .mapToLong(triple -> Terms.text(triple.getObject()).length())
                .sum();
        pending.add(key, characters, () -> writer.updateDocument(Layout.key(key), Layout.document(record, sequence)));
    }

    private Optional<RecordGraph> whole(RecordKey key) {
        return consultedWholes.computeIfAbsent(key, first -> graphs.apply(key).map(Dating::essentials));
    }
}
