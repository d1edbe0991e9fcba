package org.baoku.web.data;

import io.javalin.http.Context;
import java.io.IOException;
import java.util.Objects;
import org.baoku.archive.Archive;
import org.baoku.format.DacWriter;
import org.baoku.web.http.HttpError;
import org.baoku.web.http.Negotiation;
import org.baoku.web.http.Responses;
import org.baoku.web.http.Routes;

/** What the data means and must be: the vocabulary, the shapes, DAC's schema, and the description of the whole. */
public record VocabularyRoutes(Archive archive) {
    public void addTo(Routes routes) {
        routes.get("/ns", this::vocabulary);
        routes.get("/shapes/{name}", this::shapes);
        routes.get("/.well-known/void", ctx -> Negotiation.sendGraph(ctx, VoidDescription.of(archive)));
        routes.get(DacWriter.SCHEMA_PATH, VocabularyRoutes::dacSchema);
    }

    private void vocabulary(Context ctx) {
        Negotiation.sendGraph(ctx, new PublicVocabulary(archive).ontology());
    }

    private void shapes(Context ctx) {
        String name = ctx.pathParam("name").replaceFirst("\\.ttl$", "");
        var shapes = archive.profiles().shapes(name).orElseThrow(() -> HttpError.of(404, "http.noShapes", name));
        Negotiation.sendGraph(
                ctx, new PublicVocabulary(archive).shapes(shapes.shapes().getGraph()));
    }

    private static void dacSchema(Context ctx) throws IOException {
        try (var in = Objects.requireNonNull(DacWriter.class.getResourceAsStream("dac.xsd"))) {
            Responses.send(ctx, "application/xml", in.readAllBytes());
        }
    }
}
