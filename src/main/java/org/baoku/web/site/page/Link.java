package org.baoku.web.site.page;

import java.util.List;
import org.baoku.model.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Some words, and where they lead.
 *
 * @param href null if they lead nowhere
 * @param note what is said beside them in small type, or empty
 * @param levels if the words are a path, a link for each of its levels
 */
public record Link(
        Words words,
        @Nullable String href,
        String note,
        @Internal List<Link> levels) {
    public Link(Words words, @Nullable String href, String note) {
        this(words, href, note, List.of());
    }

    public static Link to(String href, String text) {
        return new Link(Words.of(text), href, "");
    }

    public static Link plain(Words words) {
        return new Link(words, null, "");
    }

    public Link noting(String note) {
        return new Link(words, href, note, levels);
    }

    public String text() {
        return words.text();
    }
}
