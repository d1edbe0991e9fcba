package org.baoku.rdf;

import org.baoku.model.Internal;

/**
 * One picture of a public file.
 *
 * @param number from 1. A page that cannot be shown leaves a gap.
 */
@Internal
public record PublicPage(int number, int width, int height) {
    /** What follows a file's address in that of a page's copy. The first page needs no number. */
    public static String query(String size, int number) {
        return "?size=" + size + (number == 1 ? "" : "&page=" + number);
    }

    public String thumbnailQuery() {
        return query("thumb", number);
    }

    public String webCopyQuery() {
        return query("web", number);
    }
}
