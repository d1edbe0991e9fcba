package org.baoku.web.site.record;

import java.util.List;
import java.util.Locale;
import org.baoku.format.Publication;
import org.baoku.rdf.PublicFile;
import org.baoku.rdf.Terms;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.Words;

/**
 * One of a record's open files.
 *
 * @param caption may be empty
 */
public record Scan(PublicFile file, String href, Words caption, long bytes) {
    static List<Scan> of(Page page, Publication publication) {
        var graph = publication.graph();
        return PublicFile.of(graph).stream()
                .map(file -> new Scan(
                        file,
                        page.links().file(publication.key(), file.name()),
                        graph.objects(file.iri(), Terms.schema("caption")).stream()
                                .findFirst()
                                .map(Words::of)
                                .orElse(Words.of("")),
                        graph.text(file.iri(), Terms.schema("contentSize"))
                                .map(Long::parseLong)
                                .orElse(0L)))
                .toList();
    }

    /** Whether a browser can show the original, as it cannot a TIFF. */
    static boolean isForBrowsers(PublicFile file) {
        return file.mediaType().equals("image/jpeg") || file.mediaType().equals("image/png");
    }

    public String webCopy() {
        return href + "?size=web";
    }

    public String thumbnail() {
        return href + "?size=thumb";
    }

    /** The largest copy that a browser can show. */
    public String largest() {
        return isForBrowsers(file) ? href : webCopy();
    }

    public String size() {
        return bytes < 1_000_000
                ? Math.ceilDiv(bytes, 1000) + " KB"
                : String.format(Locale.ROOT, "%.1f MB", bytes / 1e6);
    }
}
