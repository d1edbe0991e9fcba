package org.baoku.source.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import org.baoku.model.Cell;
import org.baoku.model.Refusal;
import org.baoku.source.rows.Output;
import org.baoku.source.rows.RowBuilder;
import org.baoku.source.systems.OmekaJson;
import org.jspecify.annotations.Nullable;

/** Makes a row of each JSON record. A list gives repeated cells, and a nested object dotted headings. */
final class JsonRecords {
    private static final ObjectMapper TREES = new ObjectMapper();

    private final RowBuilder rows;
    private final Output out;
    private final @Nullable OmekaJson omeka;

    /** @param ofOmeka whether the records are to be read as Omeka's items */
    JsonRecords(String name, boolean ofOmeka, Output out) {
        this.rows = new RowBuilder(name, List.of());
        this.out = out;
        this.omeka = ofOmeka ? new OmekaJson(rows) : null;
    }

    /** Whether the record is an item of Omeka, for a collection that was not made from the headings of its wrapping. */
    static boolean isOfOmeka(JsonParser json, String name, Predicate<String> known) throws IOException {
        var first = new RowBuilder(name, List.of());
        addValue(json, "", first);
        var headings = first.headings();
        return headings.stream().anyMatch(heading -> OmekaJson.isMark(heading.replaceFirst("\\..*", "")))
                && headings.stream()
                        .filter(heading -> heading.matches("o:.*|.*\\.@value|element_texts\\..*"))
                        .noneMatch(known);
    }

    /**
     * @param line where the record starts, if it is one of JSON Lines, and otherwise 0
     * @param key the cell of the id that it is kept under, if any
     */
    void add(JsonParser json, long line, @Nullable Cell key) throws IOException {
        rows.begin(Math.max(line, rows.number() + 1));
        if (!json.isExpectedStartObjectToken()) {
            throw Refusal.of("source.notAnObject", rows.place());
        }
        if (omeka != null) {
            omeka.add(TREES.readTree(json));
        } else {
            if (key != null) {
                rows.add(key.heading(), key.text());
            }
            addValue(json, "", rows);
        }
        var row = rows.row();
        if (row.cells().stream().anyMatch(cell -> !cell.text().isBlank())) {
            out.row(row);
        }
    }

    void finish(String name) {
        if (omeka != null) {
            omeka.finish(out, name);
        }
        out.headings(rows.headings());
    }

    private static void addValue(JsonParser json, String heading, RowBuilder rows) throws IOException {
        switch (json.currentToken()) {
            case START_OBJECT -> {
                for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                    json.nextToken();
                    addValue(json, JsonLists.dotted(heading, key), rows);
                }
            }
            case START_ARRAY -> {
                if (json.nextToken() == JsonToken.END_ARRAY) {
                    rows.add(heading, "");
                    return;
                }
                do {
                    addValue(json, heading, rows);
                } while (json.nextToken() != JsonToken.END_ARRAY);
            }
            case VALUE_NULL -> rows.add(heading, "");
            // Python writes NaN for a missing value.
            case VALUE_NUMBER_FLOAT -> rows.add(heading, json.getText().equals("NaN") ? "" : json.getText());
            default -> rows.add(heading, json.getText());
        }
    }
}
