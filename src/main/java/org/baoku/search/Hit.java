package org.baoku.search;

import java.util.List;
import java.util.Optional;
import org.baoku.model.DateSpan;
import org.baoku.model.Internal;
import org.baoku.model.RecordKey;
import org.baoku.rdf.Iris;
import org.baoku.rdf.RecordGraph;
import org.baoku.search.record.ScanPage;
import org.baoku.search.record.Searchable;

/**
 * A record that was found.
 *
 * @param markedTitle the whole title, with what was sought marked
 * @param snippet the passage that shows most of what was sought, or else the start of the description; with an
 *     ellipsis where it is cut, and empty if the record has no such text
 * @param date its own, or else that of the whole that it is a part of
 * @param scanPage where the snippet is from, if that is the text of a scan
 */
public record Hit(
        RecordKey key,
        RecordGraph graph,
        List<Span> markedTitle,
        List<Span> snippet,
        Optional<DateSpan> date,
        @Internal Optional<ScanPage> scanPage) {

    public Hit(RecordKey key, RecordGraph graph, List<Span> markedTitle, List<Span> snippet, Optional<DateSpan> date) {
        this(key, graph, markedTitle, snippet, date, Optional.empty());
    }

    public Hit(RecordKey key, RecordGraph graph, List<Span> markedTitle, List<Span> snippet) {
        this(key, graph, markedTitle, snippet, graph.date());
    }

    /** The {@code dc:title}, or else the {@code schema:name}, or else the id. */
    public String title() {
        return searchable().title();
    }

    /** The first type, as {@link Facet#TYPE} writes it. */
    public Optional<String> type() {
        return searchable().types().stream().findFirst();
    }

    public Optional<String> paper() {
        return searchable().papers().stream().findFirst();
    }

    /** The file name of the first public picture. */
    public Optional<String> picture() {
        return searchable().picture();
    }

    /** The address of a small picture: of the page that the snippet is from, or else the first. */
    @Internal
    public Optional<String> thumbnail(Iris iris) {
        return scanPage.map(page -> iris.file(key, page.file()) + page.inFile().thumbnailQuery())
                .or(() -> picture().map(name -> iris.file(key, name) + "?size=thumb"));
    }

    private Searchable searchable() {
        return new Searchable(key, graph);
    }
}
