package org.baoku.web.site.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.baoku.search.Count;
import org.baoku.search.Facet;
import org.baoku.search.Filter;
import org.baoku.search.SearchRequest;
import org.baoku.search.SearchResult;
import org.baoku.web.site.page.Card;
import org.baoku.web.site.page.Link;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.Parameters;

/** One page of records, with the links that narrow, widen, order and page it. Every link stays on the same path. */
public record Listing(Page page, SearchForm form, SearchResult result) {
    public static final Filter EVERYTHING = new Filter.AllOf(List.of());

    private static final int PAGE_SIZE = 24;
    private static final int MOST_VALUES = 10;
    private static final Facet[] FACETS = {
        Facet.COLLECTION, Facet.TYPE, Facet.PAPER, Facet.SUBJECT, Facet.PERSON, Facet.SERIES
    };

    /** One of a few ways to see the list. */
    public record Choice(String label, String href, boolean isCurrent) {}

    public record FacetList(String label, List<Link> values) {}

    /** The records within a scope that the request's parameters ask for, with their facets. */
    public static Listing of(Page page, Filter scope, Sort usualSort) {
        var form = SearchForm.read(page, usualSort, PAGE_SIZE);
        var request =
                form.request().where(scope).counting(MOST_VALUES, FACETS).counting(Histogram.ALL_YEARS, Facet.YEAR);
        return new Listing(page, form, page.index().search(request));
    }

    public static Listing withoutFacets(Page page, Filter scope, Sort usualSort, int size) {
        var form = SearchForm.read(page, usualSort, size);
        return new Listing(page, form, page.index().search(form.request().where(scope)));
    }

    public Parameters parameters() {
        return form.parameters();
    }

    public List<Card> cards() {
        return Card.of(page, result.hits());
    }

    /** The conditions in force, each with the link that lifts it. */
    public List<Link> conditions() {
        return parameters().list().stream()
                .flatMap(each -> Condition.named(each.name()).stream()
                        .map(condition -> Link.to(
                                        page.here(parameters().without(each)), condition.show(page, each.value()))
                                .noting(condition.label(page))))
                .toList();
    }

    /** The facets that could narrow the list. */
    public List<FacetList> facets() {
        return Arrays.stream(FACETS)
                .filter(facet -> result.counts(facet).stream().anyMatch(count -> count.records() < result.total()))
                .map(facet -> new FacetList(
                        Condition.of(facet).label(page),
                        result.counts(facet).stream()
                                .map(count -> narrowing(Condition.of(facet), count))
                                .toList()))
                .toList();
    }

    public List<Histogram.Bar> years() {
        return Histogram.of(
                result.counts(Facet.YEAR), years -> page.here(parameters().with("year", years)));
    }

    /** Without words there is nothing to rank by, and relevance means newest first. */
    public List<Choice> sorts() {
        boolean ranked = !form.text().isEmpty();
        Sort current = form.sort() == Sort.RELEVANCE && !ranked ? Sort.NEWEST : form.sort();
        return Stream.of(Sort.RELEVANCE, Sort.NEWEST, Sort.OLDEST, ranked ? current : Sort.TITLE, current)
                .filter(sort -> ranked || sort != Sort.RELEVANCE)
                .distinct()
                .map(sort -> new Choice(
                        sort.label(page), page.here(parameters().with("sort", sort.parameter())), sort == current))
                .toList();
    }

    public List<Choice> views() {
        return List.of(
                new Choice(page.say("列表", "List"), page.here(parameters().without("view")), !form.grid()),
                new Choice(page.say("圖像", "Pictures"), page.here(parameters().with("view", "grid")), form.grid()));
    }

    /** The number of the last page that can be reached. */
    public int lastPage() {
        return (int) Math.ceilDiv(Math.min(result.total(), SearchRequest.DEEPEST), form.size());
    }

    public String pageLink(int number) {
        return page.here(number == 1 ? parameters() : parameters().with("page", String.valueOf(number)));
    }

    private Link narrowing(Condition condition, Count count) {
        return Link.to(
                        page.here(parameters().with(condition.parameter(), count.value())),
                        condition.show(page, count.value()))
                .noting(page.number(count.records()));
    }
}
