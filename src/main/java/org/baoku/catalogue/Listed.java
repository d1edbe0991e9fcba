package org.baoku.catalogue;

import java.util.List;
import org.baoku.archive.Archive;
import org.baoku.ledger.Version;
import org.baoku.profile.Profile;
import org.baoku.rdf.Terms;

/**
 * One version of a record as a line of a list. Whatever it lacks is empty text.
 *
 * @param date as it was typed
 * @param mergedInto the id of the entry that has taken its place
 */
public record Listed(Version version, String title, String date, String mergedInto) {
    public static Listed of(Archive archive, Version version) {
        if (archive.findCollection(version.key().collection()).isEmpty()) {
            return new Listed(version, "", "", "");
        }
        Revision revision = Revision.at(archive, version);
        Card card = revision.card();
        Profile profile = revision.collection().profile();
        return new Listed(
                version,
                card.title(profile),
                card.giving(Terms.DATE, profile),
                card.giving(Terms.dcterms("isReplacedBy"), profile));
    }

    public static List<Listed> all(Archive archive, List<Version> versions) {
        return versions.stream().map(version -> of(archive, version)).toList();
    }
}
