package org.baoku.edm;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.baoku.archive.Collection;
import org.baoku.model.Internal;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;
import org.baoku.rights.Statement;
import org.baoku.rights.Statements;
import org.baoku.view.View;

/**
 * What a profile's {@code edm.rq} gives of a record.
 *
 * @param statements the record's own, or else its collection's
 */
@Internal
public record EdmView(View view, List<Statement> statements) {
    public static final String FORMAT = "edm";
    public static final String NAMESPACE = "http://www.europeana.eu/schemas/edm/";

    private static final Set<String> TYPES = Set.of("TEXT", "IMAGE", "SOUND", "VIDEO", "3D");
    private static final List<Node> DESCRIBING = List.of(Terms.TITLE, Terms.dc("description"));
    private static final List<Node> CLASSIFYING =
            List.of(Terms.dc("subject"), Terms.dc("type"), Terms.dcterms("temporal"), Terms.dcterms("spatial"));

    public static EdmView of(Collection collection, String id, RecordGraph graph) {
        View view = collection.view(FORMAT, id, graph.withoutPages());
        return new EdmView(view, statements(view.texts(term("rights")), collection));
    }

    /**
     * The statements that some typed rights name. The collection's stands in if they name none, and gives its version
     * to a licence that has none.
     */
    public static List<Statement> statements(List<String> typed, Collection collection) {
        List<Statement> own = typed.stream()
                .flatMap(text -> Statements.named(text).stream())
                .distinct()
                .toList();
        List<Statement> all = Stream.concat(
                        own.stream(), Statements.named(collection.settings().rightsStatement()).stream())
                .toList();
        return all.stream()
                .filter(one -> own.stream().allMatch(one::isCoveredBy))
                .max((one, other) -> one.iri().length() - other.iri().length())
                .map(List::of)
                .orElse(own);
    }

    public static Node term(String name) {
        return Terms.iri(NAMESPACE + name);
    }

    public Optional<String> type() {
        return view.text(term("type")).filter(TYPES::contains);
    }

    /** Empty if EDM can take the record. */
    public Set<Gap> gaps() {
        var gaps = EnumSet.noneOf(Gap.class);
        rightsGap().ifPresent(gaps::add);
        if (type().isEmpty()) {
            gaps.add(Gap.TYPE);
        } else if (type().get().equals("TEXT") && lacks(Terms.dc("language"))) {
            gaps.add(Gap.LANGUAGE);
        }
        if (DESCRIBING.stream().allMatch(this::lacks)) {
            gaps.add(Gap.TITLE);
        }
        if (CLASSIFYING.stream().allMatch(this::lacks)) {
            gaps.add(Gap.SUBJECT);
        }
        if (lacks(term("dataProvider")) || lacks(term("provider"))) {
            gaps.add(Gap.PROVIDER);
        }
        return gaps;
    }

    private Optional<Gap> rightsGap() {
        if (statements.size() != 1) {
            return Optional.of(statements.isEmpty() ? Gap.RIGHTS : Gap.CONFLICT);
        }
        return switch (statements.getFirst().inEdm()) {
            case ACCEPTED -> Optional.empty();
            case REFUSED -> Optional.of(Gap.REFUSED);
            case NEEDS_VERSION -> Optional.of(Gap.VERSION);
        };
    }

    private boolean lacks(Node property) {
        return view.texts(property).stream().allMatch(String::isBlank);
    }
}
