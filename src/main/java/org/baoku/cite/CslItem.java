package org.baoku.cite;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** A reference in CSL-JSON. */
final class CslItem {
    private final ObjectNode json = JsonNodeFactory.instance.objectNode();

    private CslItem() {}

    static String of(Reference reference) {
        var source = reference.source();
        var item = new CslItem()
                .put("id", reference.key().toString())
                .put("type", reference.type().csl)
                .put("title", reference.citedTitle());
        reference.authors().forEach(item::author);
        reference.date().ifPresent(item::date);
        return item.put("container-title", reference.container())
                .put("volume", source.volume())
                .put("issue", source.issue())
                .put("edition", source.edition())
                .put("page", source.page())
                .put("publisher", source.publisher())
                .put("genre", reference.type().genre)
                .put("abstract", reference.content().summary())
                .put("keyword", String.join(", ", reference.content().keywords()))
                .put("language", reference.content().language())
                .put("archive", reference.holding().archive())
                .put("archive_location", reference.location())
                .put("URL", reference.holding().url())
                .json
                .toPrettyString();
    }

    private void author(Author author) {
        ObjectNode name = json.withArrayProperty("author").addObject();
        if (author.isWhole()) {
            name.put("literal", author.family());
        } else {
            name.put("family", author.family()).put("given", author.given());
        }
    }

    /** A processor wants both ends of a range equally fine. */
    private void date(CitedDate date) {
        ObjectNode issued = json.putObject("issued");
        if (!date.isNumeric()) {
            issued.put("literal", date.english());
            return;
        }
        int parts =
                date.ends().stream().mapToInt(end -> end.numbers().size()).min().orElseThrow();
        var ends = issued.putArray("date-parts");
        date.ends().forEach(end -> end.numbers().subList(0, parts).forEach(ends.addArray()::add));
        if (date.approximate()) {
            issued.put("circa", true);
        }
    }

    private CslItem put(String variable, String value) {
        if (!value.isEmpty()) {
            json.put(variable, value);
        }
        return this;
    }
}
