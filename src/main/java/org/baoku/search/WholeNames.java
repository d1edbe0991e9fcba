package org.baoku.search;

import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.baoku.model.Internal;
import org.baoku.model.Text;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;
import org.baoku.search.text.PairedName;
import org.baoku.search.text.Units;

/** What a record itself is called, compared whole: its titles, names and other names. */
@Internal
public final class WholeNames {
    private static final String FIELD = "called";
    private static final int LONGEST = 200;

    private WholeNames() {}

    public static List<String> of(RecordGraph graph) {
        return Stream.of(Terms.TITLE, Terms.NAME, Terms.schema("alternateName"))
                .flatMap(property -> graph.texts(property).stream())
                .distinct()
                .toList();
    }

    /** What spellings of a name share, whatever their case, width, accents, punctuation and forms of characters. */
    public static String key(String name) {
        return Units.nameKey(name);
    }

    /** The name, and the halves of one that is given in two languages. */
    public static Stream<String> forms(String name) {
        return PairedName.forms(name);
    }

    static void index(RecordGraph graph, Document document) {
        of(graph).forEach(name -> document.add(new StringField(FIELD, term(name).bytes(), Field.Store.NO)));
    }

    static Query exactly(String name) {
        return key(name).isEmpty() ? new MatchNoDocsQuery() : new TermQuery(term(name));
    }

    static Query startingWith(String start) {
        return key(start).isEmpty() ? new MatchNoDocsQuery() : new PrefixQuery(term(start));
    }

    private static Term term(String name) {
        return new Term(FIELD, Text.cut(key(name), LONGEST));
    }
}
