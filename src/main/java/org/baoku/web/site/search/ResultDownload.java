package org.baoku.web.site.search;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baoku.archive.Collection;
import org.baoku.format.Format;
import org.baoku.format.Publication;
import org.baoku.format.References;
import org.baoku.model.Internal;
import org.baoku.model.RecordKey;
import org.baoku.search.SearchRequest;
import org.baoku.web.http.DatestampGuard;
import org.baoku.web.site.page.Link;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.Parameters;

/** Streams the results of a search, in their order. More than the limit are refused unless the first are asked for. */
@Internal
public final class ResultDownload {
    public static final int LIMIT = SearchRequest.DEEPEST;

    private static final String CSV = "csv";

    private final Page page;
    private final List<RecordKey> keys;
    private final Map<String, Collection> collections;

    private ResultDownload(Page page, List<RecordKey> keys) {
        this.page = page;
        this.keys = keys;
        this.collections =
                page.archive().collections().stream().collect(Collectors.toMap(Collection::name, each -> each));
    }

    public static List<Link> links(Listing listing) {
        Parameters search = listing.parameters().without("size");
        Parameters wanted = listing.result().total() > LIMIT ? search.with("first", String.valueOf(LIMIT)) : search;
        return Stream.of(
                        Map.entry(CSV, "CSV"),
                        Map.entry(Format.RIS.id(), Format.RIS.label()),
                        Map.entry(Format.BIBTEX.id(), Format.BIBTEX.label()))
                .map(format -> Link.to(listing.page().here(wanted.with("format", format.getKey())), format.getValue()))
                .toList();
    }

    static void send(Page page, String formatId) {
        var format = Format.withId(formatId).filter(known -> known.references().isPresent());
        if (format.isEmpty() && !formatId.equals(CSV)) {
            throw page.refuse(400, "cite.badFormat", formatId);
        }
        SearchRequest request = request(page);
        long total = page.index().search(request.page(0, 0)).total();
        int wanted = wanted(page, total);
        var download = new DatestampGuard(page.ctx(), page.archive())
                .read(() -> new ResultDownload(page, page.index().keys(request.page(0, wanted))));
        String name = (total > wanted ? "results-first-" + wanted + "-of-" + total : "results") + "."
                + format.map(Format::extension).orElse(CSV);
        OutputStream out = page.ctx()
                .contentType(format.map(Format::mediaType).orElse("text/csv") + "; charset=utf-8")
                .header("Content-Disposition", "attachment; filename=\"" + name + "\"")
                .header("X-Total-Count", String.valueOf(total))
                .header("X-Robots-Tag", "noindex")
                .header("Cache-Control", "no-cache")
                .outputStream();
        format.flatMap(Format::references)
                .ifPresentOrElse(
                        list -> list.write(download.records().map(each -> References.of(page.archive(), each)), out),
                        () -> download.writeTable(out));
    }

    /** A page says that it ignored a parameter. A file cannot. */
    private static SearchRequest request(Page page) {
        var form = SearchForm.read(page, Sort.RELEVANCE, 1);
        List<String> unknown = form.ignored().stream()
                .filter(name -> !List.of("format", "first").contains(name))
                .toList();
        if (!unknown.isEmpty()) {
            throw page.refuse(400, "cite.unknown", String.join(", ", unknown));
        }
        return form.request();
    }

    private static int wanted(Page page, long total) {
        String first = page.parameters().first("first").orElse("");
        if (first.isEmpty()) {
            if (total > LIMIT) {
                throw page.refuse(400, "cite.tooMany", total, LIMIT, LIMIT);
            }
            return LIMIT;
        }
        if (!first.matches("[1-9]\\d{0,5}") || Integer.parseInt(first) > LIMIT) {
            throw page.refuse(400, "cite.badFirst", LIMIT);
        }
        return Integer.parseInt(first);
    }

    private void writeTable(OutputStream out) {
        List<Collection> found = keys.stream()
                .map(RecordKey::collection)
                .distinct()
                .flatMap(name -> Stream.ofNullable(collections.get(name)))
                .toList();
        try {
            new ResultTable(page, found).write(records(), out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Each is read when its turn comes, so one that was withdrawn meanwhile is left out. */
    private Stream<Publication> records() {
        var published = page.archive().ledger().published();
        return keys.stream()
                .flatMap(key -> published.find(key).stream())
                .filter(record -> !record.isWithdrawn())
                .flatMap(
                        record -> Stream.ofNullable(collections.get(record.key().collection()))
                                .map(collection -> new Publication(collection, record)));
    }
}
