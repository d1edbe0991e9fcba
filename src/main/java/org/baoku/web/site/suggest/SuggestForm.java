package org.baoku.web.site.suggest;

import java.util.List;
import org.baoku.model.Internal;
import org.baoku.model.RecordKey;
import org.baoku.rdf.Iris;
import org.baoku.suggest.Subject;
import org.baoku.suggest.SuggestionBox.Typed;
import org.baoku.web.site.page.Page;

/**
 * The form for one subject of a record.
 *
 * @param query what names the subject in the form's address
 * @param fields those that the reader may turn to instead
 * @param picture the address of the scan whose text it is, or empty
 * @param problem why it came back, or empty
 */
@Internal
public record SuggestForm(
        RecordKey key,
        String title,
        Subject subject,
        String query,
        List<Subject> fields,
        String picture,
        Typed typed,
        String problem) {
    /** No reader sees this box, so only a program fills it. */
    public static final String HONEYPOT = "homepage";

    static final String PATH = "/suggest/";

    /** The address of a record's form, for a note. */
    public static String link(Page page, RecordKey key) {
        return page.link(PATH + key.collection() + "/" + Iris.segment(key.id()));
    }

    public static String queryOf(Subject field) {
        return "?field=" + Iris.encode(field.part(), "-._~");
    }

    SuggestForm with(Typed posted, String why) {
        return new SuggestForm(key, title, subject, query, fields, picture, posted, why);
    }
}
