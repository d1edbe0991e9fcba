package org.baoku.ledger;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import net.jpountz.lz4.LZ4CompressorWithLength;
import net.jpountz.lz4.LZ4DecompressorWithLength;
import net.jpountz.lz4.LZ4Factory;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.baoku.model.Submission;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;

/**
 * How values are stored: as JSON, the large ones in an LZ4 block after its length. Since format 2, a version's rows
 * are {@link Deflated} against its graph, which has most of their text. The names of the records' components
 * are part of the archive's format.
 *
 * <p>A graph is one flat array of strings: the record's IRI, then four for each triple. They are its subject (empty for
 * the record), its property, its value, and the value's kind: {@code <} for an IRI, {@code @} and a language, a
 * datatype, or nothing for plain text.
 */
final class Packing {
    private static final JsonFactory STREAMS = new JsonFactory();
    private static final LZ4Factory LZ4 = LZ4Factory.fastestInstance();
    private static final LZ4CompressorWithLength COMPRESSOR = new LZ4CompressorWithLength(LZ4.fastCompressor());
    private static final LZ4DecompressorWithLength DECOMPRESSOR = new LZ4DecompressorWithLength(LZ4.safeDecompressor());

    /** Loaded on first use: showing a record needs only its graph. */
    private static final class Records {
        static final ObjectMapper JSON = new ObjectMapper();
    }

    private Packing() {}

    static String toJson(Object value) {
        try {
            return Records.JSON.writeValueAsString(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static <T> T fromJson(String json, Class<T> type) {
        try {
            return Records.JSON.readValue(json, type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] pack(Submission submission, byte[] graphAsJson) {
        try {
            return Deflated.pack(Records.JSON.writeValueAsBytes(submission), graphAsJson);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Submission submission(byte[] packed, byte[] packedGraph) {
        try {
            byte[] json = Deflated.is(packed)
                    ? Deflated.unpack(packed, DECOMPRESSOR.decompress(packedGraph))
                    : DECOMPRESSOR.decompress(packed);
            return Records.JSON.readValue(json, Submission.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] compress(byte[] json) {
        return COMPRESSOR.compress(json);
    }

    static byte[] toJsonBytes(RecordGraph graph) {
        var bytes = new ByteArrayOutputStream(8192);
        try (JsonGenerator json = STREAMS.createGenerator(bytes)) {
            json.writeStartArray();
            json.writeString(graph.iri().getURI());
            for (Triple triple : graph.triples()) {
                Node subject = triple.getSubject();
                json.writeString(subject.equals(graph.iri()) ? "" : subject.getURI());
                json.writeString(triple.getPredicate().getURI());
                json.writeString(Terms.text(triple.getObject()));
                json.writeString(kindOf(triple.getObject()));
            }
            json.writeEndArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static RecordGraph graph(byte[] packed) {
        try (var json = STREAMS.createParser(DECOMPRESSOR.decompress(packed))) {
            json.nextToken();
            Node record = Terms.iri(json.nextTextValue());
            var triples = new ArrayList<Triple>();
            for (String subject = json.nextTextValue(); subject != null; subject = json.nextTextValue()) {
                Node property = Terms.iri(json.nextTextValue());
                Node value = value(json.nextTextValue(), json.nextTextValue());
                triples.add(Triple.create(subject.isEmpty() ? record : Terms.iri(subject), property, value));
            }
            return new RecordGraph(record, triples);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String kindOf(Node value) {
        if (value.isURI()) {
            return "<";
        }
        if (!value.getLiteralLanguage().isEmpty()) {
            return "@" + value.getLiteralLanguage();
        }
        return value.getLiteralDatatypeURI().equals(Terms.XSD + "string") ? "" : value.getLiteralDatatypeURI();
    }

    private static Node value(String text, String kind) {
        if (kind.isEmpty()) {
            return Terms.literal(text);
        }
        return switch (kind.charAt(0)) {
            case '<' -> Terms.iri(text);
            case '@' -> NodeFactory.createLiteralLang(text, kind.substring(1));
            default ->
                NodeFactory.createLiteralDT(text, TypeMapper.getInstance().getSafeTypeByName(kind));
        };
    }
}
