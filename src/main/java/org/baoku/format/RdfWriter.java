package org.baoku.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Triple;
import org.apache.jena.irix.IRIException;
import org.apache.jena.riot.RDFFormat;
import org.apache.jena.riot.RDFWriter;
import org.apache.jena.riot.system.StreamRDFLib;
import org.apache.jena.shared.InvalidPropertyURIException;
import org.baoku.model.Refusal;
import org.baoku.rdf.Terms;

/** Writes a graph in the syntaxes of RDF. */
public final class RdfWriter {
    /** The formats that any graph can be written in, the preferred one first. */
    public static final List<Format> SYNTAXES = List.of(Format.TTL, Format.JSONLD, Format.RDF, Format.NT);

    private RdfWriter() {}

    public static void write(Graph graph, Format syntax, OutputStream out) {
        if (graph.getPrefixMapping().hasNoMappings()) {
            graph.getPrefixMapping().setNsPrefixes(Terms.prefixes().getMapping());
        }
        RDFFormat format = switch (syntax) {
            case TTL -> RDFFormat.TURTLE_PRETTY;
            case JSONLD -> RDFFormat.JSONLD11_PRETTY;
            case RDF -> RDFFormat.RDFXML_PLAIN;
            case NT -> RDFFormat.NTRIPLES_UTF8;
            default -> throw new IllegalArgumentException(syntax + " is no syntax of RDF");
        };
        var writer = RDFWriter.source(graph).format(format).context(Terms.turtleStyle());
        if (syntax != Format.RDF) {
            writer.output(out);
            return;
        }
        // RDF/XML cannot say every graph, and nothing is written of one that it cannot.
        var whole = new ByteArrayOutputStream();
        try {
            writer.output(whole);
            whole.writeTo(out);
        } catch (InvalidPropertyURIException | IRIException e) {
            throw Refusal.because(e, "format.notRdfXml", e.getMessage());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** N-Triples in the order given, so that the same record is always the same bytes. */
    static void writeInOrder(List<Triple> triples, OutputStream out) {
        var stream = StreamRDFLib.writer(out);
        stream.start();
        triples.stream().distinct().forEach(stream::triple);
        stream.finish();
    }
}
