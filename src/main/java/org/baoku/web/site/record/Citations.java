package org.baoku.web.site.record;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.baoku.cite.Citation;
import org.baoku.cite.Reference;
import org.baoku.cite.Style;
import org.baoku.format.Publication;
import org.baoku.format.References;
import org.baoku.model.Internal;
import org.baoku.web.http.Language;
import org.baoku.web.site.page.Page;

/**
 * A record's citation in each style.
 *
 * @param usual the one that shows first, which suits the reader's language
 */
@Internal
public record Citations(Reference reference, Style usual) {
    public static Citations of(Page page, Publication publication) {
        return new Citations(
                reference(page, publication), page.language() == Language.ZH ? Style.TAIWAN : Style.CHICAGO);
    }

    /** Made once for a request, since several parts of a page ask for it. */
    static Reference reference(Page page, Publication publication) {
        return Objects.requireNonNull(page.ctx()
                .attributeOrCompute(
                        "reference " + publication.key(), ctx -> References.of(page.archive(), publication)));
    }

    public List<Style> styles() {
        return Arrays.asList(Style.values());
    }

    public Citation in(Style style) {
        return style.cite(reference);
    }

    String text() {
        return in(usual).text();
    }
}
