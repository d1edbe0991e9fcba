package org.baoku.web.http;

import io.javalin.http.Context;
import java.util.Objects;
import org.baoku.archive.Archive;
import org.baoku.format.Channel;
import org.baoku.format.Format;
import org.baoku.format.RssWriter;
import org.baoku.format.Xml;
import org.baoku.rdf.Iris;

/** What every feed's route shares. */
public final class FeedResponse {
    private FeedResponse() {}

    public static Format format(Context ctx) {
        return switch (Objects.toString(ctx.queryParam("format"), "rss2")) {
            case "rss2" -> Format.RSS2;
            case "rss1" -> Format.RSS1;
            default -> throw HttpError.of(400, "http.badFeedFormat");
        };
    }

    /** The request's URL under the base URL. */
    public static String self(Context ctx, Archive archive) {
        String query = ctx.queryString();
        return archive.settings().baseUrl()
                + ctx.path()
                + (query == null
                        ? ""
                        : "?" + Iris.encode(query, "-._~%&=+,:").replaceAll("%(?!\\p{XDigit}{2})", "%25"));
    }

    public static byte[] render(Channel channel, Format format) {
        return Responses.render(out -> {
            try (var xml = new Xml(out)) {
                RssWriter.write(channel, format, xml);
            }
        });
    }
}
