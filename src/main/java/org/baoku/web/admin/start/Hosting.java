package org.baoku.web.admin.start;

import io.javalin.config.Key;
import org.baoku.accounts.LoginLinks;
import org.baoku.model.Internal;
import org.baoku.upkeep.DailyBackups;
import org.baoku.web.admin.gate.Route;
import org.baoku.web.admin.gate.Visit;
import org.baoku.web.http.Services;
import org.jspecify.annotations.Nullable;

/**
 * What the back office may ask of the server that it runs in.
 *
 * @param stop null for a service, which its operator stops
 */
@Internal
public record Hosting(
        LoginLinks links, DailyBackups backups, @Nullable Runnable stop) {
    public static final Key<Hosting> KEY = new Key<>("hosting");

    public static Hosting of(Visit visit) {
        return visit.ctx().appData(KEY);
    }

    /** A new login link, without its host. */
    public String issueLink(Services services) {
        return services.links().base() + Route.WELCOME.path() + "?key=" + links.issue();
    }
}
