package org.baoku.web.site.record;

import java.util.List;
import java.util.Locale;
import org.baoku.format.Publication;
import org.baoku.model.Internal;
import org.baoku.rdf.PublicFile;
import org.baoku.rdf.PublicPage;
import org.baoku.rdf.Terms;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.Words;

/**
 * One of a record's open files.
 *
 * @param href of the original, or of its web copy if the original is closed
 * @param caption may be empty
 */
public record Scan(PublicFile file, String href, Words caption, long bytes) {
    static List<Scan> of(Page page, Publication publication) {
        var graph = publication.graph();
        return publication.openFiles().stream()
                .map(file -> new Scan(
                        file,
                        page.links().file(publication.key(), file.name()) + (file.originalOpen() ? "" : "?size=web"),
                        graph.objects(file.iri(), Terms.schema("caption")).stream()
                                .findFirst()
                                .map(Words::of)
                                .orElse(Words.of("")),
                        graph.text(file.iri(), Terms.schema("contentSize"))
                                .map(Long::parseLong)
                                .orElse(0L)))
                .toList();
    }

    /** Whether a browser can get the original and show it rightly, as it cannot a TIFF or pixels that are not square. */
    static boolean isForBrowsers(PublicFile file) {
        return file.originalOpen()
                && file.parts().isEmpty()
                && (file.mediaType().equals("image/jpeg") || file.mediaType().equals("image/png"));
    }

    public String webCopy() {
        return path() + "?size=web";
    }

    @Internal
    public String webCopy(PublicPage page) {
        return path() + page.webCopyQuery();
    }

    public String thumbnail() {
        return path() + "?size=thumb";
    }

    @Internal
    public String thumbnail(PublicPage page) {
        return path() + page.thumbnailQuery();
    }

    /** The largest copy that a browser can show. */
    public String largest() {
        return isForBrowsers(file) ? href : webCopy();
    }

    @Internal
    public String largest(PublicPage page) {
        return isForBrowsers(file) ? href : webCopy(page);
    }

    /** That of the original; empty if it is closed. */
    public String size() {
        if (!file.originalOpen()) {
            return "";
        }
        return bytes < 1_000_000
                ? Math.ceilDiv(bytes, 1000) + " KB"
                : String.format(Locale.ROOT, "%.1f MB", bytes / 1e6);
    }

    private String path() {
        return href.split("\\?", 2)[0];
    }
}
