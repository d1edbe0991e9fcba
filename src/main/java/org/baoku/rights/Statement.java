package org.baoku.rights;

import org.baoku.model.Bilingual;
import org.baoku.model.Internal;

/**
 * A standard statement of rights.
 *
 * @param iri for a licence that was named without a version, the start that its versions' addresses share
 * @param code such as {@code CC BY 4.0} or {@code InC}
 */
@Internal
public record Statement(String iri, String code, Bilingual name, Bilingual meaning, InEdm inEdm) {
    /** Whether Europeana's schema accepts it. */
    public enum InEdm {
        ACCEPTED,
        REFUSED,
        NEEDS_VERSION
    }

    /** Its name and code, which is what a form fills in. */
    public Bilingual label() {
        return new Bilingual(name.en() + " (" + code + ")", name.zh() + " (" + code + ")");
    }

    /** The page that explains it. */
    public String link() {
        return inEdm == InEdm.NEEDS_VERSION
                ? "https://creativecommons.org/licenses/"
                : iri.replace("http://", "https://");
    }

    /** Whether it is the other, or a version of it. */
    public boolean isCoveredBy(Statement other) {
        return equals(other) || (other.inEdm == InEdm.NEEDS_VERSION && iri.startsWith(other.iri));
    }
}
