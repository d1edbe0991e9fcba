package org.baoku.web.scans;

import java.util.Optional;
import org.baoku.model.Internal;
import org.baoku.model.PageText;
import org.baoku.model.RecordKey;
import org.baoku.rdf.Iris;
import org.baoku.rdf.PublicFile;
import org.baoku.rdf.PublicPage;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;

/**
 * One page that a record shows. Its paths are those of the record that holds its file.
 *
 * @param holder the record that shows it, or one of that record's parts
 * @param graph the holder's
 * @param numberInHolder from 1, over the holder's own pages
 */
@Internal
public record ShownPage(RecordKey holder, RecordGraph graph, int numberInHolder, PublicFile file, PublicPage picture) {
    public Optional<PageText> text() {
        return file.text(graph, picture.number());
    }

    public boolean hasText() {
        return file.printedText(graph, picture.number()).isPresent();
    }

    /** The number that is printed on it, such as A2. A file of several pages gives none. */
    public Optional<String> pagination() {
        return graph.text(file.iri(), Terms.schema("pagination"))
                .filter(any -> file.pages().size() == 1);
    }

    /** Its file's caption, or else the title of the page record that holds it. */
    public Optional<String> caption() {
        return graph.text(file.iri(), Terms.schema("caption"))
                .or(() -> graph.text(ShownPages.PART_OF).flatMap(whole -> graph.text(Terms.TITLE)));
    }

    /** That of the largest JPEG that is open. */
    public String jpegPath() {
        return imagePath() + "/full/max/0/default.jpg";
    }

    /** That of its IIIF Image service. */
    public String imagePath() {
        return Iris.RELATIVE.image(holder, file.name(), picture.number());
    }

    public String altoPath() {
        return ShownPages.path(holder) + "/text/" + numberInHolder + ".xml";
    }

    public String plainTextPath() {
        return ShownPages.path(holder) + "/text/" + numberInHolder + ".txt";
    }

    /** Equal for the same picture in two records. */
    String content() {
        return file.sha256() + "/" + picture.number();
    }
}
