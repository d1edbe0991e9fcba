package org.baoku.source;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.baoku.model.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Objects in a list, one after another as in JSON Lines, or in a list that one object wraps.
 *
 * @param table the dotted path of the wrapped list, if the user chose one
 */
record JsonSource(TextFile text, @Nullable String table, Predicate<String> knownHeading) implements Source {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxStringLength(Limits.CELL_CHARACTERS)
                    .build())
            .build();

    private interface Walk<T> {
        T over(JsonParser json) throws IOException;
    }

    @Override
    public String describe() {
        return text.file().name();
    }

    @Override
    public SourceReport read(RowSink sink) {
        Optional<String> wrapped =
                walk(json -> JsonLists.survey(json, knownHeading)).choose(table, describe());
        var rows = new RowBuilder(describe(), List.of());
        var detected = new ArrayList<>(text.detected());
        wrapped.ifPresent(path -> detected.add("records under \"" + path + "\""));
        return walk(json -> {
            while (json.nextToken() != null) {
                if (wrapped.isPresent()) {
                    readWrapped(json, "", wrapped.get(), rows, sink);
                } else if (json.isExpectedStartArrayToken()) {
                    readList(json, rows, sink);
                } else {
                    readRecord(json, Math.max(json.currentTokenLocation().getLineNr(), rows.number() + 1), rows, sink);
                }
            }
            return new SourceReport(rows.headings(), detected);
        });
    }

    private <T> T walk(Walk<T> walk) {
        try (var json = JSON.createParser(text.open())) {
            try {
                return walk.over(json);
            } catch (JsonProcessingException fault) {
                throw new Refusal(
                        "%s line %s: %s"
                                .formatted(describe(), json.currentLocation().getLineNr(), cause(fault)),
                        fault);
            } catch (IOException failure) {
                throw SourceFile.unreadable(
                        describe() + " line " + json.currentLocation().getLineNr(), failure);
            }
        } catch (IOException failure) {
            throw text.file().unreadable(failure);
        }
    }

    private static String cause(JsonProcessingException fault) {
        String message = fault.getOriginalMessage();
        if (fault instanceof StreamConstraintsException) {
            return "the JSON is past a limit: %s. Simplify it.".formatted(message.replaceFirst(", from `.*`", ""));
        }
        return message.startsWith("Unexpected end-of-input")
                ? "the JSON is cut off. Copy it again from its origin."
                : "the JSON cannot be read: %s. Mend it there."
                        .formatted(message.replaceFirst("(?s) \\(for \\w+ starting.*", ""));
    }

    private static void readWrapped(JsonParser json, String path, String wanted, RowBuilder rows, RowSink sink)
            throws IOException {
        if (json.isExpectedStartArrayToken() && path.equals(wanted)) {
            readList(json, rows, sink);
        } else if (json.isExpectedStartObjectToken()) {
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                json.nextToken();
                readWrapped(json, JsonLists.dotted(path, key), wanted, rows, sink);
            }
        } else {
            json.skipChildren();
        }
    }

    private static void readList(JsonParser json, RowBuilder rows, RowSink sink) throws IOException {
        while (json.nextToken() != JsonToken.END_ARRAY) {
            readRecord(json, rows.number() + 1, rows, sink);
        }
    }

    private static void readRecord(JsonParser json, long number, RowBuilder rows, RowSink sink) throws IOException {
        rows.begin(number);
        if (!json.isExpectedStartObjectToken()) {
            throw new Refusal(rows.place() + " is not a JSON object. Write each record as {\"heading\": \"value\"}.");
        }
        readValue(json, "", rows);
        var row = rows.row();
        if (row.cells().stream().anyMatch(cell -> !cell.text().isBlank())) {
            sink.row(row);
        }
    }

    private static void readValue(JsonParser json, String heading, RowBuilder rows) throws IOException {
        switch (json.currentToken()) {
            case START_OBJECT -> {
                for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                    json.nextToken();
                    readValue(json, JsonLists.dotted(heading, key), rows);
                }
            }
            case START_ARRAY -> {
                if (json.nextToken() == JsonToken.END_ARRAY) {
                    rows.add(heading, "");
                    return;
                }
                do {
                    readValue(json, heading, rows);
                } while (json.nextToken() != JsonToken.END_ARRAY);
            }
            case VALUE_NULL -> rows.add(heading, "");
            default -> rows.add(heading, json.getText());
        }
    }
}
