package org.baoku.web.data;

import io.javalin.http.Context;
import java.io.ByteArrayInputStream;
import java.util.Locale;
import java.util.Objects;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.apache.jena.shacl.ShaclValidator;
import org.baoku.archive.Archive;
import org.baoku.web.http.HttpError;
import org.baoku.web.http.Negotiation;
import org.baoku.web.http.Routes;

/** Checks anyone's Dublin Core against the union catalogue's shapes. */
public record ValidateRoute(Archive archive) {

    public void addTo(Routes routes) {
        routes.post("/validate", this::validate);
        routes.javalin().before("/validate", ctx -> {
            if (!ctx.req().getMethod().equals("POST")) {
                ctx.header("Allow", "POST");
                throw HttpError.of(405, "http.validateUsage");
            }
        });
    }

    private void validate(Context ctx) {
        var shapes = archive.profiles().unionCatalogShapes().shapes();
        Graph data = parse(ctx);
        if (shapes.getTargetShapes().stream()
                .flatMap(shape -> shape.getTargets().stream())
                .allMatch(target -> target.getFocusNodes(data).isEmpty())) {
            throw HttpError.of(422, "http.nothingToCheck");
        }
        Negotiation.sendGraph(ctx, ShaclValidator.get().validate(shapes, data).getGraph());
    }

    private Graph parse(Context ctx) {
        Lang syntax = switch (Objects.toString(ctx.contentType(), "")
                .split(";", 2)[0]
                .strip()
                .toLowerCase(Locale.ROOT)) {
            case "text/turtle", "application/n-triples" -> Lang.TURTLE;
            case "application/rdf+xml", "application/xml", "text/xml" -> Lang.RDFXML;
            default -> throw HttpError.of(415, "http.validateUsage");
        };
        var body = new ByteArrayInputStream(ctx.bodyAsBytes());
        Graph graph = GraphMemFactory.createDefaultGraph();
        try {
            RDFParser.source(body)
                    .forceLang(syntax)
                    .base(archive.settings().baseUrl() + "/validate")
                    .errorHandler(ErrorHandlerFactory.errorHandlerExceptionOnError())
                    .parse(graph);
        } catch (RuntimeException e) {
            throw HttpError.of(400, "http.badSyntax", syntax.getLabel(), e.getMessage());
        } catch (StackOverflowError e) {
            throw HttpError.of(400, "http.tooDeep");
        }
        return graph;
    }
}
