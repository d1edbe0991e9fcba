package org.baoku.web.data;

import io.javalin.http.Context;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.io.input.BoundedInputStream;
import org.baoku.web.http.HttpError;
import org.baoku.web.http.Responses;

/**
 * Sends a file, or the range of it that a request asks for (RFC 9110 §14). Javalin's own way knows no If-Range, no
 * range from the end and no 416.
 *
 * @param version differs whenever the bytes do
 */
record FileResponse(Path path, String mediaType, String version) {
    private static final Pattern ONE_RANGE = Pattern.compile("(?i)bytes=\\s*(?:(\\d+)-(\\d*)|-(\\d+))\\s*");

    /** From a byte, up to but without another. */
    private record Range(long start, long end) {}

    void send(Context ctx) throws IOException {
        if (Responses.isNotModifiedExactly(ctx, version)) {
            return;
        }
        long size = Files.size(path);
        Optional<Range> asked = asked(ctx, size);
        Range range = asked.orElse(new Range(0, size));
        ctx.header("Accept-Ranges", "bytes");
        if (asked.isPresent() && range.start >= range.end) {
            ctx.header("Content-Range", "bytes */" + size);
            throw HttpError.of(416, "http.pastTheEnd", size);
        }
        if (asked.isPresent()) {
            ctx.status(206).header("Content-Range", "bytes " + range.start + "-" + (range.end - 1) + "/" + size);
        }
        ctx.contentType(mediaType)
                .header("Content-Length", String.valueOf(range.end - range.start))
                .disableCompression();
        if (isGet(ctx)) {
            ctx.result(BoundedInputStream.builder()
                    .setInputStream(
                            Channels.newInputStream(FileChannel.open(path).position(range.start)))
                    .setMaxCount(range.end - range.start)
                    .get());
        }
    }

    /** Empty where the whole file is the answer: to several ranges, to a malformed one, or to a stale If-Range. */
    private Optional<Range> asked(Context ctx, long size) {
        String condition = ctx.header("If-Range");
        var range = ONE_RANGE.matcher(String.valueOf(ctx.header("Range")));
        if (!isGet(ctx) || !range.matches() || (condition != null && !condition.equals('"' + version + '"'))) {
            return Optional.empty();
        }
        if (range.group(3) != null) {
            return Optional.of(new Range(Math.max(0, size - number(range.group(3))), size));
        }
        long first = number(range.group(1));
        long last = range.group(2).isEmpty() ? Long.MAX_VALUE : number(range.group(2));
        return last < first ? Optional.empty() : Optional.of(new Range(first, Math.min(last, size - 1) + 1));
    }

    private static long number(String digits) {
        return new BigInteger(digits).min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
    }

    private static boolean isGet(Context ctx) {
        return ctx.req().getMethod().equals("GET");
    }
}
