package org.baoku.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.facet.FacetsCollectorManager;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.baoku.model.Area;
import org.baoku.model.Position;
import org.baoku.rdf.GivenCoordinates;
import org.baoku.rdf.RecordGraph;

/**
 * Records' positions in the index. Lucene's own geographic points are rounded to a binary grid, so that a box drawn
 * through a record's coordinates could miss it.
 */
final class Places {
    private static final String FIELD = "position";
    private static final Term MISPLACED = new Term("has", "bad-coordinates");

    private Places() {}

    static void index(RecordGraph graph, Document document) {
        GivenCoordinates.of(graph)
                .ifPresent(given -> given.position()
                        .ifPresentOrElse(
                                spot -> index(spot, document),
                                () -> document.add(
                                        new StringField(MISPLACED.field(), MISPLACED.bytes(), Field.Store.NO))));
    }

    static Query within(Area area) {
        return IntPoint.newRangeQuery(
                FIELD, new int[] {area.south(), area.west()}, new int[] {area.north(), area.east()});
    }

    static Query misplaced() {
        return new TermQuery(MISPLACED);
    }

    /** One for each result that has one, in no set order. No record is read. */
    static List<Position> of(Snapshot snapshot, Query query) throws IOException {
        var positions = new ArrayList<Position>();
        for (var found : snapshot.search(query, new FacetsCollectorManager()).getMatchingDocs()) {
            var values = DocValues.getNumeric(found.context().reader(), FIELD);
            DocIdSetIterator docs = found.bits().iterator();
            while (docs != null && docs.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
                if (values.advanceExact(docs.docID())) {
                    long packed = values.longValue();
                    positions.add(new Position((int) (packed >> Integer.SIZE), (int) packed));
                }
            }
        }
        return positions;
    }

    private static void index(Position spot, Document document) {
        document.add(new IntPoint(FIELD, spot.latitude(), spot.longitude()));
        document.add(new NumericDocValuesField(
                FIELD, (long) spot.latitude() << Integer.SIZE | Integer.toUnsignedLong(spot.longitude())));
    }
}
