package org.baoku.web.site.machines;

import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.baoku.model.Internal;
import org.baoku.profile.Column;
import org.baoku.profile.OwnField;
import org.baoku.web.data.PublicFields;
import org.baoku.web.http.HttpError;
import org.baoku.web.http.Negotiation;
import org.baoku.web.http.Routes;
import org.baoku.web.site.page.Link;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.Parameters;

/** What the IRI of a profile's own field leads to. A staff-only field is as unknown as one that does not exist. */
@Internal
public record FieldPage(Page page, OwnField field, List<Link> collections) {
    public static void show(Page page) {
        List<String> segments = Routes.segments(page.ctx());
        var fields = new PublicFields(page.archive());
        OwnField field = fields.withIri(page.archive().iris().field(segments.get(1), segments.get(2)))
                .orElseThrow(() -> HttpError.of(404, "http.noField"));
        Negotiation.formatOrPage(page.ctx())
                .ifPresentOrElse(
                        format -> {
                            Graph graph = GraphMemFactory.createDefaultGraph();
                            fields.describe(field, graph);
                            Negotiation.sendGraph(page.ctx(), graph, format);
                        },
                        () -> page.send(
                                "field",
                                new FieldPage(
                                        page,
                                        field,
                                        fields.collectionsWith(field).stream()
                                                .map(each -> Link.to(
                                                        page.links().collection(each.name()),
                                                        each.settings().title()))
                                                .toList())));
    }

    public String label() {
        return page.language().say(field.label());
    }

    /** What its values are. */
    public String kind() {
        if (field.levels() != null) {
            return page.text("site.pathWhichCanBe");
        }
        return switch (field.kind()) {
            case Column.Kind.Line() -> field.facet() ? page.text("site.textThatNarrowsSearch") : page.text("site.text");
            case Column.Kind.Paragraphs() -> page.text("site.runningText");
            case Column.Kind.Url() -> page.text("site.webAddress");
            case Column.Kind.File() -> page.text("site.file");
            case Column.Kind.Date date -> page.text("site.date");
        };
    }

    /** A query for its commonest values. */
    public String query() {
        return "SELECT ?value (COUNT(*) AS ?records)\nWHERE { ?record <" + field.iri()
                + "> ?value }\nGROUP BY ?value ORDER BY DESC(?records) LIMIT 100";
    }

    public String answer() {
        return page.link("/sparql") + Parameters.NONE.with("query", query()).query();
    }
}
