package org.baoku.web.site.machines;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.baoku.model.Bilingual;
import org.baoku.rdf.Terms;
import org.baoku.web.http.Negotiation;
import org.baoku.web.site.page.Assets;
import org.baoku.web.site.page.Page;

/** What {@code /sparql} gives without a query: an editor with worked examples, or the service's description. */
public record QueryPage(List<Example> examples, Example chosen) {
    private static final String SD = "http://www.w3.org/ns/sparql-service-description#";
    private static final List<Example> EXAMPLES = Stream.of(
                    "titles", "types", "years", "words", "people", "letters", "events", "construct")
            .map(Example::read)
            .toList();

    public record Example(String name, Bilingual title, String query) {
        /** The file's first two lines are comments that give its title in Chinese and in English. */
        private static Example read(String name) {
            List<String> lines = new String(Assets.resource("examples/" + name + ".rq"), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
            return new Example(
                    name,
                    new Bilingual(lines.get(1).substring(2), lines.get(0).substring(2)),
                    lines.stream().skip(2).collect(Collectors.joining("\n")));
        }
    }

    public static void show(Page page) {
        Negotiation.formatOrPage(page.ctx())
                .ifPresentOrElse(
                        format -> Negotiation.sendGraph(page.ctx(), describe(Terms.iri(page.url("/sparql"))), format),
                        () -> page.send("sparql", new QueryPage(EXAMPLES, chosen(page))));
    }

    private static Example chosen(Page page) {
        String name = page.parameters().first("example").orElse(EXAMPLES.getFirst().name);
        return EXAMPLES.stream()
                .filter(example -> example.name.equals(name))
                .findFirst()
                .orElseThrow(() -> page.refuse(400, "site.noSuchExample"));
    }

    /** See SPARQL 1.1 Service Description. */
    private static Graph describe(Node endpoint) {
        Graph graph = GraphMemFactory.createDefaultGraph();
        graph.add(endpoint, Terms.TYPE, Terms.iri(SD + "Service"));
        graph.add(endpoint, Terms.iri(SD + "endpoint"), endpoint);
        graph.add(endpoint, Terms.iri(SD + "supportedLanguage"), Terms.iri(SD + "SPARQL11Query"));
        graph.add(endpoint, Terms.iri(SD + "feature"), Terms.iri(SD + "UnionDefaultGraph"));
        for (String format : List.of("SPARQL_Results_JSON", "SPARQL_Results_XML", "SPARQL_Results_CSV", "Turtle")) {
            graph.add(endpoint, Terms.iri(SD + "resultFormat"), Terms.iri("http://www.w3.org/ns/formats/" + format));
        }
        return graph;
    }
}
