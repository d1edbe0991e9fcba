package org.baoku.web.site.record;

import java.time.MonthDay;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.baoku.format.Publication;
import org.baoku.model.DateSpan;
import org.baoku.model.NaturalOrder;
import org.baoku.rdf.NameKind;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;
import org.baoku.search.Facet;
import org.baoku.search.Filter;
import org.baoku.search.Hit;
import org.baoku.search.Order;
import org.baoku.search.SearchRequest;
import org.baoku.search.SearchResult;
import org.baoku.web.site.page.Card;
import org.baoku.web.site.page.Kind;
import org.baoku.web.site.page.Link;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.Parameters;
import org.baoku.web.site.page.When;

/**
 * The records around one record, found by two look-ups of rare terms in the index.
 *
 * @param parts the records that are part of it, as an issue's pages are, in the order of their ids
 * @param groups the events and articles that link to it, and its neighbours
 */
public record Related(List<Card> parts, List<Group> groups) {
    private static final int MOST_LINKS = 200;
    private static final int MOST_NEIGHBOURS = 5;
    private static final Node PART_OF = Terms.dcterms("isPartOf");

    public record Group(String title, List<Link> links) {}

    static Related to(Page page, Publication record) {
        SearchResult linking = find(page, new Filter.LinksTo(record.iri()), MOST_LINKS);
        Predicate<Hit> isPart = hit -> hit.graph().texts(PART_OF).contains(record.iri());
        Predicate<Hit> isEvent = hit -> Kind.EVENT.includes(hit.graph());
        Stream<Link> events =
                linking.hits().stream().filter(isPart.negate().and(isEvent)).map(hit -> link(page, hit));
        Stream<Link> citing = linking.hits().stream()
                .filter(isPart.or(isEvent).negate())
                .flatMap(hit -> citations(page, hit, record));
        Stream<Link> rest =
                more(page, linking, Parameters.NONE.with("links", record.key().toString()));
        return new Related(
                Card.of(
                        page,
                        linking.hits().stream().filter(isPart).sorted(byId()).toList()),
                Stream.concat(
                                Stream.of(
                                        new Group(page.text("reader.printedLetters"), PrintedLetters.in(page, record)),
                                        new Group(page.text("site.inChronicle"), events.toList()),
                                        new Group(
                                                page.text("site.citedIn"),
                                                Stream.concat(citing, rest).toList())),
                                neighbours(page, record).stream())
                        .filter(group -> !group.links.isEmpty())
                        .toList());
    }

    /** The parts of a record that link to another, or the record itself where the link is its own. */
    private static Stream<Link> citations(Page page, Hit hit, Publication cited) {
        return hit.graph().triples().stream()
                .filter(triple -> triple.getObject().isURI()
                        && triple.getObject().getURI().split("#", 2)[0].equals(cited.iri()))
                .map(Triple::getSubject)
                .map(subject -> Values.linkTo(page, hit.key(), hit.graph(), subject))
                .distinct();
    }

    /** The other parts of the same whole; or else the rest of its series; or else the other records of its day. */
    private static Optional<Group> neighbours(Page page, Publication record) {
        return siblings(page, record).or(() -> series(page, record)).or(() -> sameDay(page, record));
    }

    private static Optional<Group> siblings(Page page, Publication record) {
        return record.graph()
                .text(PART_OF)
                .map(whole -> new Group(
                        page.text("site.otherPartsOfSame"),
                        others(find(page, new Filter.LinksTo(whole), MOST_LINKS), record)
                                .filter(hit -> hit.graph().texts(PART_OF).contains(whole))
                                .sorted(byId())
                                .map(hit -> Link.to(page.links().page(hit.key()), hit.title())
                                        .noting(hit.key().id()))
                                .toList()));
    }

    private static Optional<Group> series(Page page, Publication record) {
        RecordGraph graph = record.graph();
        return graph.instancesOf(NameKind.SERIES.type()).stream()
                .flatMap(series -> graph.text(series, Terms.NAME).stream())
                .findFirst()
                .map(name -> few(
                        page,
                        record,
                        page.text("site.inSameSeries"),
                        Filter.is(Facet.SERIES, name),
                        Parameters.NONE.with("series", name)));
    }

    private static Optional<Group> sameDay(Page page, Publication record) {
        return record.graph().date().flatMap(DateSpan::day).map(day -> {
            String year = String.valueOf(day.getYear());
            MonthDay monthDay = MonthDay.from(day);
            var filter = new Filter.AllOf(List.of(
                    new Filter.OnDay(monthDay),
                    Filter.is(Facet.YEAR, year),
                    new Filter.Not(new Filter.LinksTo(record.iri()))));
            var same = Parameters.NONE
                    .with("year", year)
                    .with("day", monthDay.toString().substring(2));
            return few(page, record, page.text("site.onSameDay"), filter, same);
        });
    }

    private static Group few(Page page, Publication record, String title, Filter filter, Parameters same) {
        SearchResult found = find(page, filter, MOST_NEIGHBOURS);
        return new Group(
                title,
                Stream.concat(others(found, record).map(hit -> link(page, hit)), more(page, found, same))
                        .toList());
    }

    private static Stream<Link> more(Page page, SearchResult found, Parameters same) {
        return found.total() > found.hits().size()
                ? Stream.of(Link.to(
                        page.link("/search") + same.query(),
                        page.text("site.allRelated") + page.records(found.total())))
                : Stream.empty();
    }

    private static Link link(Page page, Hit hit) {
        return Link.to(page.links().page(hit.key()), hit.title())
                .noting(hit.date()
                        .map(date -> When.of(date, page.language()).text())
                        .orElse(""));
    }

    private static Stream<Hit> others(SearchResult found, Publication record) {
        return found.hits().stream().filter(hit -> !hit.key().equals(record.key()));
    }

    private static SearchResult find(Page page, Filter filter, int limit) {
        return page.index()
                .search(SearchRequest.everything()
                        .where(filter)
                        .orderedBy(Order.OLDEST)
                        .page(0, limit));
    }

    /** Page 9 comes before page 10, with or without zeros. */
    private static Comparator<Hit> byId() {
        return Comparator.comparing(hit -> hit.key().id(), NaturalOrder.TEXT);
    }
}
