package org.baoku.web.site.record;

import java.time.MonthDay;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.baoku.format.Publication;
import org.baoku.model.DateSpan;
import org.baoku.model.NaturalOrder;
import org.baoku.model.RecordKey;
import org.baoku.rdf.NameKind;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;
import org.baoku.search.Facet;
import org.baoku.search.Filter;
import org.baoku.search.Headline;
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
 * The records around one record, found by look-ups of rare terms in the index.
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
        SearchResult linking = linkingTo(page, record);
        Predicate<Hit> isPart = hit -> hit.graph().texts(PART_OF).contains(record.iri());
        Predicate<Hit> isEvent = hit -> Kind.EVENT.includes(hit.graph());
        Stream<Link> events = linking.hits().stream()
                .filter(isPart.negate().and(isEvent))
                .map(hit -> link(page, hit.key(), hit.title(), hit.date()));
        Stream<Link> citing = linking.hits().stream()
                .filter(isPart.or(isEvent).negate())
                .flatMap(hit -> citations(page, hit, record));
        Stream<Link> rest = more(
                page,
                linking.total(),
                MOST_LINKS,
                Parameters.NONE.with("links", record.key().toString()));
        return new Related(
                Card.of(
                        page,
                        linking.hits().stream()
                                .filter(isPart)
                                .sorted(byId(Hit::key))
                                .toList()),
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
                        others(page, page.index().oldest(List.of(new Filter.PartOf(whole)), MOST_LINKS), record)
                                .sorted(byId(Headline::key))
                                .map(part -> Link.to(page.links().page(part.key()), part.title())
                                        .noting(part.key().id()))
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
                        List.of(Filter.is(Facet.SERIES, name)),
                        Parameters.NONE.with("series", name)));
    }

    private static Optional<Group> sameDay(Page page, Publication record) {
        return record.graph().date().flatMap(DateSpan::day).map(day -> {
            String year = String.valueOf(day.getYear());
            MonthDay monthDay = MonthDay.from(day);
            var filters = List.of(
                    new Filter.OnDay(monthDay),
                    Filter.is(Facet.YEAR, year),
                    new Filter.Not(new Filter.LinksTo(record.iri())));
            var same = Parameters.NONE
                    .with("year", year)
                    .with("day", monthDay.toString().substring(2));
            return few(page, record, page.text("site.onSameDay"), filters, same);
        });
    }

    private static Group few(Page page, Publication record, String title, List<Filter> filters, Parameters same) {
        Headline.Oldest found = page.index().oldest(filters, MOST_NEIGHBOURS);
        Stream<Link> links = others(page, found, record).map(one -> link(page, one.key(), one.title(), one.date()));
        return new Group(
                title,
                Stream.concat(links, more(page, found.total(), MOST_NEIGHBOURS, same))
                        .toList());
    }

    private static Stream<Link> more(Page page, long total, int shown, Parameters same) {
        return total > shown
                ? Stream.of(Link.to(
                        page.link("/search") + same.query(), page.text("site.allRelated") + page.records(total)))
                : Stream.empty();
    }

    private static Link link(Page page, RecordKey key, String title, Optional<DateSpan> date) {
        return Link.to(page.links().page(key), title)
                .noting(date.map(span -> When.of(span, page.language()).text()).orElse(""));
    }

    /** Leaves out a record that has been changed or withdrawn since it was indexed. */
    private static Stream<Headline> others(Page page, Headline.Oldest found, Publication record) {
        List<Headline> others = found.headlines().stream()
                .filter(one -> !one.key().equals(record.key()))
                .toList();
        List<Long> current = page.archive()
                .ledger()
                .published()
                .stillPublished(others.stream().map(Headline::sequence).toList());
        return others.stream().filter(one -> current.contains(one.sequence()));
    }

    private static SearchResult linkingTo(Page page, Publication record) {
        if (!page.index().mayLinkTo(record.iri())) {
            return new SearchResult(0, List.of(), Map.of(), List.of(), false);
        }
        return page.index()
                .search(SearchRequest.everything()
                        .where(new Filter.LinksTo(record.iri()))
                        .orderedBy(Order.OLDEST)
                        .page(0, MOST_LINKS));
    }

    /** Page 9 comes before page 10, with or without zeros. */
    private static <T> Comparator<T> byId(Function<T, RecordKey> key) {
        return Comparator.comparing(key.andThen(RecordKey::id), NaturalOrder.TEXT);
    }
}
