package org.baoku.web.admin.bulk;

import org.baoku.catalogue.Finder;
import org.baoku.model.Internal;
import org.baoku.web.admin.gate.Gate.Action;
import org.baoku.web.admin.gate.Route;
import org.baoku.web.http.Services;

/** Gives this package's routes their actions. */
@Internal
public final class BulkRoutes {
    private final Runs runs = new Runs();
    private final FindPage find;
    private final RunPages pages;

    public BulkRoutes(Services services) {
        find = new FindPage(new Finder(services.archive()), runs);
        pages = new RunPages(find, runs);
    }

    public Action action(Route route) {
        return switch (route) {
            case FIND -> find::show;
            case FOUND_TABLE -> find::download;
            case PREVIEW_BULK -> pages::preview;
            case BULK_RUN -> pages::show;
            case CONFIRM_BULK -> pages::act;
            default -> throw new IllegalArgumentException(route.name());
        };
    }

    /** Rolls back the changes that are under way. */
    public void close() {
        runs.close();
    }
}
