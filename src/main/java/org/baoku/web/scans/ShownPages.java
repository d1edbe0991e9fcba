package org.baoku.web.scans;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.jena.graph.Node;
import org.baoku.config.Originals;
import org.baoku.format.Publication;
import org.baoku.model.Internal;
import org.baoku.model.NaturalOrder;
import org.baoku.model.RecordKey;
import org.baoku.rdf.Iris;
import org.baoku.rdf.PublicFile;
import org.baoku.rdf.PublicPage;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;
import org.baoku.search.Filter;
import org.baoku.search.Hit;
import org.baoku.search.SearchRequest;
import org.baoku.web.http.Services;

/** The open pages of a record in reading order. Page N of the reader, and canvas N of the manifest, is the Nth. */
@Internal
public final class ShownPages {
    public static final String ISSUE = "PublicationIssue";
    public static final Node PART_OF = Terms.dcterms("isPartOf");
    private static final int MOST_PARTS = 1000;

    private ShownPages() {}

    /**
     * A record's own pages; and for an issue, then those of the records that are part of it. A picture that both have,
     * as a cover often is, comes once, after all that either puts before it.
     */
    public static List<ShownPage> of(Services services, Publication record) {
        var waiting = new ArrayList<ShownPage>();
        for (Hit part : parts(services, record)) {
            waiting.addAll(own(services, part.key(), part.graph()));
        }
        var pages = new ArrayList<ShownPage>();
        for (ShownPage page : own(services, record.key(), record.graph())) {
            int twin = waiting.stream().map(ShownPage::content).toList().indexOf(page.content());
            List<ShownPage> due = waiting.subList(0, twin + 1);
            if (due.isEmpty()) {
                pages.add(page);
            } else if (page.hasText() && !due.getLast().hasText()) {
                due.set(twin, page);
            }
            pages.addAll(due);
            due.clear();
        }
        pages.addAll(waiting);
        return List.copyOf(pages);
    }

    /** The records that are part of an issue, in the order of their ids. Any other record has none. */
    public static List<Hit> parts(Services services, Publication record) {
        if (!isIssue(record.graph())) {
            return List.of();
        }
        var linking = SearchRequest.everything()
                .where(new Filter.LinksTo(record.iri()))
                .page(0, MOST_PARTS);
        return services.publisher().search().search(linking).hits().stream()
                .filter(hit -> hit.graph().texts(PART_OF).contains(record.iri()))
                .sorted(Comparator.comparing(hit -> hit.key().id(), NaturalOrder.TEXT))
                .toList();
    }

    public static boolean isIssue(RecordGraph graph) {
        return graph.objects(graph.iri(), Terms.TYPE).contains(Terms.schema(ISSUE));
    }

    /** What the paths of a record's IIIF resources start with. */
    public static String path(RecordKey key) {
        return Iris.RELATIVE.iiif(key);
    }

    /** Canvases are numbered from 1. */
    public static String canvasPath(RecordKey key, int number) {
        return path(key) + "/manifest/canvas/" + number;
    }

    private static List<ShownPage> own(Services services, RecordKey key, RecordGraph graph) {
        var pages = new ArrayList<ShownPage>();
        services.archive().findCollection(key.collection()).ifPresent(collection -> {
            for (PublicFile file : PublicFile.of(graph, collection.settings().originals() == Originals.OPEN)) {
                for (PublicPage picture : file.pages()) {
                    pages.add(new ShownPage(key, graph, pages.size() + 1, file, picture));
                }
            }
        });
        return pages;
    }
}
