package org.baoku.rml.input;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.jayway.jsonpath.Configuration;
import com.jayway.jsonpath.JsonPath;
import com.jayway.jsonpath.JsonPathException;
import com.jayway.jsonpath.PathNotFoundException;
import com.jayway.jsonpath.spi.json.JacksonJsonProvider;
import com.jayway.jsonpath.spi.mapper.JacksonMappingProvider;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;
import org.baoku.source.file.TextFile;
import org.jspecify.annotations.Nullable;

/** What a JSONPath selects in a JSON file. A list stands for its members, and null has no value. */
@Internal
public final class JsonInput implements Input {
    private static final ObjectMapper JSON =
            new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);
    private static final Configuration PATHS = Configuration.builder()
            .jsonProvider(new JacksonJsonProvider(JSON))
            .mappingProvider(new JacksonMappingProvider(JSON))
            .build();
    private static final Pattern PLAIN_KEY = Pattern.compile("(?![$@]$)[^.\\[*]+");
    private static final Pattern KEY_WITH_SPACES =
            Pattern.compile("\\.([^.\\[\\]()'\"]* [^.\\[\\]()'\"]*)(?=$|[.\\[])");
    private static final int LONGEST_PLAIN_NUMBER = 100;

    private final String name;
    private final List<Object> items;

    /** The values at the top of a file: one, or one for each line of JSON Lines. */
    public record Document(String name, List<Object> roots) {
        public static Document read(TextFile text) throws IOException {
            String name = text.file().name();
            try (var in = text.open();
                    var parser = JSON.createParser(in)) {
                var roots = new ArrayList<Object>();
                while (parser.nextToken() != null) {
                    Stream.ofNullable(JSON.readValue(parser, Object.class)).forEach(roots::add);
                }
                return new Document(name, roots);
            } catch (JsonProcessingException fault) {
                Object place = fault.getLocation() == null
                        ? name
                        : Texts.both(
                                "source.placeLine", name, fault.getLocation().getLineNr());
                throw Refusal.because(fault, "rml.badJson", place, fault.getOriginalMessage());
            }
        }
    }

    public JsonInput(Document document, String iterator) {
        this.name = document.name;
        JsonPath path = compile(iterator);
        this.items = document.roots.stream()
                .flatMap(root -> members(select(path, root)))
                .toList();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int size() {
        return items.size();
    }

    /** A key of the item, whatever characters it has; or else a JSONPath from the item, with or without its {@code $}. */
    @Override
    public Reference reference(String expression) {
        boolean isKey = PLAIN_KEY.matcher(expression).matches()
                || items.stream().anyMatch(item -> item instanceof Map<?, ?> map && map.containsKey(expression));
        if (isKey) {
            return row -> items.get(row) instanceof Map<?, ?> map ? texts(map.get(expression)) : List.of();
        }
        if (expression.equals("$") || expression.equals("@")) {
            return row -> texts(items.get(row));
        }
        JsonPath path = compile(expression);
        return row -> texts(select(path, items.get(row)));
    }

    private static JsonPath compile(String expression) {
        String rooted = expression.matches("(?s)[$@](?:[.\\[].*)?")
                ? "$" + expression.substring(1)
                : (expression.startsWith("[") || expression.startsWith(".") ? "$" : "$.") + expression;
        try {
            return JsonPath.compile(
                    rooted.contains("?(")
                            ? rooted
                            : KEY_WITH_SPACES.matcher(rooted).replaceAll("['$1']"));
        } catch (JsonPathException | IndexOutOfBoundsException fault) {
            throw Refusal.because(fault, "rml.badJsonPath", expression, fault.getMessage());
        }
    }

    private @Nullable Object select(JsonPath path, Object from) {
        try {
            return path.read(from, PATHS);
        } catch (PathNotFoundException absent) {
            return null;
        } catch (JsonPathException fault) {
            throw Refusal.because(fault, "rml.pathFailed", name, path.getPath(), fault.getMessage());
        }
    }

    private static Stream<Object> members(@Nullable Object value) {
        return value instanceof List<?> list
                ? list.stream().filter(Objects::nonNull).map(Object.class::cast)
                : Stream.ofNullable(value);
    }

    private static List<String> texts(@Nullable Object value) {
        return members(value)
                .flatMap(member -> member instanceof List<?> ? texts(member).stream() : Stream.of(text(member)))
                .toList();
    }

    private static String text(Object value) {
        return switch (value) {
            case BigDecimal number when Math.abs(number.scale()) < LONGEST_PLAIN_NUMBER -> number.toPlainString();
            case Map<?, ?> object -> JSON.valueToTree(object).toString();
            default -> value.toString();
        };
    }
}
