package org.baoku.profile;

import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.baoku.model.Bilingual;
import org.baoku.rdf.Terms;
import org.jspecify.annotations.Nullable;

/**
 * The values that a column should have: a SKOS concept scheme.
 *
 * @param allowsOther a form offers free text beside the list
 */
public record CodeList(List<Code> codes, boolean allowsOther) {
    /**
     * One choice. Its Chinese label is the value as it is typed.
     *
     * @param parent the upper level, in a list of two levels
     */
    public record Code(
            Bilingual label,
            List<String> otherLabels,
            @Nullable Bilingual parent,
            @Nullable String notation) {
        /** Every way of typing it. 臺 and 台 are one character. */
        public Stream<String> spellings() {
            return Stream.concat(Stream.of(label.zh()), otherLabels.stream())
                    .flatMap(text -> Stream.of(text, text.replace('臺', '台'), text.replace('台', '臺')))
                    .distinct();
        }
    }

    static CodeList read(Statements ontology, Node scheme) {
        var codes = ontology.subjects(Terms.skos("inScheme"), scheme).stream()
                .map(concept -> new Code(
                        label(ontology, concept),
                        ontology.texts(concept, Terms.skos("altLabel")),
                        ontology.object(concept, Terms.skos("broader"))
                                .map(parent -> label(ontology, parent))
                                .orElse(null),
                        ontology.text(concept, Terms.skos("notation")).orElse(null)))
                .toList();
        return new CodeList(codes, ontology.isTrue(scheme, Terms.bk("allowsOther")));
    }

    static Bilingual label(Statements ontology, Node concept) {
        Node property = Terms.skos("prefLabel");
        return ontology.bilingual(
                concept, property, ontology.text(concept, property).orElse(""));
    }
}
