package org.baoku.rdf;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.baoku.model.Internal;
import org.baoku.model.PageText;

/**
 * A scan or photo that a record's public graph tells of. No other file may be served or exported.
 *
 * @param width of its first picture in pixels, or 0 if it has none
 * @param parts its pages, if it is not simply one picture
 * @param originalOpen false if the public gets only its copies
 */
public record PublicFile(
        Node iri,
        String name,
        String sha256,
        String mediaType,
        int width,
        int height,
        @Internal List<PublicPage> parts,
        @Internal boolean originalOpen) {
    /** Links a file to each of its parts. */
    @Internal
    public static final Node PAGE = Terms.schema("hasPart");

    @Internal
    public static final Node CONDITIONS = Terms.schema("conditionsOfAccess");
    /** The {@link #CONDITIONS} of a file whose copies alone are open. */
    @Internal
    public static final Node CLOSED = Terms.literal("The original is closed.");

    private static final Pattern SHA_256 = Pattern.compile("[0-9a-f]{64}");

    /** An open file of one picture, or of none. */
    public PublicFile(Node iri, String name, String sha256, String mediaType, int width, int height) {
        this(iri, name, sha256, mediaType, width, height, List.of(), true);
    }

    /** A record's files, in their typed order. One that has neither a picture nor an open original is left out. */
    public static List<PublicFile> of(RecordGraph graph) {
        return graph.objects(graph.iri(), Terms.MEDIA).stream()
                .distinct()
                .flatMap(file -> read(graph, file).stream())
                .filter(PublicFile::hasAnythingOpen)
                .toList();
    }

    /** The same, for a collection whose settings may have closed its originals since the record was lifted. */
    @Internal
    public static List<PublicFile> of(RecordGraph graph, boolean originalsOpen) {
        return originalsOpen
                ? of(graph)
                : of(graph).stream()
                        .map(PublicFile::closed)
                        .filter(PublicFile::hasAnythingOpen)
                        .toList();
    }

    public boolean hasPicture() {
        return width > 0;
    }

    /** The text of one of its pages, which the graph that it was read from has. */
    @Internal
    public Optional<PageText> text(RecordGraph graph, int page) {
        return TextTriples.read(graph, pageIri(iri, page), page);
    }

    /** The same as it was printed, which is quicker, since its boxes are not read. */
    @Internal
    public Optional<String> printedText(RecordGraph graph, int page) {
        return graph.text(pageIri(iri, page), TextTriples.TEXT);
    }

    /** What names one page of a file. */
    @Internal
    public static Node pageIri(Node file, int page) {
        return Terms.iri(file.getURI() + "#page=" + page);
    }

    @Internal
    public List<PublicPage> pages() {
        return parts.isEmpty() && hasPicture() ? List.of(new PublicPage(1, width, height)) : parts;
    }

    public String thumbnailUrl() {
        return iri.getURI() + "?size=thumb";
    }

    public String webCopyUrl() {
        return iri.getURI() + "?size=web";
    }

    /** The address of the best that is open: the original, or else its web copy. */
    @Internal
    public String openUrl() {
        return originalOpen ? iri.getURI() : webCopyUrl();
    }

    /** That of what is at {@link #openUrl}. */
    @Internal
    public String openMediaType() {
        return originalOpen ? mediaType : "image/jpeg";
    }

    private boolean hasAnythingOpen() {
        return originalOpen || hasPicture();
    }

    private PublicFile closed() {
        return new PublicFile(iri, name, sha256, mediaType, width, height, parts, false);
    }

    private static Optional<PublicFile> read(RecordGraph graph, Node file) {
        return graph.text(file, Terms.schema("sha256"))
                .filter(SHA_256.asMatchPredicate())
                .map(sha256 -> new PublicFile(
                        file,
                        graph.text(file, Terms.NAME).orElse(""),
                        sha256,
                        graph.text(file, Terms.schema("encodingFormat")).orElse("application/octet-stream"),
                        number(graph, file, Terms.schema("width")),
                        number(graph, file, Terms.schema("height")),
                        parts(graph, file),
                        !graph.objects(file, CONDITIONS).contains(CLOSED)));
    }

    private static List<PublicPage> parts(RecordGraph graph, Node file) {
        return graph.objects(file, PAGE).stream()
                .filter(part -> Terms.text(part).startsWith(file.getURI() + "#page="))
                .map(page -> new PublicPage(
                        number(graph, page, Terms.POSITION),
                        number(graph, page, Terms.schema("width")),
                        number(graph, page, Terms.schema("height"))))
                .toList();
    }

    private static int number(RecordGraph graph, Node subject, Node property) {
        return Integer.parseInt(graph.text(subject, property).orElse("0"));
    }
}
