package org.baoku.web.site.record;

import java.text.Bidi;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baoku.format.Publication;
import org.baoku.rdf.Terms;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.When;

/** How to cite a record: who, what, where and when it was published, and then who keeps it and its IRI. */
final class Citation {
    private static final char FIRST_STRONG_ISOLATE = 0x2068;
    private static final char END_OF_ISOLATE = 0x2069;

    private Citation() {}

    static String of(Page page, Publication publication) {
        var graph = publication.graph();
        String title = graph.text(Terms.TITLE).orElse(publication.key().id());
        String work = join(
                page,
                List.of(
                        String.join(page.text("site.betweenAuthors"), graph.texts(Terms.dc("creator"))),
                        page.text("site.citedTitle", isolated(title)),
                        graph.text(Terms.dc("publisher")).orElse(""),
                        When.of(page, graph).map(When::text).orElse("")));
        String keeper = join(
                page,
                List.of(
                        page.archiveName(),
                        publication.collection().settings().title(),
                        publication.key().id()));
        return Stream.of(work, keeper, publication.iri()).collect(Collectors.joining(page.text("site.fullStop")));
    }

    private static String join(Page page, List<String> parts) {
        return parts.stream()
                .filter(part -> !part.isEmpty())
                .map(Citation::isolated)
                .collect(Collectors.joining(page.text("common.comma")));
    }

    /** Keeps text that runs from the right apart from its neighbours, wherever the citation is pasted. */
    private static String isolated(String text) {
        return Bidi.requiresBidi(text.toCharArray(), 0, text.length())
                ? FIRST_STRONG_ISOLATE + text + END_OF_ISOLATE
                : text;
    }
}
