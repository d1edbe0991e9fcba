package org.baoku.validate;

import static org.baoku.rdf.Terms.sh;

import java.io.OutputStream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.RDFFormat;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFWriter;
import org.baoku.model.Finding;
import org.baoku.rdf.Terms;

/** Streams findings as a W3C SHACL validation report (SHACL §3.6), in Turtle. */
public final class ShaclReport implements AutoCloseable {
    private final StreamRDF out;
    private final Node report = NodeFactory.createBlankNode();
    private boolean conforms = true;

    public ShaclReport(OutputStream stream) {
        out = StreamRDFWriter.getWriterStream(stream, RDFFormat.TURTLE_BLOCKS, Terms.turtleStyle());
        out.start();
        out.prefix("sh", Terms.SH);
        Terms.prefixes().forEach(out::prefix);
        add(report, Terms.TYPE, sh("ValidationReport"));
    }

    public void add(String recordIri, Finding finding) {
        conforms = false;
        Node result = NodeFactory.createBlankNode();
        Finding.Place place = finding.place();
        add(report, sh("result"), result);
        add(result, Terms.TYPE, sh("ValidationResult"));
        add(result, sh("resultSeverity"), sh(finding.holds() ? "Violation" : "Warning"));
        add(result, sh("focusNode"), Terms.iri(place.focus() == null ? recordIri : place.focus()));
        add(result, sh("sourceConstraintComponent"), component(finding.code()));
        if (place.field() != null) {
            add(result, sh("resultPath"), Terms.iri(place.field()));
        }
        if (place.value() != null) {
            add(result, sh("value"), Terms.literal(place.value()));
        }
        add(
                result,
                sh("resultMessage"),
                NodeFactory.createLiteralLang(finding.message().en(), "en"));
        add(
                result,
                sh("resultMessage"),
                NodeFactory.createLiteralLang(finding.message().zh(), "zh-Hant"));
    }

    private static Node component(String code) {
        if (code.contains(":")) {
            return Terms.iri(code);
        }
        return code.endsWith("ConstraintComponent") ? sh(code) : Terms.bk(code);
    }

    private void add(Node subject, Node property, Node value) {
        out.triple(Triple.create(subject, property, value));
    }

    @Override
    public void close() {
        add(report, sh("conforms"), NodeFactory.createLiteralDT(String.valueOf(conforms), XSDDatatype.XSDboolean));
        out.finish();
    }
}
