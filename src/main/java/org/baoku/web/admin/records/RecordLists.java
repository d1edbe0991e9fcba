package org.baoku.web.admin.records;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.catalogue.Finder;
import org.baoku.catalogue.Listed;
import org.baoku.ledger.Ledger;
import org.baoku.ledger.StaffStatus;
import org.baoku.ledger.Version;
import org.baoku.ledger.Worklists;
import org.baoku.model.NaturalOrder;
import org.baoku.model.RecordKey;
import org.baoku.model.Text;
import org.baoku.search.Facet;
import org.baoku.search.Filter;
import org.baoku.search.Hit;
import org.baoku.search.SearchRequest;
import org.baoku.web.admin.gate.Route;
import org.baoku.web.admin.gate.Visit;
import org.baoku.web.http.Lookups;

/** A collection's records, and the queue of held ones. */
public final class RecordLists {
    private static final int PAGE = 50;

    /** Held records are not in the search index, so this many are looked through for a title. */
    private static final int HELD_SEARCHED = 2000;

    /** Up to this many records, a collection's ids are sorted for each page, with numbers by their value. */
    private static final int MOST_SORTED = 20_000;

    /** A page of one collection. The link to the next is empty if there is none. */
    public record Listing(Collection collection, List<Listed> records, String next) {}

    /** The collections that have held records, each with its first few. */
    public record Queue(List<Listing> listings) {}

    private interface ByCodePoint {
        List<Version> after(String collection, String id, int limit);
    }

    private RecordLists() {}

    public static void records(Visit visit) {
        visit.show("records", listing(visit, visit.collection()));
    }

    public static void held(Visit visit) {
        var lists = new Worklists(visit.archive().ledger());
        List<Listing> listings = Lookups.collections(
                        visit.ctx(), visit.archive().collections())
                .stream()
                .map(collection -> page(
                        visit, Route.HELD, collection, after(visit, collection, StaffStatus.HELD::equals, lists::held)))
                .filter(listing -> !listing.records.isEmpty())
                .toList();
        visit.show("held", new Queue(listings));
    }

    static Listing listing(Visit visit, Collection collection) {
        String sought = Text.clean(visit.parameter("q"));
        return sought.isEmpty()
                ? page(
                        visit,
                        Route.RECORDS,
                        collection,
                        after(
                                visit,
                                collection,
                                status -> status != StaffStatus.WITHDRAWN,
                                new Worklists(visit.archive().ledger())::after))
                : new Listing(collection, find(visit, collection, sought), "");
    }

    /** A page and one more, from just after the id that the URL gives. */
    private static List<Version> after(
            Visit visit, Collection collection, Predicate<StaffStatus> listed, ByCodePoint unsorted) {
        String after = visit.parameter("after");
        Ledger ledger = visit.archive().ledger();
        if (ledger.holdings().size(collection.name()) > MOST_SORTED) {
            return unsorted.after(collection.name(), after, PAGE + 1);
        }
        return Finder.inOrder(
                        new Worklists(ledger).entries(collection.name()).filter(entry -> listed.test(entry.status())))
                .stream()
                .dropWhile(entry -> NaturalOrder.TEXT.compare(entry.key().id(), after) <= 0)
                .limit(PAGE + 1)
                .map(entry -> ledger.history().version(entry.version()))
                .toList();
    }

    private static Listing page(Visit visit, Route route, Collection collection, List<Version> withOneMore) {
        List<Version> shown = withOneMore.stream().limit(PAGE).toList();
        String next = withOneMore.size() > PAGE
                ? visit.link(
                        route,
                        "collection",
                        collection.name(),
                        "after",
                        shown.getLast().key().id())
                : "";
        return new Listing(collection, Listed.all(visit.archive(), shown), next);
    }

    /** The record with just that id, even if withdrawn; then held titles, ids, and what the public search finds. */
    private static List<Listed> find(Visit visit, Collection collection, String sought) {
        Archive archive = visit.archive();
        var lists = new Worklists(archive.ledger());
        SearchRequest search = SearchRequest.of(sought)
                .where(Filter.is(Facet.COLLECTION, collection.name()))
                .page(0, PAGE);
        Stream<Version> heldTitles = Listed.all(archive, lists.unpublished(collection.name(), HELD_SEARCHED)).stream()
                .filter(held -> Text.headingKey(held.title()).contains(Text.headingKey(sought)))
                .map(Listed::version);
        List<Version> found = Stream.of(
                        latest(archive, Stream.of(collection.key(sought))),
                        heldTitles,
                        lists.withIdLike(collection.name(), sought, PAGE).stream(),
                        latest(
                                archive,
                                visit.services().publisher().search().search(search).hits().stream()
                                        .map(Hit::key)))
                .flatMap(Function.identity())
                .distinct()
                .limit(PAGE)
                .toList();
        return Listed.all(archive, found);
    }

    private static Stream<Version> latest(Archive archive, Stream<RecordKey> keys) {
        return keys.map(key -> archive.ledger().holdings().state(key).latest())
                .filter(number -> number != 0)
                .map(archive.ledger().history()::version);
    }
}
