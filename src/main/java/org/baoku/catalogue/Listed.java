package org.baoku.catalogue;

import java.util.List;
import org.baoku.archive.Archive;
import org.baoku.ledger.Version;
import org.baoku.model.Text;

/** One version of a record as a line of a list. The title is empty if it has none. */
public record Listed(Version version, String title) {
    public static Listed of(Archive archive, Version version) {
        if (archive.findCollection(version.key().collection()).isEmpty()) {
            return new Listed(version, "");
        }
        Revision revision = Revision.at(archive, version);
        return new Listed(
                version, Text.cut(revision.card().title(revision.collection().profile()), 80));
    }

    public static List<Listed> all(Archive archive, List<Version> versions) {
        return versions.stream().map(version -> of(archive, version)).toList();
    }
}
