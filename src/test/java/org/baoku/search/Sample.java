package org.baoku.search;

import java.util.ArrayList;
import java.util.List;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.baoku.model.PageText;
import org.baoku.model.RecordKey;
import org.baoku.rdf.Iris;
import org.baoku.rdf.NameKind;
import org.baoku.rdf.PublicFile;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;
import org.baoku.rdf.TextTriples;

/** Builds the graph of a fictional record. */
final class Sample {
    static final Iris IRIS = new Iris("https://archive.example");

    private final RecordKey key;
    private final Node iri;
    private final List<Triple> triples = new ArrayList<>();

    Sample(String collection, String id, String type) {
        key = new RecordKey(collection, id);
        iri = Terms.iri(IRIS.record(key));
        add(iri, Terms.TYPE, Terms.schema(type));
    }

    static Sample news(String id) {
        return new Sample("news", id, "NewsArticle");
    }

    static Sample person(String id, String name, String... otherNames) {
        var person = new Sample("people", id, "Person").with(Terms.NAME, name);
        List.of(otherNames).forEach(other -> person.with(Terms.schema("alternateName"), other));
        return person;
    }

    RecordKey key() {
        return key;
    }

    RecordGraph graph() {
        return new RecordGraph(iri, triples);
    }

    Sample title(String title) {
        return with(Terms.TITLE, title);
    }

    Sample body(String body) {
        return dc("description", body);
    }

    Sample dc(String element, String text) {
        return with(Terms.dc(element), text);
    }

    Sample with(Node property, String text) {
        return add(iri, property, Terms.literal(text));
    }

    Sample date(String edtf) {
        return add(iri, Terms.DATE, NodeFactory.createLiteralDT(edtf, Terms.EDTF));
    }

    Sample naming(NameKind kind, String name) {
        Node named = Terms.iri(IRIS.name(kind, name));
        return add(iri, Terms.schema("about"), named)
                .add(named, Terms.TYPE, kind.type())
                .add(named, Terms.NAME, Terms.literal(name));
    }

    Sample part(String fragment, Node property, String text) {
        return add(Terms.iri(iri.getURI() + "#" + fragment), property, Terms.literal(text));
    }

    Sample file(String name, String type) {
        Node file = Terms.iri(IRIS.file(key, name));
        return add(iri, Terms.schema("associatedMedia"), file)
                .add(file, Terms.TYPE, Terms.schema(type))
                .add(file, Terms.NAME, Terms.literal(name));
    }

    /** A file with a text for each page, whose lines all have boxes that start at x = 4321. */
    Sample scan(String name, String... pages) {
        Node file = Terms.iri(IRIS.file(key, name));
        file(name, "ImageObject").add(file, Terms.schema("sha256"), Terms.literal("0".repeat(64)));
        for (int number = 1; number <= pages.length; number++) {
            Node page = Terms.iri(file.getURI() + "#page=" + number);
            add(file, PublicFile.PAGE, page)
                    .add(page, Terms.POSITION, NodeFactory.createLiteralDT("" + number, XSDDatatype.XSDinteger))
                    .add(page, Terms.schema("width"), NodeFactory.createLiteralDT("6000", XSDDatatype.XSDinteger));
            var lines = pages[number - 1].lines().map(line -> new PageText.Line(line, new PageText.Box(4321, 0, 9, 9)));
            triples.addAll(TextTriples.of(page, new PageText(number, PageText.Origin.OCR, lines.toList())));
        }
        return this;
    }

    Sample partOf(Sample whole) {
        return add(iri, Terms.dcterms("isPartOf"), whole.iri);
    }

    Sample with(Node property, Node value) {
        return add(iri, property, value);
    }

    Sample link(String target) {
        return add(iri, Terms.schema("mentions"), Terms.iri(target));
    }

    private Sample add(Node subject, Node property, Node object) {
        triples.add(Triple.create(subject, property, object));
        return this;
    }
}
