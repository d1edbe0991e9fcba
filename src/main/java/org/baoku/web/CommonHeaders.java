package org.baoku.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import org.baoku.web.http.Responses;

/** The headers of every response. All that is public may be read from any origin; nothing may load from another. */
final class CommonHeaders {
    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
                    + "connect-src 'self'; font-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    private CommonHeaders() {}

    static void addTo(RoutesConfig routes) {
        routes.before(CommonHeaders::set);
        routes.after(ctx -> {
            if (ctx.statusCode() == 304) {
                endWithoutContent(ctx);
            }
        });
    }

    /**
     * A cache copies a 304's headers onto the page that it holds, so they must not describe the empty body (RFC 9110
     * §15.4.5). Jetty adds a length of 0 to a response unless its head has been sent already.
     */
    private static void endWithoutContent(Context ctx) throws IOException {
        ctx.res().setContentType(null);
        ctx.res().flushBuffer();
    }

    private static void set(Context ctx) throws IOException {
        ctx.header("X-Content-Type-Options", "nosniff");
        ctx.header("Referrer-Policy", "same-origin");
        Responses.vary(ctx, "Accept-Encoding");
        // A browser's PDF viewer will not run under the policy, and a stored file is never HTML.
        if (!ctx.path().startsWith("/files/")) {
            ctx.header("Content-Security-Policy", POLICY);
        }
        if (!ctx.path().startsWith("/admin")) {
            ctx.header("Access-Control-Allow-Origin", "*");
            ctx.header("Access-Control-Allow-Methods", "GET, HEAD, POST");
            ctx.header(
                    "Access-Control-Allow-Headers", "Accept, Content-Type, If-Match, If-None-Match, If-Range, Range");
            ctx.header("Access-Control-Expose-Headers", "Accept-Ranges, Content-Range, ETag");
            if (ctx.req().getMethod().equals("OPTIONS")) {
                endWithoutContent(ctx.status(204).skipRemainingHandlers());
            }
        }
    }
}
