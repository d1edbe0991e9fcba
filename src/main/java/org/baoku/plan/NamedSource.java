package org.baoku.plan;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.lift.ColumnBinding;
import org.baoku.model.Internal;
import org.baoku.source.Source;
import org.baoku.source.SourceOptions;
import org.baoku.source.Sources;
import org.baoku.source.graph.GraphSources;
import org.jspecify.annotations.Nullable;

/** A file, folder, JDBC URL or OAI-PMH base URL, with what was chosen within it. */
@Internal
public record NamedSource(String location, SourceOptions chosen) {
    /** With {@code changesOnly}, one that has been harvested before gives what has changed since. */
    public Source open(Archive archive, @Nullable Collection collection, boolean changesOnly) {
        if (isGraph()) {
            return GraphSources.ofFile(Path.of(location), chosen.encoding());
        }
        Predicate<String> known = collection == null ? heading -> false : new ColumnBinding(collection)::knows;
        var options =
                chosen.withKnownHeadings(known).withContact(archive.settings().adminEmail());
        Source whole = Sources.open(location, options);
        if (collection == null || !changesOnly || !archive.hasLedger()) {
            return whole;
        }
        return archive.ledger()
                .bookmark(collection.name(), whole.describe())
                .map(bookmark -> Sources.open(location, options.withBookmark(bookmark)))
                .orElse(whole);
    }

    /** Whether it is a file of RDF. */
    public boolean isGraph() {
        try {
            return GraphSources.isGraph(Path.of(location));
        } catch (InvalidPathException noFile) {
            return false;
        }
    }

    /** The profile that RDF calls for. That is none for a collection which has a copy of it. */
    public static String graphProfile(Archive archive, @Nullable String collection) {
        boolean hasOne = Optional.ofNullable(collection)
                .flatMap(archive::findCollection)
                .filter(saved -> saved.profile().column("statements").isPresent())
                .isPresent();
        return hasOne ? "" : GraphSources.PROFILE;
    }
}
