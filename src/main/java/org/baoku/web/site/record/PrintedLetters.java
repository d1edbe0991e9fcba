package org.baoku.web.site.record;

import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.baoku.format.Publication;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;
import org.baoku.web.scans.ShownPages;
import org.baoku.web.site.page.Link;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.When;

/** The published letters that the stories of a record, or of its parts, give as their source. */
final class PrintedLetters {
    private static final Node SOURCE = Terms.dcterms("source");
    private static final Node LETTER = Terms.schema("Message");

    private PrintedLetters() {}

    static List<Link> in(Page page, Publication record) {
        return Stream.concat(
                        Stream.of(record.graph()),
                        ShownPages.parts(page.services(), record).stream().map(part -> part.graph()))
                .flatMap(graph -> graph.triples().stream())
                .filter(triple -> triple.getPredicate().equals(SOURCE)
                        && triple.getObject().isURI())
                .map(Triple::getObject)
                .distinct()
                .flatMap(source -> page.published(source.getURI()).stream())
                .filter(source -> isLetter(source.graph()))
                .map(letter -> Values.linkTo(
                                page,
                                letter.key(),
                                letter.graph(),
                                letter.graph().iri())
                        .noting(When.of(page, letter.graph()).map(When::text).orElse("")))
                .distinct()
                .toList();
    }

    private static boolean isLetter(RecordGraph graph) {
        return graph.objects(graph.iri(), Terms.TYPE).contains(LETTER);
    }
}
