package org.baoku.web.admin.settings;

import java.util.List;
import java.util.stream.Stream;
import org.baoku.export.Obstacle;
import org.baoku.export.Readiness;
import org.baoku.model.Internal;
import org.baoku.web.admin.gate.Route;
import org.baoku.web.admin.gate.Visit;
import org.baoku.web.http.Lookups;

/** "Ready to deliver?": each obstacle, with the places to mend it. */
@Internal
public final class DeliveryPage {
    public record Place(Route route, String link, String label) {}

    private DeliveryPage() {}

    static void show(Visit visit) {
        visit.show(
                "settings/delivery",
                Readiness.of(
                        visit.archive(),
                        Lookups.collections(visit.ctx(), visit.archive().catalogued())));
    }

    public static List<Place> places(Visit visit, Obstacle obstacle) {
        String name = obstacle.collection();
        return switch (obstacle.kind()) {
            case ADDRESS -> List.of(box(visit, Route.SETTINGS, name, "base-url", visit.text("delivery.mendAddress")));
            case CATALOG ->
                List.of(box(visit, Route.COLLECTION_SETTINGS, name, "catalog", visit.text("delivery.mendCatalog")));
            case INSTITUTION ->
                List.of(box(
                        visit, Route.COLLECTION_SETTINGS, name, "institution", visit.text("delivery.mendInstitution")));
            case PROJECT ->
                List.of(box(visit, Route.COLLECTION_SETTINGS, name, "project", visit.text("delivery.mendProject")));
            case LACKING -> lacking(visit, obstacle);
            case HELD -> List.of(page(visit, Route.HELD, name, visit.text("delivery.seeHeld")));
            case REMAP -> List.of(page(visit, Route.REMAP, "", visit.text("delivery.seeProgress")));
        };
    }

    private static List<Place> lacking(Visit visit, Obstacle obstacle) {
        String name = obstacle.collection();
        if (obstacle.columns().isEmpty()) {
            return List.of(page(visit, Route.FIND, name, visit.text("delivery.seeRecords")));
        }
        String first = CollectionPage.DEFAULT + obstacle.columns().getFirst();
        Stream<Place> searches = visit.archive().collection(name).profile().columns().stream()
                .filter(column -> obstacle.columns().contains(column.name()))
                .map(column -> new Place(
                        Route.FIND,
                        visit.link(Route.FIND, "collection", name, "field", column.name(), "match", "empty"),
                        visit.text("delivery.findRecords", column.label())));
        Place defaults = box(visit, Route.COLLECTION_SETTINGS, name, first, visit.text("delivery.mendDefaults"));
        return Stream.concat(Stream.of(defaults), searches).toList();
    }

    private static Place page(Visit visit, Route route, String collection, String label) {
        return new Place(
                route, collection.isEmpty() ? visit.link(route) : visit.link(route, "collection", collection), label);
    }

    private static Place box(Visit visit, Route route, String collection, String box, String label) {
        return new Place(route, page(visit, route, collection, label).link + "#" + SettingsForm.id(box), label);
    }
}
