package org.baoku.web.site.record;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.baoku.format.Publication;
import org.baoku.model.RecordKey;
import org.baoku.rdf.Iris;
import org.baoku.rdf.PublicFile;
import org.baoku.rdf.PublicPage;
import org.baoku.rdf.Terms;
import org.baoku.web.http.HttpError;
import org.baoku.web.http.Language;
import org.baoku.web.http.Lookups;
import org.baoku.web.http.Routes;
import org.baoku.web.http.Services;
import org.baoku.web.site.page.Json;
import org.baoku.web.site.page.Link;
import org.baoku.web.site.page.Page;

/** A record's pictures as a manifest of the IIIF Presentation API 3.0, with one canvas for each page of each. */
public record Manifest(Page page, Publication publication) {
    private static final String CONTEXT = "http://iiif.io/api/presentation/3/context.json";

    public static void addTo(Routes routes, Services services) {
        routes.get("/iiif/<record>", ctx -> {
            List<String> segments = Routes.segments(ctx);
            if (!segments.getLast().equals("manifest")) {
                throw HttpError.of(404, "http.badManifestPath");
            }
            var publication =
                    Lookups.published(services.archive(), Routes.key(segments.subList(1, segments.size() - 1)));
            var page = new Page(services, ctx, Language.ZH);
            List<Scan> pictures = Scan.of(page, publication).stream()
                    .filter(scan -> scan.file().hasPicture())
                    .toList();
            if (pictures.isEmpty()) {
                throw HttpError.of(404, "http.noManifest", publication.key());
            }
            var manifest = new Manifest(page, publication);
            Json.send(ctx, "application/ld+json;profile=\"" + CONTEXT + "\"", manifest.toJson(pictures));
        });
    }

    static String path(RecordKey key) {
        return "/iiif/" + Iris.segment(key.collection()) + "/" + Iris.segment(key.id()) + "/manifest";
    }

    private ObjectNode toJson(List<Scan> pictures) {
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
        publication.midnight().ifPresent(day -> json.put("navDate", day.toLocalDate() + "T00:00:00Z"));
        add(json.putArray("homepage"), publication.page(), "Text")
                .put("format", "text/html")
                .set("label", plain(title));
        add(json.putArray("seeAlso"), publication.page() + "?format=jsonld", "Dataset")
                .put("format", "application/ld+json");
        thumbnail(json, pictures.getFirst().file().thumbnailUrl());
        ArrayNode canvases = json.putArray("items");
        for (Scan scan : pictures) {
            for (PublicPage picture : scan.file().pages()) {
                canvas(canvases, id + "/canvas/" + (canvases.size() + 1), scan, picture);
            }
        }
        return json;
    }

    private void canvas(ArrayNode canvases, String id, Scan scan, PublicPage picture) {
        PublicFile file = scan.file();
        ObjectNode canvas =
                add(canvases, id, "Canvas").put("width", picture.width()).put("height", picture.height());
        String label =
                scan.caption().text().isEmpty() ? file.name() : scan.caption().text();
        canvas.set("label", plain(file.pages().size() > 1 ? label + " (" + picture.number() + ")" : label));
        thumbnail(canvas, file.iri().getURI() + picture.thumbnailQuery());
        ObjectNode annotations = add(canvas.putArray("items"), id + "/page", "AnnotationPage");
        ObjectNode body = add(annotations.putArray("items"), id + "/painting", "Annotation")
                .put("motivation", "painting")
                .put("target", id)
                .putObject("body")
                .put("type", "Image");
        if (Scan.isForBrowsers(file)) {
            body.put("id", file.iri().getURI())
                    .put("format", file.mediaType())
                    .put("width", picture.width())
                    .put("height", picture.height());
        } else {
            body.put("id", file.iri().getURI() + picture.webCopyQuery()).put("format", "image/jpeg");
        }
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

    private static void thumbnail(ObjectNode json, String url) {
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
