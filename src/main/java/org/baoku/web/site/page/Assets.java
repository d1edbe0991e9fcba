package org.baoku.web.site.page;

import io.javalin.http.Context;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.baoku.model.Digest;
import org.baoku.web.http.HttpError;
import org.baoku.web.http.Responses;
import org.baoku.web.http.Routes;

/** Styles, scripts and the icon, from the jar. A page's link to one carries its digest, so it can be cached for good. */
public final class Assets {
    private static final String OWN = "/org/baoku/web/site/";
    private static final String CODEMIRROR = "/META-INF/resources/webjars/codemirror/5.65.19/";
    private static final String OPENSEADRAGON = "/META-INF/resources/webjars/openseadragon/2.4.2/build/openseadragon/";
    private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/dist/";
    private static final Pattern OWN_NAME = Pattern.compile("[a-z][a-z-]*\\.(css|js|svg)");
    private static final Map<String, String> LIBRARIES = Map.of(
            "openseadragon.js", OPENSEADRAGON + "openseadragon.min.js",
            "leaflet.css", LEAFLET + "leaflet.css",
            "leaflet.js", LEAFLET + "leaflet.js",
            "codemirror.css", CODEMIRROR + "lib/codemirror.css",
            "codemirror.js", CODEMIRROR + "lib/codemirror.js",
            "codemirror-sparql.js", CODEMIRROR + "mode/sparql/sparql.js");
    private static final Map<String, String> VERSIONS = new ConcurrentHashMap<>();

    private Assets() {}

    public static void addTo(Routes routes) {
        routes.get("/assets/{name}", ctx -> send(ctx, ctx.pathParam("name")));
        routes.get("/favicon.ico", ctx -> send(ctx, "icon.svg"));
    }

    /** The bytes of one of the site's own resources. */
    public static byte[] resource(String name) {
        return read(OWN + name);
    }

    static String path(String name) {
        return "/assets/" + name + "?v=" + version(name);
    }

    private static void send(Context ctx, String name) {
        if (!LIBRARIES.containsKey(name) && !isOwn(name)) {
            throw HttpError.of(404, "http.noAsset");
        }
        String version = version(name);
        ctx.header("Cache-Control", version.equals(ctx.queryParam("v")) ? "max-age=31536000, immutable" : "no-cache");
        if (!Responses.isNotModified(ctx, version)) {
            ctx.contentType(mediaType(name) + "; charset=utf-8").result(content(name));
        }
    }

    private static boolean isOwn(String name) {
        return OWN_NAME.matcher(name).matches() && Assets.class.getResource(OWN + name) != null;
    }

    private static String mediaType(String name) {
        return switch (name.substring(name.lastIndexOf('.'))) {
            case ".css" -> "text/css";
            case ".svg" -> "image/svg+xml";
            default -> "text/javascript";
        };
    }

    private static String version(String name) {
        return VERSIONS.computeIfAbsent(
                name, fresh -> new Digest().add(content(fresh)).hex().substring(0, 12));
    }

    private static byte[] content(String name) {
        return read(LIBRARIES.getOrDefault(name, OWN + name));
    }

    private static byte[] read(String resource) {
        try (var in = Objects.requireNonNull(Assets.class.getResourceAsStream(resource), resource)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
