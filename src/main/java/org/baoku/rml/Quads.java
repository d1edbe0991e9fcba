package org.baoku.rml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.rml.input.SizeLimit;

/** What a mapping or a file gave: each quad once, in the order that it came, and the warnings. */
@Internal
public final class Quads {
    /** The base of relative IRIs where a file declares none. The file's own place would differ between machines. */
    public static final String NO_BASE = "http://relative.invalid/";

    private final String name;
    private final SizeLimit limit;
    private final Set<Quad> quads = new LinkedHashSet<>();
    private final Map<Node, Node> resources = new HashMap<>();
    private final List<Bilingual> warnings = new ArrayList<>();

    Quads(String name, SizeLimit limit) {
        this.name = name;
        this.limit = limit;
    }

    void add(Node graph, Node subject, Node property, Node object) {
        quads.add(Quad.create(shared(graph), shared(subject), shared(property), shared(object)));
        limit.checkTriples(name, quads.size());
    }

    void warn(Bilingual warning) {
        warnings.add(warning);
    }

    public Set<Quad> all() {
        return Collections.unmodifiableSet(quads);
    }

    public List<Bilingual> warnings() {
        return List.copyOf(warnings);
    }

    /** Whether any IRI was relative, with no base to resolve it. */
    public boolean lacksBase() {
        return resources.keySet().stream()
                .anyMatch(node -> node.isURI() && node.getURI().startsWith(NO_BASE));
    }

    private Node shared(Node node) {
        return node.isLiteral() ? node : resources.computeIfAbsent(node, same -> same);
    }
}
