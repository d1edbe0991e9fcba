package org.baoku.web.admin.settings;

import java.util.List;
import java.util.Optional;
import org.baoku.archive.Collection;
import org.baoku.edm.EdmGaps;
import org.baoku.format.Publication;
import org.baoku.model.Internal;
import org.baoku.rdf.Terms;
import org.baoku.web.admin.gate.Route;
import org.baoku.web.admin.gate.Visit;
import org.baoku.web.http.Lookups;

/**
 * How many of each collection's records are in EDM; and for one collection, those that are left out.
 *
 * @param next the link to more of them, or empty
 */
@Internal
public record EdmPage(List<Part> parts, List<Line> lines, String next) {
    private static final int SIZE = 50;

    /** One collection. While it is behind the settings, its gaps are not known. */
    public record Part(EdmGaps gaps, long published, boolean behind) {}

    public record Line(EdmGaps.Entry entry, String title, List<String> rights) {}

    static void show(Visit visit) {
        List<Part> parts = Lookups.collections(visit.ctx(), visit.archive().catalogued()).stream()
                .map(collection -> part(visit, collection))
                .toList();
        List<EdmGaps.Entry> entries = parts.size() == 1
                ? parts.getFirst()
                        .gaps
                        .after(visit.parameter("after"))
                        .limit(SIZE + 1L)
                        .toList()
                : List.of();
        String next = entries.size() <= SIZE
                ? ""
                : visit.link(
                        Route.EDM,
                        "collection",
                        entries.getFirst().key().collection(),
                        "after",
                        entries.get(SIZE - 1).key().id());
        List<Line> lines = entries.stream()
                .limit(SIZE)
                .flatMap(entry -> line(visit, entry).stream())
                .toList();
        visit.show("settings/edm", new EdmPage(parts, lines, next));
    }

    private static Part part(Visit visit, Collection collection) {
        var archive = visit.archive();
        return new Part(
                EdmGaps.of(archive, collection),
                archive.ledger().holdings().counts(collection.name()).published(),
                archive.drift().behind().contains(collection.name()));
    }

    private static Optional<Line> line(Visit visit, EdmGaps.Entry entry) {
        return Publication.find(visit.archive(), entry.key())
                .filter(found -> !found.record().isWithdrawn())
                .map(Publication::graph)
                .map(graph -> new Line(
                        entry, graph.text(Terms.TITLE).orElse(entry.key().id()), graph.texts(Terms.dc("rights"))));
    }
}
