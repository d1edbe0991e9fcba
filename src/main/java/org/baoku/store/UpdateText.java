package org.baoku.store;

import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;
import org.baoku.model.Internal;
import org.baoku.rdf.RecordGraph;

/** One SPARQL Update request that replaces and drops graphs. Sending it twice does what sending it once does. */
@Internal
public final class UpdateText {
    /** In characters. Stores read a request whole, and many limit its size. */
    private static final int FULL = 1 << 20;

    private static final Pattern NOT_IN_IRI = Pattern.compile("[\\x00-\\x20<>\"{}|^`\\\\]");

    private final StringBuilder drops = new StringBuilder();
    private final StringBuilder inserts = new StringBuilder();

    public void drop(Node graph) {
        drops.append("DROP SILENT GRAPH ").append(term(graph)).append(" ;\n");
    }

    /** It follows every drop. */
    public void insert(RecordGraph graph) {
        inserts.append("GRAPH ").append(term(graph.iri())).append(" {\n");
        graph.triples().forEach(triple -> inserts.append(statement(triple)));
        inserts.append("}\n");
    }

    public boolean isFull() {
        return drops.length() + inserts.length() >= FULL;
    }

    @Override
    public String toString() {
        return drops + "INSERT DATA {\n" + inserts + "}";
    }

    static String statement(Triple triple) {
        return term(triple.getSubject()) + " " + term(triple.getPredicate()) + " " + term(triple.getObject()) + " .\n";
    }

    /** SPARQL has no escape for what an IRI may not hold, and one such IRI would have the whole request refused. */
    static String term(Node node) {
        if (!node.isURI()) {
            return NodeFmtLib.strNT(node);
        }
        return "<"
                + NOT_IN_IRI
                        .matcher(node.getURI())
                        .replaceAll(bad -> "%%%02X".formatted((int) bad.group().charAt(0)))
                + ">";
    }
}
