package org.baoku.web.site;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.javalin.http.Context;
import java.nio.charset.StandardCharsets;
import org.baoku.format.Publication;
import org.baoku.web.http.HttpError;
import org.baoku.web.http.Responses;
import org.baoku.web.http.Routes;
import org.baoku.web.http.Services;

/** The public site. */
public final class Site {
    private final Services services;
    private final TemplateEngine templates = TemplateEngine.createPrecompiled(ContentType.Html);

    public Site(Services services) {
        this.services = services;
    }

    public void addTo(Routes routes) {
        routes.get("/", ctx -> ctx.result(services.archive().settings().name()));
    }

    public void showRecord(Context ctx, Publication publication) {
        var html = new StringOutput();
        templates.render("record.jte", publication, html);
        Responses.send(ctx, "text/html", html.toString().getBytes(StandardCharsets.UTF_8));
    }

    /** Shows an error to a browser. Its status is set already. */
    public void showError(Context ctx, HttpError error) {
        ctx.contentType("text/plain; charset=utf-8").result(error.getMessage() + "\n");
    }
}
