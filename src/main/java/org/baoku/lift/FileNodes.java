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
import org.baoku.model.StoredFile;
import org.baoku.rdf.Terms;

/** The files of one record as nodes of its graph. */
final class FileNodes {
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

    private static List<Triple> describe(Node node, StoredFile file, int position) {
        var triples = new ArrayList<Triple>();
        triples.add(Triple.create(node, Terms.TYPE, Terms.schema(file.hasPicture() ? "ImageObject" : "MediaObject")));
        triples.add(Triple.create(node, Terms.NAME, Terms.literal(file.name())));
        triples.add(Triple.create(node, Terms.POSITION, integer(position)));
        triples.add(Triple.create(node, Terms.schema("encodingFormat"), Terms.literal(file.mediaType())));
        triples.add(Triple.create(node, Terms.schema("sha256"), Terms.literal(file.sha256())));
        triples.add(Triple.create(node, Terms.schema("contentSize"), integer(file.size())));
        if (file.hasPicture()) {
            triples.add(Triple.create(node, Terms.schema("width"), integer(file.width())));
            triples.add(Triple.create(node, Terms.schema("height"), integer(file.height())));
        }
        return triples;
    }

    private static Node integer(long number) {
        return NodeFactory.createLiteralDT(String.valueOf(number), XSDDatatype.XSDinteger);
    }
}
