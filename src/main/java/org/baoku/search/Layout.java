package org.baoku.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.MonthDay;
import java.util.UUID;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.document.LongPoint;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.SortedDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.index.Term;
import org.apache.lucene.util.BytesRef;
import org.baoku.model.DateSpan;
import org.baoku.model.NaturalOrder;
import org.baoku.model.RecordKey;
import org.baoku.model.Text;
import org.baoku.search.record.Searchable;
import org.baoku.search.text.Fold;
import org.baoku.search.text.PairedName;
import org.baoku.search.text.Units;

/** How a record is laid out in the index. Only its {@link Headline} is stored: hits are shown from their graphs. */
final class Layout {
    static final String SEQUENCE = "sequence";
    static final String TITLE_ORDER = "order.title";
    static final String ID_ORDER = "order.id";
    static final String DATED_BY = "dated.by";
    static final String YEAR = "year.filed";
    static final String DATE_ORDER = "order.date";
    static final String FIRST_DAY = "day.first";
    static final String LAST_DAY = "day.last";
    static final Term HAS_PICTURE = new Term("has", "picture");
    static final Term HAS_SUCCESSOR = new Term("has", "successor");

    /** Raise this with any change to what is indexed or how text is folded and cut: older indexes are then rebuilt. */
    private static final int VERSION = 6;

    private static final String KEY_TEXT = "key.text";
    private static final int LONGEST_VALUE = 500;
    private static final int LONGEST_ID = 100;
    private static final int LONGEST_ORDER = 200;

    private Layout() {}

    static String version() {
        return VERSION + "-" + Fold.fingerprint() + "-" + NaturalOrder.version();
    }

    static Document document(Searchable record, long sequence) {
        var document = new Document();
        add(document, key(record.key()));
        document.add(
                new BinaryDocValuesField(KEY_TEXT, new BytesRef(record.key().toString())));
        document.add(new NumericDocValuesField(SEQUENCE, sequence));
        if (record.isMerged()) {
            // It is counted when the index is checked against the ledger, and nothing finds it.
            add(document, HAS_SUCCESSOR);
            return document;
        }
        document.add(new SortedDocValuesField(TITLE_ORDER, order(record.title())));
        document.add(new SortedDocValuesField(ID_ORDER, order(record.key().id())));
        Headline.index(record, document);
        TextLayout.index(record, document);
        for (Facet facet : Facet.values()) {
            for (String value : facet.valuesOf(record)) {
                document.add(new KeywordField(facet.slug(), value(facet, value).bytes(), Field.Store.NO));
            }
        }
        FieldFacets.index(record.graph(), document);
        ColumnFacets.index(record.graph(), document);
        record.date().ifPresent(date -> add(document, date));
        record.dating().wholes().forEach(whole -> add(document, datedBy(whole)));
        record.particulars().ids().forEach(id -> add(document, id(id)));
        record.particulars().dates().forEach(edtf -> add(document, date(edtf)));
        record.picture().ifPresent(picture -> add(document, HAS_PICTURE));
        Places.index(record.graph(), document);
        WholeNames.index(record.graph(), document);
        record.links().forEach(iri -> add(document, link(iri)));
        record.wholes().forEach(iri -> add(document, partOf(iri)));
        record.named().stream().flatMap(PairedName::forms).forEach(name -> add(document, named(name)));
        record.ownNames().forEach(name -> add(document, entry(Units.nameKey(name))));
        return document;
    }

    static RecordKey keyOf(IndexReader reader, int doc) throws IOException {
        String[] parts = textOf(reader, doc, KEY_TEXT).split("/", 2);
        return new RecordKey(parts[0], parts[1]);
    }

    static String textOf(IndexReader reader, int doc, String field) throws IOException {
        var leaf = reader.leaves().get(ReaderUtil.subIndex(doc, reader.leaves()));
        var texts = DocValues.getBinary(leaf.reader(), field);
        if (!texts.advanceExact(doc - leaf.docBase)) {
            throw new IOException("The search index holds a record without its " + field + ".");
        }
        return texts.binaryValue().utf8ToString();
    }

    static long sequenceOf(IndexReader reader, int doc) throws IOException {
        var leaf = reader.leaves().get(ReaderUtil.subIndex(doc, reader.leaves()));
        var sequences = DocValues.getNumeric(leaf.reader(), SEQUENCE);
        if (!sequences.advanceExact(doc - leaf.docBase)) {
            throw new IOException("The search index holds a record without a sequence.");
        }
        return sequences.longValue();
    }

    static Term key(RecordKey key) {
        return exact("key", key.toString());
    }

    /** Marks the undated parts that looked to a whole for their date. */
    static Term datedBy(RecordKey whole) {
        return exact(DATED_BY, whole.toString());
    }

    /** An id, or the start of one. */
    static Term id(String id) {
        String folded = Fold.text(id);
        return new Term("id", folded.substring(0, Math.min(folded.length(), LONGEST_ID)));
    }

    static Term date(String edtf) {
        return new Term("date", edtf);
    }

    /** Facet values are shown, so one that is too long for a term is cut. */
    static String shown(String value) {
        return Text.cut(value, LONGEST_VALUE);
    }

    static Term value(Facet facet, String value) {
        return new Term(facet.slug(), shown(value));
    }

    static Term day(MonthDay day) {
        return new Term("day", day.toString());
    }

    static Term link(String iri) {
        return exact("link", iri);
    }

    static Term partOf(String iri) {
        return exact("part.of", iri);
    }

    /** Marks the records that give a name in a field. */
    static Term named(String name) {
        return exact("named", Units.nameKey(name));
    }

    /** Marks the entries of the who's who that have a name, given as its {@link Units#nameKey}. */
    static Term entry(String nameKey) {
        return exact("entry", nameKey);
    }

    private static BytesRef order(String text) {
        return new BytesRef(NaturalOrder.key(Text.cut(text, LONGEST_ORDER)));
    }

    /** A value that is too long for a term is replaced by its digest. */
    private static Term exact(String field, String value) {
        return new Term(
                field,
                value.length() <= LONGEST_VALUE
                        ? value
                        : UUID.nameUUIDFromBytes(value.getBytes(UTF_8)).toString());
    }

    private static void add(Document document, DateSpan date) {
        document.add(new NumericDocValuesField(DATE_ORDER, date.filingDay().toEpochDay()));
        document.add(new LongPoint(YEAR, date.year()));
        document.add(new LongPoint(FIRST_DAY, date.first().toEpochDay()));
        document.add(new LongPoint(LAST_DAY, date.last().toEpochDay()));
        date.day().ifPresent(day -> add(document, day(MonthDay.from(day))));
    }

    static void add(Document document, Term term) {
        document.add(new StringField(term.field(), term.bytes(), Field.Store.NO));
    }
}
