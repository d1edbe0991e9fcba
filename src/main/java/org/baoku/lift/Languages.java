package org.baoku.lift;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.baoku.lift.Fields.Value;
import org.baoku.profile.Column;
import org.baoku.profile.Profile;
import org.baoku.rdf.Terms;

/**
 * Gives literals the languages of the headings that they came under. A mapping passes on text alone, so a literal is
 * known by its text and by the property that its column gives.
 */
final class Languages {
    private record Key(String property, String text) {}

    /** One text may stand under several headings. Then each has its turn. */
    private final Map<Key, Deque<String>> tags = new HashMap<>();

    Languages(Profile profile, Fields fields) {
        for (Column column : profile.columns()) {
            List<Value> values = fields.values(column.name());
            if (isWords(profile, column)
                    && values.stream().anyMatch(value -> !value.language().isEmpty())) {
                for (String property : column.fields()) {
                    values.forEach(
                            value -> tags.computeIfAbsent(new Key(property, value.text()), key -> new ArrayDeque<>(2))
                                    .add(value.language()));
                }
            }
        }
    }

    /** An id or a code is in no language, whatever its heading says. */
    private static boolean isWords(Profile profile, Column column) {
        return column.codeList() == null
                && !column.name().equals(profile.idColumn().name());
    }

    Node tagged(Node property, Node value) {
        if (tags.isEmpty() || !value.isLiteral() || !isText(value)) {
            return value;
        }
        Deque<String> known = tags.get(new Key(property.getURI(), value.getLiteralLexicalForm()));
        if (known == null) {
            return value;
        }
        String language = known.size() > 1 ? known.remove() : known.element();
        return language.isEmpty() ? value : NodeFactory.createLiteralLang(value.getLiteralLexicalForm(), language);
    }

    private static boolean isText(Node literal) {
        return !literal.getLiteralLanguage().isEmpty()
                || literal.getLiteralDatatypeURI().equals(Terms.XSD + "string");
    }
}
