package org.baoku.web.http;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import java.util.Arrays;
import java.util.List;
import org.baoku.model.RecordKey;
import org.baoku.model.Text;
import org.baoku.rdf.Iris;

/** Where a feature adds its routes. */
public record Routes(RoutesConfig javalin) {
    /** Answers GET, and HEAD with the same status and headers. */
    public void get(String path, Handler handler) {
        Handler conditional = ctx -> {
            handler.handle(ctx);
            // Only now is it known that the route would succeed, and with which ETag (RFC 9110 §13.2.1).
            if (ctx.statusCode() / 100 == 2 && !ctx.res().isCommitted()) {
                Preconditions.requireMatch(ctx);
            }
        };
        javalin.get(path, conditional);
        javalin.head(path, conditional);
    }

    /** Nothing that takes a POST has an ETag, so a request that insists on one is refused before it acts. */
    public void post(String path, Handler handler) {
        javalin.post(path, ctx -> {
            Preconditions.requireMatch(ctx);
            handler.handle(ctx);
        });
    }

    /** The segments of the request's path, each decoded by the rule that minted it. */
    public static List<String> segments(Context ctx) {
        return Arrays.stream(ctx.req().getRequestURI().substring(1).split("/", -1))
                .map(Iris::decode)
                .toList();
    }

    /** The record that some segments name: a collection, then an id, whose slashes need not have been encoded. */
    public static RecordKey key(List<String> segments) {
        if (segments.size() < 2) {
            throw HttpError.of(404, "http.namesNoRecord");
        }
        return new RecordKey(segments.getFirst(), Text.clean(String.join("/", segments.subList(1, segments.size()))));
    }

    /** The record that a path such as {@code /records/C/ID} names. */
    public static RecordKey key(Context ctx) {
        List<String> segments = segments(ctx);
        return key(segments.subList(1, segments.size()));
    }
}
