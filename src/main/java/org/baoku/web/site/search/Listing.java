package org.baoku.web.site.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.baoku.model.Internal;
import org.baoku.search.Count;
import org.baoku.search.Facet;
import org.baoku.search.Filter;
import org.baoku.search.Hit;
import org.baoku.search.SearchRequest;
import org.baoku.search.SearchResult;
import org.baoku.web.site.page.Card;
import org.baoku.web.site.page.Link;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.Parameters;

/** One page of records, with the links that narrow, widen, order and page it. Every link stays on the same path. */
public record Listing(
        Page page,
        SearchForm form,
        SearchResult result,
        @Internal Filter scope) {
    public static final Filter EVERYTHING = new Filter.AllOf(List.of());

    static final int PAGE_SIZE = 24;
    private static final int MOST_VALUES = 10;
    private static final int MOST_FIELD_VALUES = 100;

    /** One of a few ways to see the list. */
    public record Choice(String label, String href, boolean isCurrent) {}

    public record FacetList(String label, List<Link> values) {}

    public Listing(Page page, SearchForm form, SearchResult result) {
        this(page, form, result, EVERYTHING);
    }

    /** The records within a scope that the request's parameters ask for, with their facets. */
    public static Listing of(Page page, Filter scope, Sort usualSort) {
        var form = SearchForm.readForList(page, usualSort, PAGE_SIZE);
        var request = form.request()
                .where(scope)
                .counting(MOST_VALUES, FacetLinks.FACETS.toArray(Facet[]::new))
                .countingFields(MOST_FIELD_VALUES)
                .counting(Histogram.ALL_YEARS, Facet.YEAR);
        return new Listing(page, form, page.index().search(request), scope);
    }

    public static Listing withoutFacets(Page page, Filter scope, Sort usualSort, int size) {
        var form = SearchForm.readForList(page, usualSort, size);
        return new Listing(page, form, page.index().search(form.request().where(scope)), scope);
    }

    public Parameters parameters() {
        return form.parameters();
    }

    /** Where the reader has searched or narrowed the list, their links carry the search. */
    public List<Card> cards() {
        if (parameters().list().isEmpty()) {
            return Card.of(page, result.hits());
        }
        Optional<ResultLinks> links = ResultLinks.of(page, form, scope);
        Parameters words = parameters().keeping(each -> each.name().equals("q"));
        var cards = new ArrayList<Card>();
        for (Hit hit : result.hits()) {
            int number = firstNumber() + cards.size();
            cards.add(Card.of(
                    page, hit, links.map(to -> to.to(hit, number)).orElseGet(() -> Card.href(page, hit, words))));
        }
        return cards;
    }

    /** That of the first result on this page, from 1. */
    @Internal
    public int firstNumber() {
        return (form.number() - 1) * form.size() + 1;
    }

    @Internal
    public List<DateBoxes.Problem> dateProblems() {
        return new DateBoxes(page).problems(parameters());
    }

    /** The advanced search, filled from this one. */
    @Internal
    public String advanced() {
        return page.link(AdvancedForm.PATH)
                + ResultLinks.of(page, form, scope)
                        .map(ResultLinks::search)
                        .orElse(parameters())
                        .query();
    }

    /** The conditions in force, each with the link that lifts it. */
    public List<Link> conditions() {
        return facetLinks().conditions();
    }

    /** The facets that could narrow the list. */
    public List<FacetList> facets() {
        return facetLinks().facets();
    }

    @Internal
    public FacetLinks facetLinks() {
        return new FacetLinks(page, parameters(), result);
    }

    /** Whether a range of dates could narrow the list, or does. */
    @Internal
    public boolean offersDates() {
        return !isUndated()
                || parameters().first("from").isPresent()
                || parameters().first("until").isPresent();
    }

    /** Whether there is nothing to list, though nothing narrows the list. */
    @Internal
    public boolean isVacant() {
        return result.total() == 0 && form.text().isEmpty() && form.filters().isEmpty();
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
                        isUndated() ? sort.labelWithoutDates(page) : sort.label(page),
                        page.here(parameters().with("sort", sort.parameter())),
                        sort == current))
                .toList();
    }

    /** Empty if the collections in the list have no pictures. */
    public List<Choice> views() {
        if (!form.grid() && !hasPictures()) {
            return List.of();
        }
        return List.of(
                new Choice(page.text("site.list"), page.here(parameters().without("view")), !form.grid()),
                new Choice(page.text("site.pictures"), page.here(parameters().with("view", "grid")), form.grid()));
    }

    /** The number of the last page that can be reached. */
    public int lastPage() {
        return (int) Math.ceilDiv(Math.min(result.total(), SearchRequest.DEEPEST), form.size());
    }

    public String pageLink(int number) {
        return page.here(number == 1 ? parameters() : parameters().with("page", String.valueOf(number)));
    }

    private boolean isUndated() {
        return result.facets().containsKey(Facet.YEAR)
                && result.counts(Facet.YEAR).isEmpty();
    }

    private boolean hasPictures() {
        var pictures = SearchRequest.everything().where(new Filter.HasPicture()).page(0, 0);
        List<String> listed =
                result.counts(Facet.COLLECTION).stream().map(Count::value).toList();
        return page
                .index()
                .search(pictures.counting(Integer.MAX_VALUE, Facet.COLLECTION))
                .counts(Facet.COLLECTION)
                .stream()
                .anyMatch(collection -> listed.contains(collection.value()));
    }
}
