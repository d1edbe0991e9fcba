package org.baoku.rml;

import be.ugent.rml.Utils;
import be.ugent.rml.extractor.ReferenceExtractor;
import be.ugent.rml.functions.ConcatFunction;
import be.ugent.rml.records.Record;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.baoku.model.Bilingual;
import org.baoku.model.Refusal;
import org.baoku.model.Text;
import org.baoku.model.Texts;
import org.baoku.rdf.Iris;
import org.baoku.rml.input.Input;
import org.baoku.rml.input.Input.Reference;
import org.eclipse.rdf4j.common.net.ParsedIRI;
import org.jspecify.annotations.Nullable;

/**
 * The references and templates of one triples map. RMLMapper gets each under a key, and asks a {@link #row} for its
 * values. Left to itself it would percent-encode Chinese in IRIs, and drop a bad IRI or language without a word.
 */
final class Expressions {
    /** RMLMapper drops a literal whose language map gives nothing, so this stands for no language. */
    static final String NO_LANGUAGE = "x-none";

    /** Put before a database's datatype. RMLMapper would force the value of one that it knew into an int or a double. */
    static final String NATURAL = "natural:";

    private static final int QUOTED_LENGTH = 80;
    private static final Pattern BALANCED = Pattern.compile("(?s)(?:\\\\.|[^{}\\\\]++|\\{(?:\\\\.|[^{}\\\\]++)++})*+");
    private static final String BAD_IRI = "rml.badIri";
    private static final String BAD_LANGUAGE = "rml.badLanguage";

    private final String place;
    private final Input input;
    private final String base;
    private final Map<String, Reference> references = new LinkedHashMap<>();
    private final List<Reference> byKey = new ArrayList<>();
    private final Map<String, Set<String>> badValues = new LinkedHashMap<>();

    Expressions(String place, Input input, String base) {
        this.place = place;
        this.input = input;
        this.base = base;
    }

    Input input() {
        return input;
    }

    String keyFor(Reference reference) {
        byKey.add(reference);
        return String.valueOf(byKey.size() - 1);
    }

    Record row(int row) {
        return new Record() {
            @Override
            public List<Object> get(String key) {
                return List.copyOf(byKey.get(Integer.parseInt(key)).values(row));
            }

            @Override
            public @Nullable String getDataType(String key) {
                String datatype = byKey.get(Integer.parseInt(key)).datatype(row);
                return datatype == null ? null : NATURAL + datatype;
            }
        };
    }

    Reference reference(String expression) {
        return references.computeIfAbsent(expression, input::reference);
    }

    Reference template(String template, boolean forIri) {
        if (!BALANCED.matcher(template).matches()) {
            throw Refusal.of("rml.unpairedBraces", template);
        }
        var parts = Utils.parseTemplate(template, false);
        parts.forEach(part -> {
            if (part instanceof ReferenceExtractor named) {
                reference(named.reference);
            }
        });
        var concatenation = new ConcatFunction(parts, false);
        UnaryOperator<String> encoding = forIri ? Expressions::iriSafe : UnaryOperator.identity();
        return row -> concatenation
                .execute(new Record() {
                    @Override
                    public List<Object> get(String expression) {
                        return reference(expression).values(row).stream()
                                .<Object>map(encoding)
                                .toList();
                    }
                })
                .stream()
                .map(Object::toString)
                .toList();
    }

    /** Only those values that are IRIs, absolute or after the base. */
    Reference iris(Reference values) {
        return row -> values.values(row).stream()
                .filter(text -> !text.isEmpty() && (isIri(text) || noteBad(BAD_IRI, text)))
                .toList();
    }

    Reference language(Reference values) {
        return row -> List.of(values.values(row).stream()
                .filter(tag -> Utils.isValidrrLanguage(tag) || noteBad(BAD_LANGUAGE, tag))
                .findFirst()
                .orElse(NO_LANGUAGE));
    }

    List<Bilingual> warnings() {
        var warnings = new ArrayList<Bilingual>();
        badValues.forEach((warning, values) -> warnings.add(Texts.both(
                warning, place, values.size(), Text.cut(values.iterator().next(), QUOTED_LENGTH))));
        references.forEach((expression, reference) -> {
            if (input.size() > 0
                    && IntStream.range(0, input.size())
                            .allMatch(row -> reference.values(row).isEmpty())) {
                warnings.add(Texts.both("rml.hasNoValueAnywhere", place, expression, input.name()));
            }
        });
        return warnings;
    }

    private boolean noteBad(String warning, String value) {
        badValues.computeIfAbsent(warning, first -> new LinkedHashSet<>()).add(value);
        return false;
    }

    private boolean isIri(String text) {
        try {
            return new ParsedIRI(text).isAbsolute() || new ParsedIRI(base + text).isAbsolute();
        } catch (URISyntaxException | NumberFormatException malformed) {
            return false;
        }
    }

    /** R2RML §7.3: all is percent-encoded but RFC 3987's {@code iunreserved}, which has Chinese. */
    private static String iriSafe(String value) {
        var safe = new StringBuilder();
        value.codePoints()
                .forEach(c ->
                        safe.append(isUcschar(c) ? Character.toString(c) : Iris.encode(Character.toString(c), "-._~")));
        return safe.toString();
    }

    private static boolean isUcschar(int c) {
        return (c >= 0xA0 && c <= 0xD7FF)
                || (c >= 0xF900 && c <= 0xFDCF)
                || (c >= 0xFDF0 && c <= 0xFFEF)
                || (c >= 0x10000 && c < 0xF0000 && (c & 0xFFFF) < 0xFFFE && (c < 0xE0000 || c >= 0xE1000));
    }
}
