package org.baoku.web.admin.tables;

import org.baoku.imports.Harvests;
import org.baoku.imports.Runner;
import org.baoku.model.Internal;
import org.baoku.web.admin.gate.Gate.Action;
import org.baoku.web.admin.gate.Route;
import org.baoku.web.admin.gate.Visit;
import org.baoku.web.http.Services;

/** Gives this package's routes their actions, and keeps the harvests going until it is closed. */
@Internal
public final class TableRoutes {
    private final FieldsPages fields;
    private final Harvests harvests;

    public TableRoutes(Services services, Runner runner) {
        fields = new FieldsPages(runner.planners());
        harvests = new Harvests(services.archive(), () -> Visit.awaitPublished(services));
        harvests.start();
    }

    public Action action(Route route) {
        return switch (route) {
            case FIELDS -> fields::show;
            case SAVE_FIELDS -> fields::save;
            case HARVESTS -> new HarvestPages(harvests)::show;
            case SAVE_HARVEST -> new HarvestPages(harvests)::save;
            default -> throw new IllegalArgumentException(route + " is not about tables");
        };
    }

    public void close() {
        harvests.close();
    }
}
