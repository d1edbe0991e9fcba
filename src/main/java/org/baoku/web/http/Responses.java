package org.baoku.web.http;

import io.javalin.http.Context;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.time.Instant;
import java.util.Arrays;
import java.util.function.Consumer;
import org.baoku.model.Digest;

/** Sends bodies, with the headers that let a client ask whether they have changed. */
public final class Responses {
    private Responses() {}

    /** Sends a body in UTF-8 with its ETag, or 304 if the client has it. */
    public static void send(Context ctx, String mediaType, Consumer<OutputStream> body) {
        send(ctx, mediaType, render(body));
    }

    public static void send(Context ctx, String mediaType, byte[] body) {
        if (!isNotModified(ctx, new Digest().add(body).hex())) {
            ctx.contentType(mediaType + "; charset=utf-8").result(body);
        }
    }

    public static byte[] render(Consumer<OutputStream> body) {
        var bytes = new ByteArrayOutputStream(8192);
        body.accept(bytes);
        return bytes.toByteArray();
    }

    /** Sets the ETag, and the status 304 if the request has it (RFC 9110 §13.1.2). It is weak: a body may be gzipped. */
    public static boolean isNotModified(Context ctx, String version) {
        String tag = '"' + version + '"';
        ctx.header("ETag", "W/" + tag);
        String known = ctx.header("If-None-Match");
        boolean matches = known != null
                && ctx.statusCode() == 200
                && Arrays.stream(known.split(",", -1))
                        .map(each -> each.strip().replaceFirst("^W/", ""))
                        .anyMatch(each -> each.equals(tag) || each.equals("*"));
        if (matches) {
            ctx.status(304);
        }
        return matches;
    }

    /** Sets Last-Modified, and the status 304 if the request's date covers it and it has no ETag (§13.1.3). */
    public static boolean isNotModifiedSince(Context ctx, Instant modified) {
        ctx.res().setDateHeader("Last-Modified", modified.toEpochMilli());
        boolean covered;
        try {
            covered = ctx.header("If-None-Match") == null
                    && ctx.req().getDateHeader("If-Modified-Since") >= modified.toEpochMilli();
        } catch (IllegalArgumentException noDate) {
            covered = false;
        }
        if (covered) {
            ctx.status(304);
        }
        return covered;
    }

    public static void vary(Context ctx, String header) {
        String present = ctx.res().getHeader("Vary");
        if (present == null || !Arrays.asList(present.split(", ", -1)).contains(header)) {
            ctx.header("Vary", present == null ? header : present + ", " + header);
        }
    }

    /** A browser would keep a 301 for ever, and even a merge can be undone. */
    public static void redirect(Context ctx, int status, String location) {
        ctx.status(status).header("Location", location);
        if (status == 301) {
            ctx.header("Cache-Control", "no-cache");
        }
    }
}
