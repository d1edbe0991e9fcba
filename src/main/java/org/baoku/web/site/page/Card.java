package org.baoku.web.site.page;

import java.util.List;
import java.util.stream.Stream;
import org.baoku.model.Internal;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;
import org.baoku.search.Hit;
import org.baoku.search.Span;
import org.jspecify.annotations.Nullable;

/**
 * A record as a list shows it.
 *
 * @param source the title of its collection
 * @param details if there are any, they are shown in place of the snippet
 * @param scanPage names the scanned page that the snippet is from, or is empty
 */
public record Card(
        String href,
        List<Span> title,
        List<Span> snippet,
        String kind,
        String source,
        @Nullable When date,
        @Nullable String thumbnail,
        @Internal List<CardDetail> details,
        @Internal String scanPage) {

    public Card(
            String href,
            List<Span> title,
            List<Span> snippet,
            String kind,
            String source,
            @Nullable When date,
            @Nullable String thumbnail) {
        this(href, title, snippet, kind, source, date, thumbnail, List.of(), "");
    }

    public static Card of(Page page, Hit hit) {
        return of(page, hit, href(page, hit, Parameters.NONE));
    }

    /** The address of a hit's record with some parameters, at the scanned page that its snippet is from. */
    @Internal
    public static String href(Page page, Hit hit, Parameters parameters) {
        Stream<Parameters.Parameter> words =
                parameters.keeping(each -> each.name().equals("q")).list().stream();
        Stream<Parameters.Parameter> scan =
                hit.scanPage().stream().map(at -> new Parameters.Parameter("page", String.valueOf(at.number())));
        var all =
                Stream.of(words, scan, parameters.without("q").list().stream()).flatMap(some -> some);
        return page.links().page(hit.key()) + new Parameters(all.toList()).query();
    }

    @Internal
    public static Card of(Page page, Hit hit, String href) {
        return new Card(
                href,
                hit.markedTitle(),
                hit.snippet(),
                kindOf(page, hit.graph()),
                page.collectionTitle(hit.key().collection()),
                When.of(page, hit.graph()).orElse(null),
                hit.thumbnail(page.links()).orElse(null),
                hit.scanPage().isPresent() ? List.of() : CardDetail.of(page, hit),
                hit.scanPage()
                        .map(at -> page.text("seek.scanPage", at.number()))
                        .orElse(""));
    }

    public static List<Card> of(Page page, List<Hit> hits) {
        return hits.stream().map(hit -> of(page, hit)).toList();
    }

    /** The label of a record's first type, or empty. */
    public static String kindOf(Page page, RecordGraph graph) {
        return graph.objects(graph.iri(), Terms.TYPE).stream()
                .findFirst()
                .map(page::label)
                .orElse("");
    }
}
