package org.baoku.web.site.page;

import java.util.List;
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
 */
public record Card(
        String href,
        List<Span> title,
        List<Span> snippet,
        String kind,
        String source,
        @Nullable When date,
        @Nullable String thumbnail,
        @Internal List<CardDetail> details) {

    public Card(
            String href,
            List<Span> title,
            List<Span> snippet,
            String kind,
            String source,
            @Nullable When date,
            @Nullable String thumbnail) {
        this(href, title, snippet, kind, source, date, thumbnail, List.of());
    }

    public static Card of(Page page, Hit hit) {
        return new Card(
                page.links().page(hit.key()),
                hit.markedTitle(),
                hit.snippet(),
                kindOf(page, hit.graph()),
                page.collectionTitle(hit.key().collection()),
                When.of(page, hit.graph()).orElse(null),
                hit.picture()
                        .map(name -> page.links().file(hit.key(), name) + "?size=thumb")
                        .orElse(null),
                CardDetail.of(page, hit));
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
