package org.baoku.web.site.machines;

import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.baoku.model.Internal;
import org.baoku.rdf.Terms;
import org.baoku.web.data.OwnTerms;
import org.baoku.web.http.HttpError;
import org.baoku.web.http.Negotiation;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.Parameters;
import org.baoku.web.site.page.Words;

/** What the equivalent of one of Baoku's own terms leads to. */
@Internal
public record TermPage(Page page, String name, String iri, Graph graph) {
    public static void show(Page page) {
        String name = page.ctx().pathParam("term");
        var terms = new OwnTerms(page.archive());
        Graph graph = terms.describe(name).orElseThrow(() -> HttpError.of(404, "linked.noTerm", name));
        Negotiation.formatOrPage(page.ctx())
                .ifPresentOrElse(
                        format -> Negotiation.sendGraph(page.ctx(), graph, format),
                        () -> page.send("term", new TermPage(page, name, terms.iri(name), graph)));
    }

    public String urn() {
        return Terms.BK + name;
    }

    public String label() {
        return page.label(Terms.bk(name));
    }

    public List<Words> comments() {
        return graph.stream(Terms.bk(name), Terms.iri(Terms.RDFS + "comment"), Node.ANY)
                .map(triple -> Words.of(triple.getObject()))
                .toList();
    }

    /** A query for some of its uses. */
    public String query() {
        return graph.contains(Terms.bk(name), Terms.TYPE, Terms.iri(Terms.RDFS + "Class"))
                ? "SELECT ?thing WHERE { ?thing a <" + urn() + "> } LIMIT 100"
                : "SELECT ?thing ?value WHERE { ?thing <" + urn() + "> ?value } LIMIT 100";
    }

    public String answer() {
        return page.link("/sparql") + Parameters.NONE.with("query", query()).query();
    }
}
