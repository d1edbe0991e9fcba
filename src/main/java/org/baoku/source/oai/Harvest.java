package org.baoku.source.oai;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;
import org.baoku.source.file.SourceFile;
import org.baoku.source.rows.Output;
import org.baoku.source.rows.RowReader;
import org.jspecify.annotations.Nullable;

/**
 * Another repository's {@code oai_dc} records, over OAI-PMH.
 *
 * @param from the last harvest's bookmark, if only what changed since is wanted
 * @param contact the e-mail address that the repository is given
 */
@Internal
public record Harvest(
        String baseUrl,
        @Nullable String set,
        @Nullable String from,
        @Nullable String contact,
        OaiClient.Patience patience)
        implements RowReader {
    private static final int EMPTY_PAGES = 1_000;

    /** The URL may be a whole request, as copied from a browser: its set is kept and its other arguments dropped. */
    public static Harvest of(String url, @Nullable String set, @Nullable String bookmark, @Nullable String contact) {
        return of(url, set, bookmark, contact, OaiClient.Patience.USUAL);
    }

    static Harvest of(
            String url,
            @Nullable String askedSet,
            @Nullable String bookmark,
            @Nullable String contact,
            OaiClient.Patience patience) {
        URI uri = parse(url);
        String set = askedSet;
        var kept = new ArrayList<String>();
        for (String argument : uri.getRawQuery() == null
                ? List.<String>of()
                : List.of(uri.getRawQuery().split("&"))) {
            if (argument.startsWith("set=")) {
                set = set != null ? set : URLDecoder.decode(argument.substring("set=".length()), UTF_8);
            } else if (!argument.matches("|(?:verb|metadataPrefix|from|until|identifier|resumptionToken)=.*")) {
                kept.add(argument);
            }
        }
        String query = kept.isEmpty() ? "" : "?" + String.join("&", kept);
        return new Harvest(
                uri.getScheme() + "://" + uri.getRawAuthority() + uri.getRawPath() + query,
                set,
                bookmark,
                contact,
                patience);
    }

    /** No message repeats the URL, which may hold a password. */
    private static URI parse(String url) {
        try {
            var uri = new URI(url.strip()).parseServerAuthority();
            if (uri.getRawUserInfo() != null) {
                throw Refusal.of("source.urlWithLogin");
            }
            if (uri.getHost() == null || uri.getPort() > 0xFFFF) {
                throw new URISyntaxException("", "No such host or port");
            }
            return uri;
        } catch (URISyntaxException malformed) {
            throw Refusal.of("source.badUrl", malformed.getReason());
        }
    }

    @Override
    public String describe() {
        return set == null ? baseUrl : baseUrl + " set " + set;
    }

    @Override
    public void read(Output out) {
        try (var client = new OaiClient(baseUrl, contact, patience)) {
            boolean toTheSecond = countsSeconds(client);
            var records = new OaiRecords(describe(), baseUrl, out);
            String responseDate = readList(client, firstRequest(toTheSecond), records, out);
            if (from != null) {
                out.detected(Texts.both("source.changesSince", from));
                out.partial();
            }
            Optional.ofNullable(bookmark(responseDate, toTheSecond)).ifPresent(out::bookmark);
            out.headings(records.headings());
        } catch (IOException failure) {
            throw SourceFile.unreadable(describe(), failure);
        }
    }

    private boolean countsSeconds(OaiClient client) throws IOException {
        try (var xml = client.ask("verb=Identify", baseUrl)) {
            return xml.nextChildNamed("Identify")
                    && xml.nextChildNamed("granularity")
                    && xml.text().contains("hh");
        }
    }

    private String firstRequest(boolean toTheSecond) {
        return "verb=ListRecords&metadataPrefix=oai_dc"
                + (set == null ? "" : "&set=" + encoded(set))
                + (from == null ? "" : "&from=" + encoded(withOverlap(from, toTheSecond)));
    }

    /** The guidelines for harvesters, section 3: one unit earlier, for records that changed while the last was made. */
    private static String withOverlap(String bookmark, boolean toTheSecond) {
        try {
            return toTheSecond && bookmark.contains("T")
                    ? Instant.parse(bookmark).minusSeconds(1).toString()
                    : LocalDate.parse(dayOf(bookmark)).minusDays(1).toString();
        } catch (DateTimeParseException unreadable) {
            return bookmark;
        }
    }

    /** Tokens expire, so a list whose token is refused is begun again, once. */
    private String readList(OaiClient client, String firstRequest, OaiRecords records, Output out) throws IOException {
        try {
            return readPages(client, firstRequest, records);
        } catch (Refusal refusal) {
            if (!(refusal.getCause() instanceof OaiRecords.BadToken)) {
                throw refusal;
            }
            out.detected(Texts.both("source.startedAgain"));
            return readPages(client, firstRequest, records);
        }
    }

    /** Returns the date of the first response: whatever changes during the harvest is asked for again next time. */
    private String readPages(OaiClient client, String firstRequest, OaiRecords records) throws IOException {
        var tokens = new HashSet<String>();
        var contents = new HashSet<String>();
        var first = readPage(client, firstRequest, 1, records);
        int emptyPages = 0;
        for (var page = first; !page.token().isEmpty(); ) {
            emptyPages = page.identifiers().isEmpty() ? emptyPages + 1 : 0;
            boolean repeated = !tokens.add(page.token()) || (emptyPages == 0 && !contents.add(page.identifiers()));
            if (repeated || emptyPages > EMPTY_PAGES) {
                throw Refusal.of("source.tokenLoop", describe());
            }
            page = readPage(
                    client, "verb=ListRecords&resumptionToken=" + encoded(page.token()), tokens.size() + 1, records);
        }
        return first.responseDate();
    }

    private OaiRecords.Page readPage(OaiClient client, String request, int number, OaiRecords records)
            throws IOException {
        Bilingual place = Texts.both("source.placePage", describe(), number);
        try (var xml = client.ask(request, place)) {
            var page = records.read(xml, place);
            if (number > 1 && page.noRecordsMatch()) {
                throw Refusal.of("source.emptyMidway", place);
            }
            return page;
        }
    }

    /** Without a readable date the old bookmark stays, which asks for too much next time but misses nothing. */
    private @Nullable String bookmark(String responseDate, boolean toTheSecond) {
        try {
            String moment = OffsetDateTime.parse(responseDate)
                    .toInstant()
                    .truncatedTo(ChronoUnit.SECONDS)
                    .toString();
            return toTheSecond ? moment : dayOf(moment);
        } catch (DateTimeParseException unreadable) {
            return from;
        }
    }

    private static String dayOf(String moment) {
        return moment.replaceFirst("T.*", "");
    }

    private static String encoded(String value) {
        return URLEncoder.encode(value, UTF_8).replace("+", "%20");
    }
}
