package org.baoku.web.http;

import io.javalin.http.Context;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.baoku.model.Internal;
import org.jspecify.annotations.Nullable;

/** The request headers that compare entity tags (RFC 9110 §13.1). */
@Internal
public final class Preconditions {
    public static final String FAILED =
            "This is not the version that the request's conditions name. Ask again without them.";

    private static final Pattern TAG = Pattern.compile("(?:W/)?\"[^\"]*\"|\\*");

    private Preconditions() {}

    /** Ends the request with 412 unless its If-Match allows the ETag that the response has, if it has one. */
    public static void requireMatch(Context ctx) {
        if (!allows(ctx.req(), ctx.res().getHeader("ETag"))) {
            throw failure(ctx);
        }
    }

    /** Whether If-Match is absent, or names this tag. The comparison is strong, so a weak tag matches none. */
    public static boolean allows(HttpServletRequest request, @Nullable String tag) {
        return request.getHeader("If-Match") == null
                || tags(request, "If-Match").stream()
                        .anyMatch(each -> each.equals("*") || (each.equals(tag) && !each.startsWith("W/")));
    }

    /** Whether If-None-Match names this strong tag. The comparison is weak. */
    static boolean isKnown(HttpServletRequest request, String tag) {
        return tags(request, "If-None-Match").stream().anyMatch(List.of("*", tag, "W/" + tag)::contains);
    }

    /** The ETag is taken off, or Javalin would compare it with If-None-Match and answer 304. */
    static HttpError failure(Context ctx) {
        ctx.res().setHeader("ETag", null);
        return new HttpError(412, FAILED);
    }

    private static List<String> tags(HttpServletRequest request, String header) {
        return TAG.matcher(String.join(",", Collections.list(request.getHeaders(header))))
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
