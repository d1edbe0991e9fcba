package org.baoku.rdf;

import java.util.List;
import org.apache.jena.graph.Node;

/**
 * A scan or photo that a record's public graph tells of. No other file may be served or exported.
 *
 * @param width in pixels, or 0 if it has no picture
 */
public record PublicFile(Node iri, String name, String sha256, String mediaType, int width, int height) {
    /** A record's files, in their typed order. */
    public static List<PublicFile> of(RecordGraph graph) {
        Node sha256 = Terms.schema("sha256");
        return graph.objects(graph.iri(), Terms.MEDIA).stream()
                .distinct()
                .filter(file -> graph.text(file, sha256)
                        .filter(hex -> hex.matches("[0-9a-f]{64}"))
                        .isPresent())
                .map(file -> new PublicFile(
                        file,
                        graph.text(file, Terms.NAME).orElse(""),
                        graph.text(file, sha256).orElseThrow(),
                        graph.text(file, Terms.schema("encodingFormat")).orElse("application/octet-stream"),
                        Integer.parseInt(graph.text(file, Terms.schema("width")).orElse("0")),
                        Integer.parseInt(
                                graph.text(file, Terms.schema("height")).orElse("0"))))
                .toList();
    }

    public boolean hasPicture() {
        return width > 0;
    }

    public String thumbnailUrl() {
        return iri.getURI() + "?size=thumb";
    }

    public String webCopyUrl() {
        return iri.getURI() + "?size=web";
    }
}
