package org.baoku.web.site.reconcile;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.baoku.model.Internal;
import org.baoku.rdf.Terms;
import org.baoku.search.WholeNames;
import org.baoku.web.http.Responses;
import org.baoku.web.http.Routes;
import org.baoku.web.http.Services;
import org.baoku.web.site.page.Json;
import org.baoku.web.site.page.Page;
import org.jspecify.annotations.Nullable;

/** The service's addresses. The sections named are those of the Reconciliation Service API 0.2. */
@Internal
public record ReconcileRoutes(Services services) {
    private static final String PATH = "/reconcile";
    private static final int SUGGESTIONS = 10;

    public void addTo(Routes routes) {
        get(routes, "", page -> answer(page, page.ctx().queryParam("queries")));
        routes.post(PATH, ctx -> {
            String queries = ctx.formParam("queries");
            var page = Page.of(services, ctx);
            if (queries == null && ctx.queryParam("queries") == null && ctx.contentLength() > 0) {
                throw page.refuse(400, "linked.notABatch");
            }
            answer(page, queries == null ? ctx.queryParam("queries") : queries);
        });
        get(routes, "/suggest/entity", ReconcileRoutes::suggestEntities);
        get(
                routes,
                "/suggest/type",
                page -> suggest(
                        page,
                        EntityType.all(page).stream()
                                .map(type -> item(type.id(), type.name()))
                                .filter(item -> fits(page, item))));
        get(
                routes,
                "/suggest/property",
                page -> suggest(
                        page,
                        Stream.of(Property.values())
                                .map(property -> item(property.id(), page.text("linked.property." + property.id())))
                                .filter(item -> fits(page, item))));
        get(routes, "/preview", page -> Preview.show(page, entity(page)));
        get(
                routes,
                "/view",
                page -> Responses.redirect(
                        page.ctx(), 303, page.link("/" + entity(page).id())));
    }

    private void get(Routes routes, String path, Consumer<Page> answer) {
        routes.get(PATH + path, ctx -> answer.accept(Page.of(services, ctx)));
    }

    /** "Sending Reconciliation Queries to a Service". Without any, the answer is the manifest. */
    private static void answer(Page page, @Nullable String queries) {
        if (queries == null) {
            if (String.valueOf(page.ctx().queryString()).matches("(.*&)?queries=.*")) {
                throw page.refuse(400, "site.badEncoding");
            }
            send(page, manifest(page));
            return;
        }
        ObjectNode json = Json.object();
        Query.batch(page, queries).forEach((key, query) -> {
            ArrayNode result = json.putObject(key).putArray("result");
            for (Candidate candidate : Candidate.of(page, query)) {
                result.add(item(candidate.entity(), "type")
                        .put("score", candidate.score())
                        .put("match", candidate.isSure()));
            }
        });
        send(page, json);
    }

    /** "Service Manifest". */
    private static ObjectNode manifest(Page page) {
        ObjectNode json = Json.object();
        json.putArray("versions").add("0.2");
        json.put("name", page.archiveName())
                .put("identifierSpace", page.url("/"))
                .put("schemaSpace", Terms.SCHEMA + "Thing")
                .put("documentation", page.url("/developers"))
                .put("batchSize", Query.BATCH_SIZE);
        ArrayNode types = json.putArray("defaultTypes");
        EntityType.all(page).forEach(type -> type.write(types));
        json.putObject("view").put("url", page.url(PATH + "/view?id={{id}}"));
        json.putObject("preview")
                .put("url", page.url(PATH + "/preview?id={{id}}"))
                .put("width", Preview.WIDTH)
                .put("height", Preview.HEIGHT);
        ObjectNode suggest = json.putObject("suggest");
        for (String what : List.of("entity", "type", "property")) {
            suggest.putObject(what).put("service_url", page.url(PATH)).put("service_path", "/suggest/" + what);
        }
        return json;
    }

    /** OpenRefine adds the column's type, which the specification leaves out. */
    private static void suggestEntities(Page page) {
        var query = Query.of(page, prefix(page), page.parameters().all("type"));
        suggest(page, Candidate.suggestions(page, query).stream().map(entity -> item(entity, "notable")));
    }

    /** "Suggest Responses". */
    private static void suggest(Page page, Stream<ObjectNode> items) {
        String cursor = page.parameters().first("cursor").orElse("0");
        if (!cursor.matches("\\d{1,9}")) {
            throw page.refuse(400, "linked.badCursor");
        }
        ObjectNode json = Json.object();
        json.putArray("result")
                .addAll(items.skip(Integer.parseInt(cursor)).limit(SUGGESTIONS).toList());
        send(page, json);
    }

    private static boolean fits(Page page, ObjectNode item) {
        String sought = WholeNames.key(prefix(page));
        return item.valueStream().anyMatch(text -> WholeNames.key(text.asText()).contains(sought));
    }

    private static String prefix(Page page) {
        return page.parameters().first("prefix").orElse("");
    }

    private static Entity entity(Page page) {
        String id = page.parameters().first("id").orElse("");
        return Entity.find(page, id).orElseThrow(() -> page.refuse(404, "linked.noEntity", id));
    }

    private static ObjectNode item(Entity entity, String nameOfTypes) {
        ObjectNode json = item(entity.id(), entity.name()).put("description", entity.description());
        ArrayNode types = json.putArray(nameOfTypes);
        entity.types().forEach(type -> type.write(types));
        return json;
    }

    private static ObjectNode item(String id, String name) {
        return Json.object().put("id", id).put("name", name);
    }

    private static void send(Page page, ObjectNode json) {
        page.ctx().header("Cache-Control", "no-cache");
        Json.send(page.ctx(), "application/json", json);
    }
}
