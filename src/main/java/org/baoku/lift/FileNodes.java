package org.baoku.lift;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.baoku.archive.Collection;
import org.baoku.config.Originals;
import org.baoku.model.FileContents.Page;
import org.baoku.model.PageText;
import org.baoku.model.StoredFile;
import org.baoku.rdf.PublicFile;
import org.baoku.rdf.PublicPage;
import org.baoku.rdf.Terms;
import org.baoku.rdf.TextTriples;

/** The files of one record as nodes of its graph. */
final class FileNodes {
    private static final Node CONTENT_URL = Terms.schema("contentUrl");

    private final Collection collection;
    private final String id;
    private final Map<String, StoredFile> byName = new HashMap<>();
    private final Set<Node> described = new HashSet<>();

    FileNodes(Collection collection, String id, List<StoredFile> files) {
        this.collection = collection;
        this.id = id;
        files.forEach(file -> byName.putIfAbsent(file.name(), file));
    }

    /** The node of a file, if it was supplied. The first time, its description is added to the list. */
    Optional<Node> node(String name, List<Triple> descriptions) {
        return Optional.ofNullable(byName.get(name)).map(file -> {
            Node node = Terms.iri(collection.iris().file(collection.key(id), name));
            if (described.add(node)) {
                descriptions.addAll(describe(node, file, described.size()));
            }
            return node;
        });
    }

    private List<Triple> describe(Node node, StoredFile file, int position) {
        var triples = new ArrayList<Triple>();
        triples.add(Triple.create(node, Terms.TYPE, Terms.schema(file.hasPicture() ? "ImageObject" : "MediaObject")));
        triples.add(Triple.create(node, Terms.NAME, Terms.literal(file.name())));
        triples.add(Triple.create(node, Terms.POSITION, integer(position)));
        triples.add(Triple.create(node, Terms.schema("encodingFormat"), Terms.literal(file.mediaType())));
        triples.add(Triple.create(node, Terms.schema("sha256"), Terms.literal(file.sha256())));
        triples.add(Triple.create(node, Terms.schema("contentSize"), integer(file.size())));
        if (file.hasPicture()) {
            triples.addAll(size(node, file.width(), file.height()));
        }
        if (collection.settings().originals() == Originals.CLOSED) {
            triples.add(Triple.create(node, PublicFile.CONDITIONS, PublicFile.CLOSED));
            if (file.hasPicture()) {
                triples.add(Triple.create(node, CONTENT_URL, Terms.iri(node.getURI() + "?size=web")));
            }
        }
        List<Page> pages = file.contents().pages();
        if (!file.texts().isEmpty() || !pages.equals(List.of(new Page(1, file.width(), file.height(), false)))) {
            pages.forEach(page -> triples.addAll(describe(node, page, file.text(page.number()))));
        }
        return triples;
    }

    /** Pages are parts of a file that has text, or is not simply one picture. They are named as a PDF's are (RFC 8118). */
    private static List<Triple> describe(Node file, Page page, Optional<PageText> text) {
        Node node = PublicFile.pageIri(file, page.number());
        var triples = new ArrayList<Triple>();
        triples.add(Triple.create(file, PublicFile.PAGE, node));
        triples.add(Triple.create(node, Terms.POSITION, integer(page.number())));
        triples.add(
                Triple.create(node, CONTENT_URL, Terms.iri(file.getURI() + PublicPage.query("web", page.number()))));
        triples.addAll(size(node, page.width(), page.height()));
        text.ifPresent(words -> triples.addAll(TextTriples.of(node, words)));
        return triples;
    }

    private static List<Triple> size(Node node, int width, int height) {
        return List.of(
                Triple.create(node, Terms.schema("width"), integer(width)),
                Triple.create(node, Terms.schema("height"), integer(height)));
    }

    private static Node integer(long number) {
        return NodeFactory.createLiteralDT(String.valueOf(number), XSDDatatype.XSDinteger);
    }
}
