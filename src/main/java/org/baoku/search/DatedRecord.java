package org.baoku.search;

import java.io.IOException;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.search.FieldDoc;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.baoku.model.Internal;
import org.baoku.model.RecordKey;

/**
 * A dated record as the index alone knows it. A year of a newspaper is listed so without reading any issue's text.
 *
 * @param day the one that it is sorted by
 * @param isExact whether its date is just that day
 */
@Internal
public record DatedRecord(RecordKey key, LocalDate day, boolean isExact) {
    static List<DatedRecord> list(Snapshot snapshot, Filter filter, boolean newestFirst, int limit) throws IOException {
        var order = new Sort(
                new SortField(Layout.DATE_ORDER, SortField.Type.LONG, newestFirst),
                new SortField(Layout.ID_ORDER, SortField.Type.STRING, newestFirst));
        var query = snapshot.matching(List.of(filter, new Filter.From(LocalDate.MIN)));
        var list = new ArrayList<DatedRecord>();
        for (ScoreDoc found : snapshot.search(query, limit, order).scoreDocs) {
            LocalDate day = LocalDate.ofEpochDay((Long) ((FieldDoc) found).fields[0]);
            list.add(new DatedRecord(
                    Layout.keyOf(snapshot.getIndexReader(), found.doc), day, isOnDay(snapshot, found.doc, day)));
        }
        return list;
    }

    private static boolean isOnDay(Snapshot snapshot, int doc, LocalDate day) throws IOException {
        List<LeafReaderContext> leaves = snapshot.getIndexReader().leaves();
        LeafReaderContext leaf = leaves.get(ReaderUtil.subIndex(doc, leaves));
        PostingsEnum onDay = leaf.reader().postings(Layout.day(MonthDay.from(day)), PostingsEnum.NONE);
        return onDay != null && onDay.advance(doc - leaf.docBase) == doc - leaf.docBase;
    }
}
