package org.baoku.rml;

import com.apicatalog.jsonld.JsonLdError;
import com.apicatalog.jsonld.JsonLdOptions;
import com.apicatalog.jsonld.document.Document;
import com.apicatalog.jsonld.document.JsonDocument;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.apache.jena.atlas.AtlasException;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.lang.LangJSONLD11;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.core.Quad;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;
import org.baoku.rdf.Terms;
import org.baoku.rml.input.SizeLimit;
import org.baoku.source.file.SourceFile;
import org.baoku.source.file.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * A file of RDF, read with nothing fetched.
 *
 * @param base the first that it declares, or else {@link Quads#NO_BASE}
 */
@Internal
public record RdfFile(Quads quads, String base) {
    private static final Map<String, Lang> BY_ENDING = Map.of(
            "ttl", Lang.TRIG,
            "n3", Lang.TRIG,
            "trig", Lang.TRIG,
            "nt", Lang.NQUADS,
            "nq", Lang.NQUADS,
            "rdf", Lang.RDFXML,
            "owl", Lang.RDFXML,
            "jsonld", Lang.JSONLD);
    private static final Pattern COMMENTS = Pattern.compile("(?m)^\\s*#.*$|<!--(?s:.*?)-->");
    private static final Pattern TURTLE = Pattern.compile("(?i)@?(?:prefix\\s+\\S*:|base)\\s*<");
    private static final Pattern LINES = Pattern.compile("(?:<[a-z]+:[^>\\s]*>|_:\\S+)\\s*<[a-z]+:[^>\\s]*>\\s*[<\"_]");
    private static final Pattern RDF_XML = Pattern.compile("(?s)(?:<[?!][^>]*>\\s*|]>\\s*)*+<(?:\\w+:)?RDF[\\s>]");
    private static final Pattern JSON_LD = Pattern.compile("(?s)[\\[{].*\"@(?:context|graph|id)\"\\s*:");
    private static final Pattern EXTERNAL_ENTITY =
            Pattern.compile("<!ENTITY\\s+(?:%\\s+)?\\S+\\s+(?:SYSTEM|PUBLIC)\\s");
    private static final Pattern SCHEMA_ORG =
            Pattern.compile("https?://schema\\.org/?(?:docs/jsonldcontext\\.json(?:ld)?)?");

    /** Stands in for the context of schema.org: its vocabulary, and the commonest of its terms that take an address. */
    private static final String SCHEMA_ORG_CONTEXT = """
            {"@context": {"@vocab": "http://schema.org/", "schema": "http://schema.org/", "id": "@id", "type": "@type",
              "url": {"@type": "@id"}, "sameAs": {"@type": "@id"}, "image": {"@type": "@id"},
              "license": {"@type": "@id"}, "contentUrl": {"@type": "@id"}, "thumbnailUrl": {"@type": "@id"},
              "isPartOf": {"@type": "@id"}, "mainEntityOfPage": {"@type": "@id"}}}""";

    /** The syntax that a file's first lines show, or else its name. TriG reads Turtle too, and N-Quads N-Triples. */
    public static Optional<Lang> syntaxOf(SourceFile file) throws IOException {
        String start = COMMENTS.matcher(TextFile.startInAscii(file).replaceAll("[\\x00\\uFEFF\\uFFFD]", ""))
                .replaceAll("")
                .strip();
        String ending =
                file.name().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "").replaceFirst(".*\\.", "");
        if (TURTLE.matcher(start).lookingAt()) {
            return Optional.of(Lang.TRIG);
        }
        if (RDF_XML.matcher(start).lookingAt()) {
            return Optional.of(Lang.RDFXML);
        }
        if (JSON_LD.matcher(start).lookingAt()) {
            return Optional.of(Lang.JSONLD);
        }
        return Optional.ofNullable(BY_ENDING.get(ending))
                .or(() -> Optional.of(Lang.NQUADS)
                        .filter(lines -> LINES.matcher(start).lookingAt()));
    }

    /** A file whose syntax nothing shows is read as Turtle. */
    public static RdfFile read(SourceFile file, @Nullable String encoding, SizeLimit limit) {
        Terms.startJena();
        try {
            limit.count(file);
            Lang syntax = syntaxOf(file).orElse(Lang.TRIG);
            try (var in = (syntax.equals(Lang.RDFXML) ? TextFile.ofXml(file, encoding) : TextFile.of(file, encoding))
                    .open()) {
                return parse(IOUtils.toString(in), syntax, file.name(), limit);
            }
        } catch (IOException failure) {
            throw file.unreadable(failure);
        }
    }

    private static RdfFile parse(String text, Lang syntax, String name, SizeLimit limit) {
        if (syntax.equals(Lang.RDFXML) && EXTERNAL_ENTITY.matcher(text).find()) {
            throw Refusal.of("rml.externalEntity", name);
        }
        var collector = new Collector(new Quads(name, limit));
        try {
            RDFParser.fromString(text, syntax)
                    .base(Quads.NO_BASE)
                    .errorHandler(ErrorHandlerFactory.errorHandlerExceptionOnError())
                    .set(LangJSONLD11.JSONLD_OPTIONS, new JsonLdOptions((url, options) -> context(url, name)))
                    .parse(collector);
        } catch (JenaException | AtlasException fault) {
            throw refusal(name, syntax, fault);
        }
        return new RdfFile(collector.quads, collector.base);
    }

    private static Document context(URI url, String name) throws JsonLdError {
        if (!SCHEMA_ORG.matcher(url.toString()).matches()) {
            throw Refusal.of("rml.remoteContext", name, url.toString().replace(Quads.NO_BASE, ""));
        }
        return JsonDocument.of(new StringReader(SCHEMA_ORG_CONTEXT));
    }

    private static Refusal refusal(String name, Lang syntax, RuntimeException fault) {
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof Refusal refusal) {
                return refusal;
            }
        }
        var place = Pattern.compile("\\[line: *(\\d+), col: *-?\\d+ *] *").matcher(String.valueOf(fault.getMessage()));
        return Refusal.because(
                fault,
                "rml.badSyntax",
                place.find() ? Texts.both("source.placeLine", name, place.group(1)) : name,
                syntax.equals(Lang.TRIG) ? "Turtle" : syntax.getLabel(),
                place.replaceFirst("").strip());
    }

    private static final class Collector extends StreamRDFBase {
        private final Quads quads;
        private String base = Quads.NO_BASE;

        Collector(Quads quads) {
            this.quads = quads;
        }

        @Override
        public void base(String iri) {
            base = base.equals(Quads.NO_BASE) ? iri : base;
        }

        @Override
        public void triple(Triple triple) {
            quad(Quad.create(Quad.defaultGraphIRI, triple));
        }

        @Override
        public void quad(Quad quad) {
            quads.add(
                    quad.isTriple() || quad.isDefaultGraph() ? Quad.defaultGraphIRI : quad.getGraph(),
                    quad.getSubject(),
                    quad.getPredicate(),
                    quad.getObject());
        }
    }
}
