package org.baoku.source.systems;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.baoku.model.Internal;
import org.baoku.model.Texts;
import org.baoku.source.rows.Output;
import org.baoku.source.rows.RowBuilder;

/** The items of Omeka's API, Classic's or S's, without the wrapping that each value has there. */
@Internal
public final class OmekaJson {
    private static final Pattern TERM = Pattern.compile("(?!o:|o-)[\\w-]+:.+");

    private final Unpublished unpublished = new Unpublished();
    private final RowBuilder rows;

    public OmekaJson(RowBuilder rows) {
        this.rows = rows;
    }

    /** Whether a key is one that only an item of Omeka has. */
    public static boolean isMark(String key) {
        return key.equals("element_texts") || key.equals("o:id");
    }

    /** Adds an item's cells to the row that has been begun, unless the item is not public. */
    public void add(JsonNode item) {
        if (!item.path("public").asBoolean(true) || !item.path("o:is_public").asBoolean(true)) {
            unpublished.record(rows.number());
        } else if (item.has("o:id")) {
            addFromS(item);
        } else {
            addFromClassic(item);
        }
    }

    public void finish(Output out, String name) {
        out.detected(Texts.both("source.omekaItems"));
        unpublished.warn(out, name);
    }

    private void addFromClassic(JsonNode item) {
        add("id", item.path("id"));
        for (JsonNode value : item.path("element_texts")) {
            String set = value.at("/element_set/name").asText("");
            String element = value.at("/element/name")
                    .asText("element " + value.at("/element/id").asText(""));
            add(set.isEmpty() ? element : set + ":" + element, value.path("text"));
        }
        add("itemType", item.at("/item_type/name"));
        add("collection", item.at("/collection/id"));
        item.path("tags").forEach(tag -> add("tags", tag.path("name")));
    }

    private void addFromS(JsonNode item) {
        add("id", item.path("o:id"));
        for (var property : item.properties()) {
            if (TERM.matcher(property.getKey()).matches()) {
                property.getValue().forEach(value -> addValue(property.getKey(), value));
            }
        }
        if (!item.has("dcterms:title")) {
            add("title", item.path("o:title"));
        }
        item.path("@type").forEach(type -> {
            if (!type.asText().startsWith("o:")) {
                add("resource class", type);
            }
        });
        item.path("o:item_set").forEach(set -> add("item set", set.path("o:id")));
        add("thumbnail url", item.at("/thumbnail_display_urls/large"));
    }

    /** A value is a text, another item with its title, or an address that may have a label. */
    private void addValue(String term, JsonNode value) {
        if (!value.path("is_public").asBoolean(true)) {
            unpublished.partOf(rows.number());
            return;
        }
        String language = value.path("@language").asText(value.path("o:lang").asText(""));
        Stream.of("@value", "display_title", "o:label", "@id")
                .filter(value::hasNonNull)
                .findFirst()
                .ifPresent(key -> add(RowBuilder.inLanguage(term, language), value.path(key)));
        if (value.hasNonNull("o:label")) {
            add(term + ".link", value.path("@id"));
        }
    }

    private void add(String heading, JsonNode value) {
        if (value.isValueNode() && !value.isNull()) {
            rows.add(heading, value.asText());
        }
    }
}
