package org.baoku.web.data;

import io.javalin.http.Context;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.baoku.archive.Archive;
import org.baoku.oai.OaiProvider;
import org.baoku.rdf.Iris;
import org.baoku.web.http.DatestampGuard;
import org.baoku.web.http.Responses;
import org.baoku.web.http.Routes;

/** OAI-PMH, by GET and POST. */
public record OaiRoutes(Archive archive) {
    public void addTo(Routes routes) {
        routes.get("/oai", ctx -> respond(ctx, ""));
        routes.post("/oai", ctx -> respond(ctx, ctx.body()));
    }

    private void respond(Context ctx, String form) {
        var arguments = parse(Objects.toString(ctx.queryString(), "") + "&" + form);
        var response = new DatestampGuard(ctx, archive)
                .read(() -> Responses.render(out -> new OaiProvider(archive).respond(arguments, out)));
        ctx.contentType("text/xml; charset=utf-8").result(response);
    }

    /** Keeps the empty and the malformed arguments that Javalin would drop, for the protocol to refuse. */
    private static Map<String, List<String>> parse(String encoded) {
        var arguments = new LinkedHashMap<String, List<String>>();
        for (String pair : encoded.strip().replace('+', ' ').split("&", -1)) {
            if (!pair.isEmpty()) {
                String[] parts = pair.split("=", 2);
                arguments
                        .computeIfAbsent(Iris.decode(parts[0]), name -> new ArrayList<>())
                        .add(parts.length == 2 ? Iris.decode(parts[1]) : "");
            }
        }
        return arguments;
    }
}
