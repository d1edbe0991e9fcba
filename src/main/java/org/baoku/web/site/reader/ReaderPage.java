package org.baoku.web.site.reader;

import java.util.ArrayList;
import java.util.List;
import org.baoku.model.Internal;
import org.baoku.model.PageText;
import org.baoku.search.ScanHit;
import org.baoku.web.scans.ShownPage;
import org.baoku.web.site.page.Link;
import org.baoku.web.site.page.Page;

/**
 * One page in the reader.
 *
 * @param number from 1
 * @param place its number in the whole issue, of which the reader may show only a part
 */
@Internal
public record ReaderPage(Page page, int number, int place, ShownPage shown, List<ScanHit> hits) {
    /** Its printed number, or else its place. */
    public String shortLabel() {
        return shown.pagination().orElse(String.valueOf(place));
    }

    /** With what its record calls it, if anything. */
    public String label() {
        String name = shown.pagination()
                .map(printed -> page.text("reader.printedPage", printed))
                .orElseGet(() -> page.text("site.pageNumber", place));
        return shown.caption().map(caption -> name + " · " + caption).orElse(name);
    }

    public String thumbnail() {
        return file() + shown.picture().thumbnailQuery();
    }

    public String webCopy() {
        return file() + shown.picture().webCopyQuery();
    }

    public String imageService() {
        return page.link(shown.imagePath());
    }

    public List<MarkedLine> lines() {
        return shown.text().map(text -> MarkedLine.of(text, hits)).orElse(List.of());
    }

    /** How far its text can be trusted. */
    public String origin() {
        PageText.Origin origin = shown.text().orElseThrow().origin();
        return page.text(
                switch (origin) {
                    case STAFF -> "reader.corrected";
                    case PLAIN, PDF -> "reader.supplied";
                    case ALTO, HOCR, OCR -> "reader.machineRead";
                });
    }

    /** Each has the name to save it under as its note. */
    public List<Link> downloads() {
        String name = shown.holder().id() + "-" + shown.numberInHolder();
        var links = new ArrayList<Link>();
        links.add(
                Link.to(page.link(shown.jpegPath()), page.text("reader.asJpeg")).noting(name + ".jpg"));
        if (shown.file().originalOpen()) {
            String original = shown.file().name().replaceFirst(".*/", "");
            links.add(Link.to(file(), page.text("reader.original", original)).noting(original));
        }
        if (shown.hasText()) {
            links.add(Link.to(page.link(shown.plainTextPath()), page.text("reader.asText"))
                    .noting(name + ".txt"));
            links.add(Link.to(page.link(shown.altoPath()), page.text("reader.asAlto"))
                    .noting(name + ".xml"));
        }
        return links;
    }

    private String file() {
        return page.links().file(shown.holder(), shown.file().name());
    }
}
