package org.baoku.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.MethodNotAllowedResponse;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.baoku.archive.Failures;
import org.baoku.model.Refusal;
import org.baoku.web.http.Accept;
import org.baoku.web.http.HttpError;
import org.baoku.web.http.Responses;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Turns whatever a route throws into a page for a browser, or a line of text for a program.
 *
 * @param page shows an error to a browser
 */
record Errors(BiConsumer<Context, HttpError> page) {
    private static final Logger LOG = LoggerFactory.getLogger(Errors.class);

    /** What a route may have said of the body that the error takes the place of. */
    private static final List<String> ABOUT_THE_BODY =
            List.of("ETag", "Last-Modified", "Content-Length", "Content-Disposition");

    void addTo(RoutesConfig routes) {
        routes.exception(HttpError.class, (error, ctx) -> send(ctx, error));
        routes.exception(Refusal.class, (refusal, ctx) -> send(ctx, HttpError.badRequest(refusal.getMessage())));
        routes.exception(
                HttpResponseException.class,
                (error, ctx) -> send(ctx, new HttpError(error.getStatus(), reason(error))));
        routes.exception(MethodNotAllowedResponse.class, (error, ctx) -> {
            String allowed = String.join(", ", error.getDetails().values());
            ctx.header("Allow", allowed);
            send(ctx, new HttpError(405, "This address takes only " + allowed + "."));
        });
        routes.exception(Exception.class, (failure, ctx) -> {
            LOG.error("{} {} failed", ctx.method(), ctx.path(), failure);
            send(
                    ctx,
                    Failures.isDiskFull(failure)
                            ? new HttpError(507, "The server's disk is full, so nothing was changed.")
                            : new HttpError(500, "The server failed to answer. Its log says why."));
        });
    }

    private static String reason(HttpResponseException error) {
        return error.getStatus() == 404 ? "There is nothing at this address." : String.valueOf(error.getMessage());
    }

    private void send(Context ctx, HttpError error) {
        ctx.status(error.status());
        ABOUT_THE_BODY.forEach(header -> ctx.res().setHeader(header, null));
        if (error.status() == 412) {
            ctx.res().setHeader("Content-Range", null);
            ctx.header("Cache-Control", "no-store");
        }
        Responses.vary(ctx, "Accept");
        if (new Accept(ctx.header("Accept"))
                .best(List.of("text/plain", "text/html"))
                .equals(Optional.of("text/html"))) {
            page.accept(ctx, error);
        } else {
            ctx.contentType("text/plain; charset=utf-8").result(error.getMessage() + "\n");
        }
    }
}
