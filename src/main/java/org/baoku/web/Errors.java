package org.baoku.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.MethodNotAllowedResponse;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.baoku.archive.Failures;
import org.baoku.model.Bilingual;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;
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
        routes.exception(Refusal.class, (refusal, ctx) -> send(ctx, new HttpError(400, refusal.reason())));
        routes.exception(
                HttpResponseException.class,
                (error, ctx) -> send(ctx, new HttpError(error.getStatus(), reason(error))));
        routes.exception(MethodNotAllowedResponse.class, (error, ctx) -> {
            String allowed = String.join(", ", error.getDetails().values());
            ctx.header("Allow", allowed);
            send(ctx, HttpError.of(405, "http.wrongMethod", allowed));
        });
        routes.exception(Exception.class, (failure, ctx) -> {
            LOG.error("{} {} failed", ctx.method(), ctx.path(), failure);
            send(
                    ctx,
                    Failures.isDiskFull(failure)
                            ? HttpError.of(507, "http.diskFull")
                            : HttpError.of(500, "http.serverFailed"));
        });
    }

    private static Bilingual reason(HttpResponseException error) {
        return error.getStatus() == 404
                ? Texts.both("http.nothingHere")
                : new Bilingual(
                        String.valueOf(error.getMessage()), Texts.CHINESE.text("http.refused", error.getStatus()));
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
