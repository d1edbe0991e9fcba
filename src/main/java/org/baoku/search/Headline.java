package org.baoku.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.search.TopFieldCollectorManager;
import org.apache.lucene.util.BytesRef;
import org.baoku.model.DateSpan;
import org.baoku.model.Internal;
import org.baoku.model.RecordKey;
import org.baoku.search.record.Searchable;

/**
 * What a link to a record says, kept in the index so that a list of links reads no graph. The index may be behind the
 * ledger, so the public may see it only while its sequence is still the record's.
 *
 * @param date its own, or else that of the whole that it is a part of
 */
@Internal
public record Headline(RecordKey key, long sequence, String title, Optional<DateSpan> date) {
    private static final String FIELD = "headline";

    /** The oldest of the records that some filters let through, and how many there are in all. */
    public record Oldest(List<Headline> headlines, long total) {}

    static void index(Searchable record, Document document) {
        String date = record.dating().date().map(DateSpan::edtf).orElse("");
        document.add(new BinaryDocValuesField(FIELD, new BytesRef(date + " " + record.title())));
    }

    static Oldest oldest(Snapshot snapshot, List<Filter> filters, int limit) throws IOException {
        TopDocs found = snapshot.search(
                snapshot.matching(filters),
                new TopFieldCollectorManager(Search.OLDEST_FIRST, limit, Integer.MAX_VALUE));
        var headlines = new ArrayList<Headline>();
        for (ScoreDoc one : found.scoreDocs) {
            headlines.add(read(snapshot.getIndexReader(), one.doc));
        }
        return new Oldest(headlines, found.totalHits.value());
    }

    private static Headline read(IndexReader reader, int doc) throws IOException {
        String[] parts = Layout.textOf(reader, doc, FIELD).split(" ", 2);
        return new Headline(
                Layout.keyOf(reader, doc), Layout.sequenceOf(reader, doc), parts[1], DateSpan.parse(parts[0]));
    }
}
