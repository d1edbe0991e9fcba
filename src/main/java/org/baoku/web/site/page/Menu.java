package org.baoku.web.site.page;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.baoku.archive.Collection;
import org.baoku.model.Area;
import org.baoku.model.Internal;
import org.baoku.search.Facet;
import org.baoku.search.Filter;
import org.baoku.search.SearchIndex;
import org.baoku.search.SearchRequest;

/** Which of the site's ways to browse have anything to show. */
@Internal
public record Menu(boolean dates, boolean paths, boolean people, boolean chronicle, boolean map, boolean pictures) {
    /** A search that finds nothing is quick. One that finds much is not, so that it did is remembered for a while. */
    private static final Cache<SearchIndex, Set<Filter>> FOUND = Caffeine.newBuilder()
            .weakKeys()
            .expireAfterWrite(Duration.ofMinutes(1))
            .build();

    public static Menu of(Page page) {
        String[] filed = page.archive().catalogued().stream()
                .filter(collection -> !collection.settings().catalog().isEmpty())
                .map(Collection::name)
                .toArray(String[]::new);
        return new Menu(
                finds(page, new Filter.Until(LocalDate.of(9999, 12, 31))),
                finds(page, Filter.is(Facet.COLLECTION, filed)),
                finds(page, Kind.PERSON.filter()),
                finds(page, Kind.EVENT.filter()),
                finds(page, new Filter.Within(Area.WORLD)),
                finds(page, new Filter.HasPicture()));
    }

    private static boolean finds(Page page, Filter filter) {
        Set<Filter> found = FOUND.get(page.index(), index -> ConcurrentHashMap.newKeySet());
        if (!found.contains(filter)
                && page.index()
                                .search(SearchRequest.everything().where(filter).page(0, 0))
                                .total()
                        > 0) {
            found.add(filter);
        }
        return found.contains(filter);
    }
}
