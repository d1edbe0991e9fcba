package org.baoku.web.iiif.text;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.baoku.format.Publication;
import org.baoku.model.PageText;
import org.baoku.search.ScanHit;
import org.baoku.web.http.HttpError;
import org.baoku.web.scans.ShownPage;
import org.baoku.web.scans.ShownPages;
import org.baoku.web.site.page.Json;
import org.baoku.web.site.page.Page;

/** One answer of the IIIF Content Search API 2.0, over the canvases of a record's manifest. */
final class ContentSearch {
    static final int MATCHES_A_PAGE = 500;

    private static final String CONTEXT = "http://iiif.io/api/search/2/context.json";
    private static final Set<String> UNDERSTOOD = Set.of("q", "motivation", "page");

    private final Page request;
    private final Publication record;
    private final String query;
    private final String motivations;
    private final int number;
    private final List<MatchAnnotations> shown = new ArrayList<>();
    private long matches;
    private long items;
    private long itemsBefore;

    ContentSearch(Page request, Publication record) {
        this.request = request;
        this.record = record;
        this.query = parameter("q");
        this.motivations = parameter("motivation");
        String page = parameter("page");
        if (!page.matches("|[1-9][0-9]{0,5}")) {
            throw HttpError.of(400, "scantext.badResultPage");
        }
        this.number = page.isEmpty() ? 1 : Integer.parseInt(page);
    }

    void send() {
        List<ShownPage> pages = ShownPages.of(request.services(), record);
        if (pages.isEmpty()) {
            throw HttpError.of(404, "http.noManifest", record.key());
        }
        if (motivations.isEmpty() || List.of(motivations.split("\\s+")).contains(MatchAnnotations.MOTIVATION)) {
            search(pages);
        }
        if (number > lastPage()) {
            throw HttpError.of(404, "scantext.noResultPage", lastPage());
        }
        Json.send(request.ctx(), "application/ld+json;profile=\"" + CONTEXT + "\"", toJson());
    }

    /** Counts every match, and keeps only those of the page that was asked for. */
    private void search(List<ShownPage> pages) {
        Function<PageText, List<ScanHit>> finder =
                query.isEmpty() ? ContentSearch::everyLine : request.index().marker(query)::hitsOn;
        for (int i = 0; i < pages.size(); i++) {
            String canvas = request.url(ShownPages.canvasPath(record.key(), i + 1));
            pages.get(i)
                    .text()
                    .ifPresent(text -> finder.apply(text).forEach(hit -> {
                        long page = matches++ / MATCHES_A_PAGE + 1;
                        items += hit.places().size();
                        if (page < number) {
                            itemsBefore = items;
                        } else if (page == number) {
                            shown.add(new MatchAnnotations(canvas, text, hit));
                        }
                    }));
        }
    }

    /** A parameter that is empty restricts nothing (§4.1.1). */
    private static List<ScanHit> everyLine(PageText page) {
        return IntStream.range(0, page.lines().size())
                .mapToObj(line -> {
                    String text = page.lines().get(line).text();
                    return new ScanHit(text, List.of(new ScanHit.Place(line, 0, text.length())));
                })
                .toList();
    }

    private ObjectNode toJson() {
        ObjectNode json = Json.object().put("@context", CONTEXT);
        json.put("id", lastPage() == 1 ? address() : address(number)).put("type", "AnnotationPage");
        if (lastPage() > 1) {
            addPaging(json);
        }
        request.ctx().queryParamMap().keySet().stream()
                .filter(name -> !UNDERSTOOD.contains(name) && !name.isEmpty())
                .sorted()
                .forEach(name -> json.withArrayProperty("ignored").add(name));
        ArrayNode annotations = json.putArray("items");
        shown.forEach(match -> match.addItemsTo(annotations));
        if (!query.isEmpty()) {
            ArrayNode further = json.putArray("annotations")
                    .addObject()
                    .put("id", address(number) + "#matches")
                    .put("type", "AnnotationPage")
                    .putArray("items");
            shown.forEach(match -> match.addMatchTo(further));
        }
        return json;
    }

    /** §4.2.2 */
    private void addPaging(ObjectNode json) {
        ObjectNode all = json.putObject("partOf")
                .put("id", address())
                .put("type", "AnnotationCollection")
                .put("total", items);
        link(all, "first", 1);
        link(all, "last", lastPage());
        if (number > 1) {
            link(json, "prev", number - 1);
        }
        if (number < lastPage()) {
            link(json, "next", number + 1);
        }
        json.put("startIndex", itemsBefore);
    }

    private void link(ObjectNode json, String name, long page) {
        json.putObject(name).put("id", address(page)).put("type", "AnnotationPage");
    }

    private long lastPage() {
        return Math.max(1, Math.ceilDiv(matches, MATCHES_A_PAGE));
    }

    private String address(long page) {
        return address() + "&page=" + page;
    }

    private String address() {
        return request.url(ShownPages.path(record.key()) + "/search") + "?q=" + encoded(query)
                + (motivations.isEmpty() ? "" : "&motivation=" + encoded(motivations));
    }

    private String parameter(String name) {
        return Objects.toString(request.ctx().queryParam(name), "").strip();
    }

    private static String encoded(String value) {
        return URLEncoder.encode(value, StandardCharsets.UTF_8);
    }
}
