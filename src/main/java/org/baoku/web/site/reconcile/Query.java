package org.baoku.web.site.reconcile;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.baoku.model.Text;
import org.baoku.web.site.page.Page;

/**
 * One query of a batch.
 *
 * @param text empty if it has only properties
 * @param types a candidate has one of them
 * @param properties the values that are not blank, by the property's id
 */
record Query(String text, List<EntityType> types, int limit, Map<String, List<String>> properties) {
    static final int BATCH_SIZE = 50;

    private static final int USUAL_LIMIT = 10;
    private static final int LONGEST_TEXT = 1000;
    private static final int MOST_VALUES = 20;

    /** By their keys. Ends the request if any cannot be read. */
    static Map<String, Query> batch(Page page, String text) {
        JsonNode json;
        try {
            json = new ObjectMapper().readTree(text);
        } catch (JsonProcessingException e) {
            throw page.refuse(400, "linked.notABatch");
        }
        if (!json.isObject()) {
            throw page.refuse(400, "linked.notABatch");
        }
        if (json.size() > BATCH_SIZE) {
            throw page.refuse(413, "linked.batchTooLarge", BATCH_SIZE);
        }
        var batch = new LinkedHashMap<String, Query>();
        json.properties().forEach(each -> batch.put(each.getKey(), read(page, each.getKey(), each.getValue())));
        return batch;
    }

    static Query of(Page page, String text, List<String> types) {
        return new Query(clean(text), types(page, types), USUAL_LIMIT, Map.of());
    }

    private static Query read(Page page, String key, JsonNode json) {
        JsonNode limit = json.path("limit");
        JsonNode given = json.path("properties");
        if (!(json.path("query").isTextual() || (!json.has("query") && !given.isEmpty()))
                || (json.hasNonNull("limit") && !(limit.isNumber() && limit.asDouble() >= 1))
                || (json.hasNonNull("properties") && !given.isArray())
                || given.valueStream().anyMatch(each -> !each.path("pid").isTextual() || !each.has("v"))) {
            throw page.refuse(400, "linked.badQuery", key);
        }
        var properties = new LinkedHashMap<String, List<String>>();
        for (JsonNode each : given) {
            texts(each.get("v"))
                    .forEach(value -> properties
                            .computeIfAbsent(each.get("pid").asText(), pid -> new ArrayList<>())
                            .add(value));
        }
        if (properties.values().stream().mapToInt(List::size).sum() > MOST_VALUES) {
            throw page.refuse(413, "linked.tooManyValues", key, MOST_VALUES);
        }
        return new Query(
                clean(json.path("query").asText()),
                types(page, texts(json.path("type"))),
                (int) Math.min(limit.asDouble(USUAL_LIMIT), EntityFinder.MOST),
                properties);
    }

    /** All, if none is named. Nothing is of a type that the service does not have. */
    private static List<EntityType> types(Page page, List<String> ids) {
        return EntityType.all(page).stream()
                .filter(type -> ids.isEmpty() || ids.contains(type.id()))
                .toList();
    }

    /** A value or a list of them. An entity stands for its id. */
    private static List<String> texts(JsonNode json) {
        return (json.isArray() ? json.valueStream() : Stream.of(json))
                .map(value -> clean((value.isObject() ? value.path("id") : value).asText("")))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private static String clean(String text) {
        return Text.cut(Text.clean(text), LONGEST_TEXT);
    }
}
