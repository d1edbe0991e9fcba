package org.baoku.web.site.search;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import org.baoku.model.DateSpan;
import org.baoku.rdf.Iris;
import org.baoku.search.Count;
import org.baoku.search.Facet;
import org.baoku.search.FieldCounts;
import org.baoku.search.Hit;
import org.baoku.search.SearchResult;
import org.baoku.search.Span;
import org.baoku.web.http.HttpError;
import org.baoku.web.http.Language;
import org.baoku.web.http.Routes;
import org.baoku.web.http.Services;
import org.baoku.web.site.page.Assets;
import org.baoku.web.site.page.Json;
import org.baoku.web.site.page.Page;

/** Search in JSON, and the OpenAPI document that describes it. */
public record SearchApi(Services services) {
    private static final int PAGE_SIZE = 20;
    private static final int MOST_VALUES = 20;
    private static final int MOST_FIELD_VALUES = 100;

    public void addTo(Routes routes) {
        routes.get("/api/search", this::search);
        routes.get("/api/openapi.json", this::describe);
    }

    /** A program is told of a misspelt parameter, which would otherwise widen its search unseen. */
    static void refuseUnknown(List<String> names) {
        if (!names.isEmpty()) {
            throw HttpError.of(400, "http.noParameter", names.getFirst());
        }
    }

    private void search(Context ctx) {
        var page = new Page(services, ctx, Language.EN);
        var form = SearchForm.read(page, Sort.RELEVANCE, PAGE_SIZE);
        refuseUnknown(form.ignored());
        SearchResult result = page.index()
                .search(form.request()
                        .counting(MOST_VALUES, FacetLinks.FACETS.toArray(Facet[]::new))
                        .countingFields(MOST_FIELD_VALUES)
                        .counting(Histogram.ALL_YEARS, Facet.YEAR));

        ObjectNode json = Json.object()
                .put("total", result.total())
                .put("page", form.number())
                .put("size", form.size());
        ArrayNode hits = json.putArray("hits");
        result.hits().forEach(hit -> write(hit, hits.addObject()));
        ObjectNode facets = json.putObject("facets");
        result.facets().forEach((facet, counts) -> write(counts, facets.putArray(facet.slug())));
        ObjectNode fields = json.putObject("fields");
        for (FieldCounts counted : result.fields()) {
            FieldFilter.named(page, FieldFilter.parameter(counted.field())).ifPresent(field -> {
                write(counted.counts(), facets.putArray(field.parameter()));
                var label = field.field().label();
                ObjectNode about = fields.putObject(field.parameter()).put("path", counted.isPath());
                about.putObject("label").put("zh-Hant", label.zh()).put("en", label.en());
            });
        }
        result.otherNames().forEach(json.putArray("otherNames")::add);
        Json.send(
                ctx,
                "application/json",
                json.put("shortened", result.shortened()).put("starLimited", result.starLimited()));
    }

    private static void write(List<Count> counts, ArrayNode json) {
        counts.forEach(count -> json.addObject().put("value", count.value()).put("count", count.records()));
    }

    private void write(Hit hit, ObjectNode json) {
        Iris iris = services.archive().iris();
        json.put("collection", hit.key().collection())
                .put("id", hit.key().id())
                .put("title", hit.title())
                .put("iri", iris.record(hit.key()))
                .put("url", iris.page(hit.key()));
        hit.type().ifPresent(type -> json.put("type", type));
        hit.date().map(DateSpan::edtf).ifPresent(date -> json.put("date", date));
        hit.paper().ifPresent(paper -> json.put("paper", paper));
        hit.thumbnail(iris).ifPresent(address -> json.put("thumbnail", address));
        hit.scanPage().ifPresent(scan -> json.put("page", scan.number()));
        ArrayNode snippet = json.putArray("snippet");
        for (Span span : hit.snippet()) {
            snippet.addObject().put("text", span.text()).put("match", span.isMatch());
        }
    }

    private void describe(Context ctx) throws IOException {
        var document = new ObjectMapper().readValue(Assets.resource("openapi.json"), ObjectNode.class);
        document.putArray("servers")
                .addObject()
                .put("url", services.archive().iris().base());
        ArrayNode parameters = document.withArray("/paths/~1api~1search/get/parameters");
        for (FieldFilter field : FieldFilter.all(new Page(services, ctx, Language.EN), List.of())) {
            String kind = field.field().levels() == null
                    ? "as its facet gives it"
                    : "a path with / between its levels, and all below it";
            parameters
                    .addObject()
                    .put("name", field.parameter())
                    .put("in", "query")
                    .put("description", field.field().label().en() + ": " + kind + ".")
                    .putObject("schema")
                    .put("$ref", "#/components/schemas/Values");
        }
        Json.send(ctx, "application/json", document);
    }
}
