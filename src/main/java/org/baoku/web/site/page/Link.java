package org.baoku.web.site.page;

import org.jspecify.annotations.Nullable;

/**
 * Some words, and where they lead.
 *
 * @param href null if they lead nowhere
 * @param note what is said beside them in small type, or empty
 */
public record Link(Words words, @Nullable String href, String note) {
    public static Link to(String href, String text) {
        return new Link(Words.of(text), href, "");
    }

    public static Link plain(Words words) {
        return new Link(words, null, "");
    }

    public Link noting(String note) {
        return new Link(words, href, note);
    }

    public String text() {
        return words.text();
    }
}
