package org.baoku.web.http;

import io.javalin.http.Context;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.baoku.format.Format;
import org.baoku.format.RdfWriter;

/** Chooses between a page and the syntaxes of RDF, by {@code ?format=} or else by the Accept header. */
public final class Negotiation {
    private static final List<String> DATA =
            RdfWriter.SYNTAXES.stream().map(Format::mediaType).toList();
    private static final List<String> PAGE_OR_DATA = Stream.of(
                    List.of("text/html"), DATA, List.of("application/xhtml+xml"))
            .flatMap(List::stream)
            .toList();

    private Negotiation() {}

    /** The format asked for, or empty for the page. Ends the request with 406 if the client takes none of them. */
    public static Optional<Format> formatOrPage(Context ctx) {
        return named(ctx).or(() -> syntaxOf(accepted(ctx, PAGE_OR_DATA)));
    }

    /** Sends a graph that has no page. */
    public static void sendGraph(Context ctx, Graph graph) {
        Format syntax = named(ctx).or(() -> syntaxOf(accepted(ctx, DATA))).orElseThrow();
        sendGraph(ctx, graph, syntax);
    }

    public static void sendGraph(Context ctx, Graph graph, Format syntax) {
        if (!RdfWriter.SYNTAXES.contains(syntax)) {
            throw HttpError.of(400, "http.badRdfFormat");
        }
        Responses.send(ctx, syntax.mediaType(), out -> RdfWriter.write(graph, syntax, out));
    }

    private static Optional<Format> named(Context ctx) {
        return Optional.ofNullable(ctx.queryParam("format"))
                .filter(id -> !id.equals("html"))
                .map(id -> Format.withId(id)
                        .orElseThrow(() -> HttpError.of(400, "http.noFormat", id, String.join(", ", Format.ids()))));
    }

    private static String accepted(Context ctx, List<String> offers) {
        Responses.vary(ctx, "Accept");
        if ("html".equals(ctx.queryParam("format")) && offers.contains("text/html")) {
            return "text/html";
        }
        return new Accept(ctx.header("Accept"))
                .best(offers)
                .orElseThrow(() -> HttpError.of(406, "http.notAcceptable", String.join(", ", offers)));
    }

    private static Optional<Format> syntaxOf(String mediaType) {
        return RdfWriter.SYNTAXES.stream()
                .filter(format -> format.mediaType().equals(mediaType))
                .findFirst();
    }
}
