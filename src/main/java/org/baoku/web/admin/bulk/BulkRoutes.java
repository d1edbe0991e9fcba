package org.baoku.web.admin.bulk;

import org.baoku.model.Internal;
import org.baoku.web.admin.gate.Gate.Action;
import org.baoku.web.admin.gate.Route;
import org.baoku.web.http.Services;

/** Gives this package's routes their actions. */
@Internal
public record BulkRoutes(Services services) {
    public Action action(Route route) {
        return visit -> {
            throw visit.notFound();
        };
    }

    public void close() {}
}
