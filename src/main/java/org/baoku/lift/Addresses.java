package org.baoku.lift;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;
import org.baoku.profile.Column;
import org.baoku.rdf.Authority;
import org.baoku.rdf.Iris;

/** Makes IRIs of the web addresses that people type. */
final class Addresses {
    private Addresses() {}

    /** Whether a column of addresses takes the ids of authority files too. */
    static boolean takesIds(Column column) {
        return column.kind() instanceof Column.Kind.Url && column.fields().contains(Authority.SAME_AS.getURI());
    }

    static Optional<String> asIri(Column column, String typed) {
        return asIri(typed)
                .or(() ->
                        Authority.read(typed).filter(entity -> takesIds(column)).map(Authority.Entity::iri));
    }

    /** Empty unless it is an http or https address. Whatever an IRI cannot hold is percent-encoded. */
    private static Optional<String> asIri(String typed) {
        if (!typed.matches("(?i)https?://[^\\s/?#]+(?:[/?#].*)?")) {
            return Optional.empty();
        }
        String encoded = Iris.encode(typed, "-._~:/?#@!$&'()*+,;=%").replaceAll("%(?![0-9A-Fa-f]{2})", "%25");
        try {
            return Optional.of(new URI(encoded).toString());
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }
}
