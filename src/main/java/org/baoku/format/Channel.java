package org.baoku.format;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.baoku.config.Settings;
import org.baoku.model.Internal;

/**
 * What a feed is of, and its items.
 *
 * @param self the feed's own URL
 * @param link the page that shows the same
 * @param descriptionLimit the most characters of an item's description to give
 * @param next the URL of the page that follows, or empty
 */
public record Channel(
        Settings archive,
        String title,
        String description,
        String self,
        String link,
        List<Publication> items,
        int descriptionLimit,
        @Internal String next) {
    @Internal
    public Channel {}

    /** A feed that is whole. */
    public Channel(
            Settings archive,
            String title,
            String description,
            String self,
            String link,
            List<Publication> items,
            int descriptionLimit) {
        this(archive, title, description, self, link, items, descriptionLimit, "");
    }

    @Internal
    public Channel followedBy(String url) {
        return new Channel(archive, title, description, self, link, items, descriptionLimit, url);
    }

    /** A feed of one record, with its whole text. */
    static Channel of(Publication publication, Format format) {
        var collection = publication.collection();
        return new Channel(
                collection.archive(),
                collection.archive().name(),
                collection.settings().title(),
                publication.page() + "?format=" + format.id(),
                collection.archive().baseUrl(),
                List.of(publication),
                Integer.MAX_VALUE);
    }

    /** When its newest item changed. */
    Optional<Instant> updated() {
        return items.stream().map(item -> item.record().header().datestamp()).max(Instant::compareTo);
    }
}
