package org.baoku.source.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.source.file.SourceFile;
import org.baoku.source.file.TextFile;
import org.baoku.source.rows.Limits;
import org.baoku.source.rows.Output;
import org.baoku.source.rows.RowBuilder;
import org.baoku.source.rows.RowReader;
import org.jspecify.annotations.Nullable;

/**
 * Objects in a list, one after another as in JSON Lines, or in a list that one object wraps.
 *
 * @param table the dotted path of the wrapped list, if the user chose one
 */
@Internal
public record JsonReader(TextFile text, @Nullable String table, Predicate<String> knownHeading) implements RowReader {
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
    public void read(Output out) {
        Optional<String> wrapped =
                walk(json -> JsonLists.survey(json, knownHeading)).choose(table, describe());
        var rows = new RowBuilder(describe(), List.of());
        out.decodedFrom(text.encoding());
        wrapped.ifPresent(path -> out.detected("records under \"" + path + "\""));
        out.headings(walk(json -> {
            while (json.nextToken() != null) {
                if (wrapped.isPresent()) {
                    readWrapped(json, "", wrapped.get(), rows, out);
                } else if (json.isExpectedStartArrayToken()) {
                    readList(json, rows, out);
                } else {
                    readRecord(json, Math.max(json.currentTokenLocation().getLineNr(), rows.number() + 1), rows, out);
                }
            }
            return rows.headings();
        }));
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

    private static void readWrapped(JsonParser json, String path, String wanted, RowBuilder rows, Output out)
            throws IOException {
        if (json.isExpectedStartArrayToken() && path.equals(wanted)) {
            readList(json, rows, out);
        } else if (json.isExpectedStartObjectToken()) {
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                json.nextToken();
                readWrapped(json, JsonLists.dotted(path, key), wanted, rows, out);
            }
        } else {
            json.skipChildren();
        }
    }

    private static void readList(JsonParser json, RowBuilder rows, Output out) throws IOException {
        while (json.nextToken() != JsonToken.END_ARRAY) {
            readRecord(json, rows.number() + 1, rows, out);
        }
    }

    private static void readRecord(JsonParser json, long number, RowBuilder rows, Output out) throws IOException {
        rows.begin(number);
        if (!json.isExpectedStartObjectToken()) {
            throw new Refusal(rows.place() + " is not a JSON object. Write each record as {\"heading\": \"value\"}.");
        }
        readValue(json, "", rows);
        var row = rows.row();
        if (row.cells().stream().anyMatch(cell -> !cell.text().isBlank())) {
            out.row(row);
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
