package org.baoku.web.site.browse;

import java.time.MonthDay;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.baoku.feed.Feeds;
import org.baoku.model.Internal;
import org.baoku.rdf.NameKind;
import org.baoku.search.Count;
import org.baoku.search.Facet;
import org.baoku.search.Filter;
import org.baoku.search.Order;
import org.baoku.search.SearchRequest;
import org.baoku.search.SearchResult;
import org.baoku.web.site.page.Card;
import org.baoku.web.site.page.Kind;
import org.baoku.web.site.page.Link;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.Parameters;
import org.baoku.web.site.page.Shelf;
import org.baoku.web.site.search.Histogram;

/**
 * The home page.
 *
 * @param all the counts of the whole archive
 */
public record Home(Page page, MonthDay today, SearchResult all) {
    private static final int SHOWN_TODAY = 4;
    private static final int PICTURES = 6;
    private static final int SUBJECTS = 6;

    public static void show(Page page) {
        var counts = SearchRequest.everything()
                .page(0, 0)
                .counting(Histogram.ALL_YEARS, Facet.YEAR, Facet.COLLECTION)
                .counting(SUBJECTS, Facet.SUBJECT);
        page.send(
                "home", new Home(page, Feeds.today(page.archive()), page.index().search(counts)));
    }

    public String date() {
        return DateTimeFormatter.ofPattern(page.text("site.dayPattern"), Locale.ENGLISH)
                .format(today);
    }

    /** The records that were published last, for an archive that has no history of the day to show. */
    @Internal
    public List<Card> latest() {
        var latest =
                SearchRequest.everything().orderedBy(Order.RECENTLY_PUBLISHED).page(0, SHOWN_TODAY);
        return Card.of(page, page.index().search(latest).hits());
    }

    public Shelf recordsToday() {
        return Shelf.of(page, date(), onToday().where(new Filter.Not(Kind.EVENT.filter())), sameDay());
    }

    public Shelf eventsToday() {
        return Shelf.of(page, date(), onToday().where(Kind.EVENT.filter()), sameDay());
    }

    /** The collections that have something to show. */
    public List<Link> collections() {
        return page.archive().collections().stream()
                .flatMap(collection -> all.counts(Facet.COLLECTION).stream()
                        .filter(count -> count.value().equals(collection.name()))
                        .map(count -> Link.to(
                                        page.links().collection(collection.name()),
                                        collection.settings().title())
                                .noting(page.number(count.records()))))
                .toList();
    }

    public List<Link> subjects() {
        return all.counts(Facet.SUBJECT).stream()
                .map(Count::value)
                .map(name -> Link.to(page.links().name(NameKind.SUBJECT, name), name))
                .toList();
    }

    public List<Histogram.Bar> years() {
        return Histogram.of(
                all.counts(Facet.YEAR),
                years -> page.link("/search")
                        + Parameters.NONE.with("year", years).query());
    }

    /** The newest of each collection in turn, so that one large delivery does not fill the row. */
    public List<Card> pictures() {
        var withPictures =
                SearchRequest.everything().where(new Filter.HasPicture()).orderedBy(Order.RECENTLY_PUBLISHED);
        List<Count> collections = page.index()
                .search(withPictures.page(0, 0).counting(PICTURES, Facet.COLLECTION))
                .counts(Facet.COLLECTION);
        return collections.stream()
                .map(collection -> withPictures
                        .where(Filter.is(Facet.COLLECTION, collection.value()))
                        .page(0, Math.ceilDiv(PICTURES, collections.size())))
                .flatMap(newest -> page.index().search(newest).hits().stream())
                .limit(PICTURES)
                .map(hit -> Card.of(page, hit))
                .toList();
    }

    private SearchRequest onToday() {
        return SearchRequest.everything()
                .where(new Filter.OnDay(today))
                .orderedBy(Order.OLDEST)
                .page(0, SHOWN_TODAY);
    }

    private Parameters sameDay() {
        return Parameters.NONE.with("day", today.toString().substring(2)).with("sort", "oldest");
    }
}
