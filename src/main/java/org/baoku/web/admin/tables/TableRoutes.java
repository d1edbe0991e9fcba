package org.baoku.web.admin.tables;

import org.baoku.imports.Runner;
import org.baoku.model.Internal;
import org.baoku.web.admin.gate.Gate.Action;
import org.baoku.web.admin.gate.Route;
import org.baoku.web.http.Services;

/** Gives this package's routes their actions. */
@Internal
public record TableRoutes(Services services, Runner runner) {
    public Action action(Route route) {
        return visit -> {
            throw visit.notFound();
        };
    }

    public void close() {}
}
