package org.baoku.web.data;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.javalin.http.Context;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.feed.Feeds;
import org.baoku.format.Channel;
import org.baoku.format.Format;
import org.baoku.web.http.DatestampGuard;
import org.baoku.web.http.FeedResponse;
import org.baoku.web.http.HttpError;
import org.baoku.web.http.Lookups;
import org.baoku.web.http.Responses;
import org.baoku.web.http.Routes;

/** "Today in history" and "latest". Readers poll them, so each is kept until something that it rests on changes. */
public final class FeedRoutes {
    private static final long CACHED_BYTES = 16 << 20;

    private record Key(String self, MonthDay today, long position, List<Collection> collections) {}

    private static final class Rendered {
        final byte[] bytes;
        final String next;

        Rendered(Channel channel, Format format) {
            bytes = FeedResponse.render(channel, format);
            next = channel.next();
        }
    }

    private final Archive archive;
    private final Cache<Key, Rendered> rendered = Caffeine.newBuilder()
            .maximumWeight(CACHED_BYTES)
            .weigher((Key key, Rendered feed) -> feed.bytes.length)
            .build();

    public FeedRoutes(Archive archive) {
        this.archive = archive;
    }

    public void addTo(Routes routes) {
        routes.get(
                "/feeds/today",
                ctx -> send(ctx, (feeds, self) -> feeds.onDay(day(ctx), page(ctx), self, nextPage(ctx, self))));
        routes.get("/feeds/latest", ctx -> send(ctx, Feeds::latest));
    }

    private void send(Context ctx, BiFunction<Feeds, String, Channel> choose) {
        Format format = FeedResponse.format(ctx);
        Instant modified = lastModified();
        Rendered feed = new DatestampGuard(ctx, archive).read(() -> {
            var feeds = new Feeds(archive, Lookups.collections(ctx, archive.cataloguedNow()));
            var key = new Key(
                    FeedResponse.self(ctx, archive),
                    Feeds.today(archive),
                    archive.ledger().published().position(),
                    feeds.collections());
            return rendered.get(key, fresh -> new Rendered(choose.apply(feeds, fresh.self), format));
        });
        if (!feed.next.isEmpty()) {
            ctx.header("Link", "<" + feed.next + ">; rel=\"next\"");
        }
        Responses.send(ctx, format.mediaType(), feed.bytes, modified);
    }

    private static int page(Context ctx) {
        String page = Objects.toString(ctx.queryParam("page"), "1");
        if (!page.matches("[1-9][0-9]{0,6}")) {
            throw HttpError.of(400, "http.badFeedPage");
        }
        return Integer.parseInt(page);
    }

    /** It names the day, so that a reader who passes midnight stays on it (RFC 5005, section 3). */
    private String nextPage(Context ctx, String self) {
        String[] parts = self.split("\\?", 2);
        Stream<String> kept = Stream.of(parts)
                .skip(1)
                .flatMap(query -> Stream.of(query.split("&")))
                .filter(pair -> !pair.matches("((date|page)(=.*)?)?"));
        return Stream.concat(kept, Stream.of("date=" + day(ctx).toString().substring(2), "page=" + (page(ctx) + 1)))
                .collect(Collectors.joining("&", parts[0] + "?", ""));
    }

    /** The time of the last change, or else of the start of today, when "today" became another day. */
    private Instant lastModified() {
        var zone = archive.settings().timeZone();
        Instant midnight =
                LocalDate.now(archive.clock().withZone(zone)).atStartOfDay(zone).toInstant();
        return Stream.concat(archive.ledger().published().lastChangeTime().stream(), Stream.of(midnight))
                .max(Instant::compareTo)
                .orElseThrow();
    }

    private MonthDay day(Context ctx) {
        String date = ctx.queryParam("date");
        try {
            return date == null ? Feeds.today(archive) : MonthDay.parse("--" + date);
        } catch (DateTimeException e) {
            throw HttpError.of(400, "http.badDay");
        }
    }
}
