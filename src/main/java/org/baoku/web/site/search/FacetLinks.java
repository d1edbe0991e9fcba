package org.baoku.web.site.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.baoku.model.Internal;
import org.baoku.search.Count;
import org.baoku.search.Facet;
import org.baoku.search.FieldCounts;
import org.baoku.search.FieldValue;
import org.baoku.search.SearchResult;
import org.baoku.web.site.page.Link;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.Parameters;
import org.baoku.web.site.page.Words;
import org.baoku.web.site.search.Listing.FacetList;

/** The links that narrow a list by its facets and paths, and those that widen it again. */
@Internal
public final class FacetLinks {
    /** The facets that every archive has, but for those of time. */
    static final List<Facet> FACETS =
            List.of(Facet.COLLECTION, Facet.TYPE, Facet.GENRE, Facet.PAPER, Facet.SUBJECT, Facet.PERSON, Facet.SERIES);

    /**
     * Where a list stands in the tree of a field's paths.
     *
     * @param trail from the top down to the chosen path, which leads nowhere; empty if none is chosen
     */
    public record Level(String label, List<Link> trail, List<Link> below) {}

    private final Page page;
    private final Parameters parameters;
    private final SearchResult result;
    private final List<FieldFilter> fields;

    FacetLinks(Page page, Parameters parameters, SearchResult result) {
        this.page = page;
        this.parameters = parameters;
        this.result = result;
        this.fields = FieldFilter.all(
                page, result.counts(Facet.COLLECTION).stream().map(Count::value).toList());
    }

    /** The conditions in force, each with the link that lifts it. */
    List<Link> conditions() {
        return parameters.list().stream()
                .flatMap(each -> shown(page, fields, each)
                        .map(shown -> new Link(shown.words(), page.here(parameters.without(each)), shown.note())))
                .toList();
    }

    /** A parameter's value as readers know it, with its label as the note. None if it is no condition. */
    static Stream<Link> shown(Page page, List<FieldFilter> fields, Parameters.Parameter given) {
        return Stream.concat(
                Condition.named(given.name()).stream()
                        .map(condition -> Link.plain(Words.of(condition.show(page, given.value())))
                                .noting(condition.label(page))),
                fields.stream()
                        .filter(field -> field.parameter().equals(given.name()))
                        .map(field ->
                                Link.plain(Words.of(field.show(given.value()))).noting(field.label(page))));
    }

    /** Those that could narrow the list. The profiles' own come last while it spans collections, and else first. */
    List<FacetList> facets() {
        var common = FACETS.stream()
                .filter(facet -> narrows(result.counts(facet)))
                .map(facet -> facet(Condition.of(facet), result.counts(facet)));
        var own = fields.stream()
                .flatMap(field -> countsOf(field)
                        .filter(counted -> !counted.isPath() && narrows(counted.counts()))
                        .map(counted -> facet(field, counted.counts()))
                        .stream());
        return (isOfOneCollection() ? Stream.concat(own, common) : Stream.concat(common, own)).toList();
    }

    /** The paths that lead the list: those of its one collection, or that the reader has entered. */
    public List<Level> leadingLevels() {
        return levels().filter(this::leads).toList();
    }

    public List<Level> otherLevels() {
        return levels().filter(level -> !leads(level)).toList();
    }

    private boolean leads(Level level) {
        return isOfOneCollection() || !level.trail().isEmpty();
    }

    private Stream<Level> levels() {
        return fields.stream()
                .flatMap(field -> countsOf(field).filter(FieldCounts::isPath).stream()
                        .map(counted -> new Level(
                                field.label(page),
                                trail(field),
                                counted.counts().stream()
                                        .map(count -> link(field.parameter(), count, lastLevel(count.value())))
                                        .toList())));
    }

    private List<Link> trail(FieldFilter field) {
        List<String> chosen = parameters.all(field.parameter());
        if (chosen.size() != 1) {
            return List.of();
        }
        var trail = new ArrayList<Link>();
        trail.add(Link.to(page.here(parameters.without(field.parameter())), page.text("site.all")));
        for (FieldValue path : FieldValue.path(field.name(), chosen.getFirst()).trail()) {
            trail.add(Link.to(
                    page.here(parameters.with(field.parameter(), path.text())),
                    path.levels().getLast()));
        }
        trail.add(Link.plain(trail.removeLast().words()));
        return trail;
    }

    private FacetList facet(Condition condition, List<Count> counts) {
        return new FacetList(
                condition.label(page),
                counts.stream()
                        .map(count -> link(condition.parameter(), count, condition.show(page, count.value())))
                        .toList());
    }

    private FacetList facet(FieldFilter field, List<Count> counts) {
        return new FacetList(
                field.label(page),
                counts.stream()
                        .map(count -> link(field.parameter(), count, count.value()))
                        .toList());
    }

    private Link link(String parameter, Count count, String text) {
        return Link.to(page.here(parameters.with(parameter, count.value())), text)
                .noting(page.number(count.records()));
    }

    private Optional<FieldCounts> countsOf(FieldFilter field) {
        return result.fields().stream()
                .filter(counted -> counted.field().equals(field.name()))
                .findFirst();
    }

    private boolean narrows(List<Count> counts) {
        return counts.stream().anyMatch(count -> count.records() < result.total());
    }

    private boolean isOfOneCollection() {
        return result.counts(Facet.COLLECTION).size() == 1;
    }

    private static String lastLevel(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
