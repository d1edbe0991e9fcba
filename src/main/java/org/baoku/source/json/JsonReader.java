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
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.baoku.model.Bilingual;
import org.baoku.model.Cell;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;
import org.baoku.source.file.SourceFile;
import org.baoku.source.file.TextFile;
import org.baoku.source.json.JsonLists.Found;
import org.baoku.source.rows.Limits;
import org.baoku.source.rows.Output;
import org.baoku.source.rows.RowReader;
import org.jspecify.annotations.Nullable;

/**
 * Objects in a list, one after another as in JSON Lines, or within one object, listed or keyed by id.
 *
 * @param table the dotted path of the wrapped list, if the user chose one
 */
@Internal
public record JsonReader(TextFile text, @Nullable String table, Predicate<String> knownHeading) implements RowReader {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxStringLength(Limits.CELL_CHARACTERS)
                    .build())
            .build();

    private interface Walk<T> {
        T over(JsonParser json) throws IOException;
    }

    /** Is called with the parser at each record. */
    private interface Visitor {
        boolean goesOnAfter(long line, @Nullable Cell key) throws IOException;
    }

    @Override
    public String describe() {
        return text.file().name();
    }

    @Override
    public void read(Output out) {
        Optional<Found> wrapped = survey().choose(table, describe());
        out.decodedFrom(text.encoding());
        wrapped.ifPresent(found -> out.detected(Texts.both(
                "source.jsonRecords",
                found.keyed() ? Texts.both("source.keyedById") : "",
                found.path().isEmpty() ? "" : Texts.both("source.under", found.path()))));
        var records = new JsonRecords(describe(), isOfOmeka(wrapped), out);
        walk(json -> visit(json, wrapped, (line, key) -> {
            records.add(json, line, key);
            return true;
        }));
        records.finish(describe());
    }

    @Override
    public List<String> tables() {
        var paths = survey().paths();
        return paths.size() < 2 ? List.of() : paths;
    }

    private JsonLists survey() {
        return walk(json -> JsonLists.survey(json, knownHeading));
    }

    /** The first record tells. */
    private boolean isOfOmeka(Optional<Found> wrapped) {
        var found = new AtomicBoolean();
        walk(json -> visit(json, wrapped, (line, key) -> {
            found.set(JsonRecords.isOfOmeka(json, describe(), knownHeading));
            return false;
        }));
        return found.get();
    }

    private <T> T walk(Walk<T> walk) {
        try (var json = JSON.createParser(text.open())) {
            try {
                return walk.over(json);
            } catch (JsonProcessingException fault) {
                throw Refusal.because(
                        fault,
                        "source.atLine",
                        describe(),
                        json.currentLocation().getLineNr(),
                        cause(fault));
            } catch (IOException failure) {
                throw SourceFile.unreadable(
                        Texts.both(
                                "source.placeLine",
                                describe(),
                                json.currentLocation().getLineNr()),
                        failure);
            }
        } catch (IOException failure) {
            throw text.file().unreadable(failure);
        }
    }

    private static Bilingual cause(JsonProcessingException fault) {
        String message = fault.getOriginalMessage();
        if (fault instanceof StreamConstraintsException) {
            return Texts.both("source.jsonPastLimit", message.replaceFirst(", from `.*`", ""));
        }
        return message.startsWith("Unexpected end-of-input")
                ? Texts.both("source.jsonCutOff")
                : Texts.both("source.jsonUnreadable", message.replaceFirst("(?s) \\(for \\w+ starting.*", ""));
    }

    /** Returns whether the visitor saw them all. */
    private static boolean visit(JsonParser json, Optional<Found> wrapped, Visitor visitor) throws IOException {
        boolean more = true;
        while (more && json.nextToken() != null) {
            if (wrapped.isPresent()) {
                more = visitWrapped(json, "", wrapped.get(), visitor);
            } else if (json.isExpectedStartArrayToken()) {
                more = visitList(json, visitor);
            } else {
                more = visitor.goesOnAfter(json.currentTokenLocation().getLineNr(), null);
            }
        }
        return more;
    }

    private static boolean visitWrapped(JsonParser json, String path, Found wanted, Visitor visitor)
            throws IOException {
        boolean here = path.equals(wanted.path());
        if (here && json.isExpectedStartArrayToken()) {
            return visitList(json, visitor);
        }
        if (!json.isExpectedStartObjectToken()) {
            json.skipChildren();
            return true;
        }
        String keyHeading = wanted.records().headings().stream().anyMatch("id"::equalsIgnoreCase) ? "key" : "id";
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            boolean isRecord = json.nextToken() == JsonToken.START_OBJECT && here && wanted.keyed();
            if (!(isRecord
                    ? visitor.goesOnAfter(0, new Cell(keyHeading, key))
                    : visitWrapped(json, JsonLists.dotted(path, key), wanted, visitor))) {
                return false;
            }
        }
        return true;
    }

    private static boolean visitList(JsonParser json, Visitor visitor) throws IOException {
        while (json.nextToken() != JsonToken.END_ARRAY) {
            if (!visitor.goesOnAfter(0, null)) {
                return false;
            }
        }
        return true;
    }
}
