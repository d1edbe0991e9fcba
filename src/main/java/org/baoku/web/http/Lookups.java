package org.baoku.web.http;

import io.javalin.http.Context;
import java.util.List;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.format.Publication;
import org.baoku.ledger.PublicRecord;
import org.baoku.model.RecordKey;

/** Finds what a request names, or ends it with the right status. */
public final class Lookups {
    private Lookups() {}

    /** 404 if the record was never published, which is all that the public learns of a held one; 410 if withdrawn. */
    public static Publication published(Archive archive, RecordKey key) {
        Publication publication = Publication.find(archive, key).orElseThrow(() -> absent(archive, key));
        if (publication.record().isWithdrawn()) {
            throw withdrawn(key);
        }
        return publication;
    }

    /** The ledger still knows a record whose collection has left the settings. */
    private static HttpError absent(Archive archive, RecordKey key) {
        return archive.ledger()
                        .published()
                        .find(key)
                        .filter(PublicRecord::isWithdrawn)
                        .isPresent()
                ? withdrawn(key)
                : HttpError.of(404, "http.noRecord", key);
    }

    private static HttpError withdrawn(RecordKey key) {
        return HttpError.of(410, "http.withdrawn", key);
    }

    /** The collections that {@code ?collection=} names, or all of them. */
    public static List<Collection> collections(Context ctx, List<Collection> all) {
        List<String> names = ctx.queryParams("collection").stream()
                .filter(name -> !name.isEmpty())
                .toList();
        for (String name : names) {
            if (all.stream().noneMatch(collection -> collection.name().equals(name))) {
                throw HttpError.of(404, "http.noCollection", name);
            }
        }
        return all.stream()
                .filter(collection -> names.isEmpty() || names.contains(collection.name()))
                .toList();
    }
}
