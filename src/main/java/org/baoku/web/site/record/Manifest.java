package org.baoku.web.site.record;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.baoku.format.Publication;
import org.baoku.model.RecordKey;
import org.baoku.rdf.PublicFile;
import org.baoku.rdf.PublicPage;
import org.baoku.rdf.Terms;
import org.baoku.web.http.HttpError;
import org.baoku.web.http.Language;
import org.baoku.web.http.Lookups;
import org.baoku.web.http.Routes;
import org.baoku.web.http.Services;
import org.baoku.web.scans.Direction;
import org.baoku.web.scans.ShownPage;
import org.baoku.web.scans.ShownPages;
import org.baoku.web.site.page.Json;
import org.baoku.web.site.page.Link;
import org.baoku.web.site.page.Page;
import org.baoku.web.site.page.When;

/** A record's pictures as a manifest of the IIIF Presentation API 3.0, with one canvas for each page of each. */
public record Manifest(Page page, Publication publication) {
    private static final String CONTEXT = "http://iiif.io/api/presentation/3/context.json";
    private static final String ALTO = "http://www.loc.gov/standards/alto/ns-v4#";

    public static void addTo(Routes routes, Services services) {
        routes.get("/iiif/<record>", ctx -> {
            List<String> segments = Routes.segments(ctx);
            if (!segments.getLast().equals("manifest")) {
                throw HttpError.of(404, "http.badManifestPath");
            }
            var publication =
                    Lookups.published(services.archive(), Routes.key(segments.subList(1, segments.size() - 1)));
            var page = new Page(services, ctx, Language.ZH);
            List<ShownPage> pictures = ShownPages.of(services, publication);
            if (pictures.isEmpty()) {
                throw HttpError.of(404, "http.noManifest", publication.key());
            }
            var manifest = new Manifest(page, publication);
            Json.send(ctx, "application/ld+json;profile=\"" + CONTEXT + "\"", manifest.toJson(pictures));
        });
    }

    static String path(RecordKey key) {
        return ShownPages.path(key) + "/manifest";
    }

    private ObjectNode toJson(List<ShownPage> pictures) {
        var graph = publication.graph();
        String id = page.url(path(publication.key()));
        String title = graph.text(Terms.TITLE).orElse(publication.key().id());
        ObjectNode json = Json.object().put("@context", CONTEXT).put("id", id).put("type", "Manifest");
        json.set("label", plain(title));
        SchemaOrg.summary(graph).ifPresent(summary -> json.set("summary", plain(neverMarkup(summary))));
        for (Fact fact : new Facts(page, graph, graph.iri()).list()) {
            ObjectNode entry = labelled(fact);
            json.withArrayProperty("metadata").add(entry);
            if (fact.property().equals(Terms.dc("rights"))) {
                json.set("requiredStatement", entry);
            }
        }
        When.of(page, graph)
                .flatMap(when -> when.span().day())
                .ifPresent(day -> json.put("navDate", day + "T00:00:00Z"));
        add(json.putArray("homepage"), publication.page(), "Text")
                .put("format", "text/html")
                .set("label", plain(title));
        add(json.putArray("seeAlso"), publication.page() + "?format=jsonld", "Dataset")
                .put("format", "application/ld+json");
        json.put("viewingDirection", Direction.of(graph, pictures).iiif());
        if (pictures.stream().anyMatch(ShownPage::hasText)) {
            add(json.putArray("service"), page.url(ShownPages.path(publication.key()) + "/search"), "SearchService2");
        }
        thumbnail(json, pictures.getFirst());
        // A file that is not just one page, such as the PDF of an issue, stands for more than any canvas.
        Scan.of(page, publication).stream()
                .map(Scan::file)
                .filter(file -> file.originalOpen() && file.pages().size() != 1)
                .forEach(file -> original(json, file));
        ArrayNode canvases = json.putArray("items");
        pictures.forEach(picture -> canvas(canvases, picture));
        return json;
    }

    private void canvas(ArrayNode canvases, ShownPage shown) {
        String id = page.url(ShownPages.canvasPath(publication.key(), canvases.size() + 1));
        PublicFile file = shown.file();
        PublicPage picture = shown.picture();
        ObjectNode canvas =
                add(canvases, id, "Canvas").put("width", picture.width()).put("height", picture.height());
        String label = shown.pagination().or(shown::caption).orElse(file.name());
        canvas.set("label", plain(file.pages().size() > 1 ? label + " (" + picture.number() + ")" : label));
        thumbnail(canvas, shown);
        rendering(canvas, page.url(shown.jpegPath()), "Image", "image/jpeg").set("label", translated("reader.asJpeg"));
        if (file.originalOpen() && file.pages().size() == 1) {
            original(canvas, file);
        }
        if (shown.hasText()) {
            rendering(canvas, page.url(shown.plainTextPath()), "Text", "text/plain")
                    .set("label", translated("reader.asText"));
            add(canvas.putArray("seeAlso"), page.url(shown.altoPath()), "Dataset")
                    .put("format", "application/xml")
                    .put("profile", ALTO)
                    .set("label", translated("reader.asAlto"));
        }
        ObjectNode annotations = add(canvas.putArray("items"), id + "/page", "AnnotationPage");
        ObjectNode painting = add(annotations.putArray("items"), id + "/painting", "Annotation")
                .put("motivation", "painting")
                .put("target", id);
        picture(painting.putObject("body"), shown);
    }

    private void picture(ObjectNode body, ShownPage shown) {
        PublicFile file = shown.file();
        body.put("type", "Image");
        if (Scan.isForBrowsers(file)) {
            body.put("id", file.iri().getURI())
                    .put("format", file.mediaType())
                    .put("width", shown.picture().width())
                    .put("height", shown.picture().height());
        } else {
            body.put("id", file.iri().getURI() + shown.picture().webCopyQuery()).put("format", "image/jpeg");
        }
        add(body.putArray("service"), page.url(shown.imagePath()), "ImageService3")
                .put("profile", "level2");
    }

    private static void original(ObjectNode json, PublicFile file) {
        String type = switch (file.mediaType().split("/", 2)[0]) {
            case "image" -> "Image";
            case "audio" -> "Sound";
            case "video" -> "Video";
            default -> "Text";
        };
        rendering(json, file.iri().getURI(), type, file.mediaType())
                .set("label", translated("reader.original", file.name()));
    }

    private static ObjectNode rendering(ObjectNode json, String url, String type, String mediaType) {
        return add(json.withArrayProperty("rendering"), url, type).put("format", mediaType);
    }

    private static ObjectNode translated(String key, Object... arguments) {
        ObjectNode map = Json.object();
        for (Language language : Language.values()) {
            map.putArray(language.tag()).add(language.text(key, arguments));
        }
        return map;
    }

    private ObjectNode labelled(Fact fact) {
        ObjectNode entry = Json.object();
        ObjectNode label = entry.putObject("label");
        for (Language language : Language.values()) {
            label.putArray(language.tag()).add(new Page(page.services(), page.ctx(), language).label(fact.property()));
        }
        fact.values().stream()
                .map(Link::text)
                .map(Manifest::neverMarkup)
                .forEach(entry.putObject("value").putArray("none")::add);
        return entry;
    }

    /** A viewer takes a value that starts with an angle bracket for HTML (§4.5), so that one is sent as escaped HTML. */
    private static String neverMarkup(String text) {
        return text.contains("<")
                ? "<span>" + text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;") + "</span>"
                : text;
    }

    private static void thumbnail(ObjectNode json, ShownPage shown) {
        String url = shown.file().iri().getURI() + shown.picture().thumbnailQuery();
        add(json.putArray("thumbnail"), url, "Image").put("format", "image/jpeg");
    }

    private static ObjectNode add(ArrayNode list, String id, String type) {
        return list.addObject().put("id", id).put("type", type);
    }

    private static ObjectNode plain(String text) {
        ObjectNode map = Json.object();
        map.putArray("none").add(text);
        return map;
    }
}
