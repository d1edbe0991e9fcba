package org.baoku.search;

import static org.apache.lucene.document.TextField.TYPE_NOT_STORED;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.index.Term;
import org.baoku.rdf.Terms;
import org.baoku.search.query.TextField;
import org.baoku.search.record.PropertyValues;
import org.baoku.search.record.Searchable;
import org.baoku.search.text.UnitStream;

/**
 * The fields of the index that hold words: one for each {@link TextField}, and one for each property. Passages are most
 * of a record, so they are indexed once, under their properties, and a word without a field is looked for there too.
 */
final class TextLayout {
    static final String SCAN = field(TextField.SCAN);

    private static final List<String> PASSAGES = List.of(Terms.DC + "description", Terms.SCHEMA + "text");

    private TextLayout() {}

    static String field(TextField field) {
        return "text." + field.name().toLowerCase(Locale.ROOT);
    }

    static String field(String property) {
        return "text:" + property;
    }

    /** All that was catalogued, which is all but the text of scans. */
    static Stream<String> catalogued() {
        return Stream.concat(Stream.of(field(TextField.ALL)), PASSAGES.stream().map(TextLayout::field));
    }

    static Term date(String property, String edtf) {
        return new Term("date:" + property, edtf);
    }

    static void index(Searchable record, Document document) {
        var values = new PropertyValues(record);
        Map<String, Set<String>> byProperty = values.texts();
        Set<String> rest = record.everyText();
        PASSAGES.forEach(passage -> rest.removeAll(byProperty.getOrDefault(passage, Set.of())));
        add(document, field(TextField.ALL), rest);
        for (TextField field : List.of(TextField.TITLE, TextField.CREATOR, TextField.SUBJECT, TextField.SCAN)) {
            add(document, field(field), record.texts(field));
        }
        byProperty.forEach((property, texts) -> add(document, field(property), texts));
        values.dates().forEach((property, dates) -> dates.forEach(edtf -> Layout.add(document, date(property, edtf))));
    }

    private static void add(Document document, String field, Collection<String> texts) {
        if (!texts.isEmpty()) {
            document.add(new Field(field, new UnitStream(texts), TYPE_NOT_STORED));
        }
    }
}
