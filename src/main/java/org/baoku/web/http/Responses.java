package org.baoku.web.http;

import io.javalin.http.Context;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.time.Instant;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.baoku.model.Digest;
import org.baoku.model.Internal;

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

    /** As {@link #send(Context, String, byte[])}, for a client that may ask by date instead. */
    @Internal
    public static void send(Context ctx, String mediaType, byte[] body, Instant modified) {
        if (ctx.header("If-Match") == null
                && date(ctx, "If-Unmodified-Since").filter(modified::isAfter).isPresent()) {
            throw Preconditions.failure(ctx);
        }
        boolean knownByTag = isNotModified(ctx, new Digest().add(body).hex());
        if (!isNotModifiedSince(ctx, modified) && !knownByTag) {
            ctx.contentType(mediaType + "; charset=utf-8").result(body);
        }
    }

    /** As {@link #isNotModifiedExactly}, for a body that may be gzipped, and is then other bytes with another tag. */
    public static boolean isNotModified(Context ctx, String version) {
        String encodings = Objects.toString(ctx.header("Accept-Encoding"), "").toLowerCase(Locale.ROOT);
        return isNotModifiedExactly(ctx, encodings.contains("gzip") ? version + "-gzip" : version);
    }

    /**
     * Sets a strong ETag, and the status 304 if the request has it. Ends the request with 412 if it insists on another
     * (RFC 9110 §13.2.2).
     */
    @Internal
    public static boolean isNotModifiedExactly(Context ctx, String version) {
        String tag = '"' + version + '"';
        ctx.header("ETag", tag);
        if (ctx.statusCode() != 200) {
            return false;
        }
        Preconditions.requireMatch(ctx);
        boolean known = Preconditions.isKnown(ctx.req(), tag);
        if (known) {
            ctx.status(304);
        }
        return known;
    }

    /** Sets Last-Modified, and the status 304 if the request's date covers it and it has no ETag (§13.1.3). */
    public static boolean isNotModifiedSince(Context ctx, Instant modified) {
        ctx.res().setDateHeader("Last-Modified", modified.toEpochMilli());
        boolean covered = ctx.header("If-None-Match") == null
                && date(ctx, "If-Modified-Since")
                        .filter(since -> !modified.isAfter(since))
                        .isPresent();
        if (covered) {
            ctx.status(304);
        }
        return covered;
    }

    /** A header that is no date counts as absent. */
    private static Optional<Instant> date(Context ctx, String header) {
        try {
            return Optional.of(ctx.req().getDateHeader(header))
                    .filter(millis -> millis >= 0)
                    .map(Instant::ofEpochMilli);
        } catch (IllegalArgumentException noDate) {
            return Optional.empty();
        }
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
