package org.baoku.cite;

import java.util.Locale;
import org.baoku.model.Internal;

/**
 * The styles of a record's page. A style has its own language, whatever the reader's.
 *
 * <p>They are not run by citeproc-java, though tests compare them with it. With the official styles it drops a
 * newspaper's page, volume and issue from Chicago, and changes the case of titles and ids and the quotation marks in
 * them. A record's text must stay as it was typed.
 */
@Internal
public enum Style {
    TAIWAN,
    APA,
    CHICAGO;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Citation cite(Reference reference) {
        return switch (this) {
            case TAIWAN -> TaiwanStyle.cite(reference);
            case APA -> ApaStyle.cite(reference);
            case CHICAGO -> ChicagoStyle.cite(reference);
        };
    }
}
