package org.baoku.files;

import org.baoku.model.Bilingual;

/** What came of looking for the file that a row names. */
public sealed interface Lookup {
    record Found(SuppliedFile file) implements Lookup {}

    record Missing() implements Lookup {}

    /** The name or the file cannot be taken. The cause is whole sentences that quote the name and give the way out. */
    record Unusable(Bilingual cause) implements Lookup {}
}
