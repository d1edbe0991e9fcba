package org.baoku.web.http;

import org.baoku.archive.Archive;
import org.baoku.publish.Publisher;
import org.baoku.rdf.Iris;

/** What a running server has for its routes to use. */
public record Services(Archive archive, Publisher publisher) {
    /** Mints links for pages and redirects. They have no host, so they work on whichever one the reader came by. */
    public Iris links() {
        return new Iris(archive.settings().basePath());
    }
}
