package org.baoku.web.admin.gate;

import io.javalin.http.Context;
import java.io.IOException;
import java.util.Objects;
import java.util.Set;
import org.baoku.accounts.Sessions;
import org.baoku.catalogue.Objection;
import org.baoku.imports.Trays;
import org.baoku.model.Refusal;
import org.baoku.web.http.HttpError;
import org.baoku.web.http.Language;
import org.baoku.web.http.Routes;
import org.baoku.web.http.Services;

/** Lets a request reach its action only with the right role and, for a POST, the token of a form from this site. */
public record Gate(Services services) {
    /** What a route does. */
    public interface Action {
        void take(Visit visit) throws IOException;
    }

    public void add(Routes routes, Route route, Action action) {
        switch (route.method()) {
            case GET -> routes.get(route.path(), ctx -> admit(ctx, route, action));
            case POST -> routes.post(route.path(), ctx -> admit(ctx, route, action));
        }
    }

    private void admit(Context ctx, Route route, Action action) throws IOException {
        ctx.header("Cache-Control", "no-store").header("X-Robots-Tag", "noindex");
        var pass = new Pass(ctx, services.archive());
        var language = Language.of(ctx);
        try (var form = new Form(new Trays(services.archive()), language)) {
            var visit = new Visit(ctx, route, services, pass, language, form);
            try {
                if (route.openTo() != Route.OpenTo.VISITORS && pass.session().isEmpty()) {
                    turnAway(visit);
                    return;
                }
                if (route.openTo() == Route.OpenTo.ADMINS) {
                    visit.requireAdmin();
                }
                if (route.method() == Route.Method.POST) {
                    read(visit);
                } else if (route.openTo() != Route.OpenTo.VISITORS) {
                    pass.session().ifPresent(pass::keep);
                }
                action.take(visit);
            } catch (HttpError error) {
                visit.showError(error.status(), error.getMessage());
            } catch (Objection objection) {
                visit.showError(422, visit.say(objection.reason()));
            } catch (Refusal refusal) {
                visit.showError(422, visit.say(refusal.reason()));
            }
        }
    }

    private static void turnAway(Visit visit) {
        if (visit.route().method() == Route.Method.GET) {
            String query = visit.ctx().queryString();
            visit.redirect(
                    visit.link(Route.LOGIN_FORM, "next", visit.route().path() + (query == null ? "" : "?" + query)));
        } else {
            visit.showError(403, visit.text("admin.youAreNotLogged"));
        }
    }

    /** The token comes first in every form, so nothing of a forged one is written to disk. */
    private static void read(Visit visit) throws IOException {
        Runnable requireToken = () -> {
            String site = Objects.toString(visit.ctx().header("Sec-Fetch-Site"), "none");
            if (!Set.of("same-origin", "none").contains(site)
                    || !Sessions.same(visit.form().text("token"), visit.token())) {
                throw new HttpError(403, visit.text("admin.thatFormDidNot"));
            }
        };
        visit.form().read(visit.ctx(), (long) visit.route().uploadMegabytes() << 20, requireToken);
        requireToken.run();
    }
}
