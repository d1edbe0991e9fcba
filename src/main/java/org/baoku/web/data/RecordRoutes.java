package org.baoku.web.data;

import io.javalin.http.Context;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.baoku.edm.EdmGaps;
import org.baoku.format.Format;
import org.baoku.format.Publication;
import org.baoku.format.RecordWriter;
import org.baoku.model.RecordKey;
import org.baoku.rdf.Terms;
import org.baoku.validate.CatalogGaps;
import org.baoku.web.http.DatestampGuard;
import org.baoku.web.http.HttpError;
import org.baoku.web.http.Lookups;
import org.baoku.web.http.Negotiation;
import org.baoku.web.http.Responses;
import org.baoku.web.http.Routes;
import org.baoku.web.http.Services;

/**
 * A record's IRI, and the documents about it.
 *
 * @param page shows a record to a reader
 */
public record RecordRoutes(Services services, BiConsumer<Context, Publication> page) {
    public void addTo(Routes routes) {
        routes.get("/id/<record>", this::seeOther);
        routes.get("/records/<record>", this::document);
    }

    private void seeOther(Context ctx) {
        Publication publication = Lookups.published(services.archive(), Routes.key(ctx));
        Optional<RecordKey> successor = successor(publication);
        if (successor.isPresent()) {
            Responses.redirect(ctx, 301, services.links().record(successor.get()));
        } else {
            String query =
                    Negotiation.formatOrPage(ctx).map(RecordRoutes::query).orElse("");
            Responses.redirect(ctx, 303, services.links().page(publication.key()) + query);
        }
    }

    private void document(Context ctx) {
        Publication publication = Lookups.published(services.archive(), Routes.key(ctx));
        Optional<Format> format = Negotiation.formatOrPage(ctx);
        if (format.isPresent()) {
            send(ctx, new DatestampGuard(ctx, services.archive()).published(publication.key()), format.get());
            return;
        }
        successor(publication)
                .ifPresentOrElse(
                        key -> Responses.redirect(ctx, 301, services.links().page(key)),
                        () -> page.accept(ctx, publication));
    }

    private void send(Context ctx, Publication publication, Format format) {
        if (!format.isAvailableFor(publication.collection())) {
            throw HttpError.of(404, "http.notForCatalogue", format.id());
        }
        if (format == Format.EDM && !publication.isAvailableIn(format)) {
            throw new HttpError(404, EdmGaps.cause(publication.edm().gaps()));
        }
        if (format.references().isPresent()) {
            String name = publication.key().toString().replaceAll("[^A-Za-z0-9.-]+", "-") + "." + format.extension();
            ctx.header("Content-Disposition", "inline; filename=\"" + name + "\"");
        }
        if (!publication.isAvailableIn(format)) {
            throw HttpError.notFound(CatalogGaps.of(services.archive(), publication.collection(), publication.record())
                    .cause()
                    .en());
        }
        Responses.send(
                ctx, format.mediaType(), out -> new RecordWriter(services.archive()).write(publication, format, out));
    }

    /** The record that this one was merged into, through any further merges. A circle of them leads nowhere. */
    private Optional<RecordKey> successor(Publication publication) {
        var passed = new HashSet<>(List.of(publication.key()));
        Optional<RecordKey> last = Optional.empty();
        for (var next = replacement(publication); next.isPresent(); ) {
            if (!passed.add(next.get())) {
                return Optional.empty();
            }
            last = next;
            next = Publication.find(services.archive(), next.get())
                    .filter(found -> !found.record().isWithdrawn())
                    .flatMap(this::replacement);
        }
        return last;
    }

    private Optional<RecordKey> replacement(Publication publication) {
        return publication
                .graph()
                .text(Terms.dcterms("isReplacedBy"))
                .flatMap(services.archive().iris()::recordOf);
    }

    private static String query(Format format) {
        return "?format=" + format.id();
    }
}
