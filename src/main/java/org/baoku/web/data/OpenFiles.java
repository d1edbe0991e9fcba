package org.baoku.web.data;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.config.Originals;
import org.baoku.model.RecordKey;
import org.baoku.rdf.PublicFile;
import org.baoku.web.http.Lookups;

/**
 * Finds a record's open file without reading the whole record for each, as a page of a thousand thumbnails would. What
 * it remembers holds only until the public sees any change, or the collection's settings change.
 */
final class OpenFiles {
    private static final int PAGES_REMEMBERED = 50_000;

    private record Asked(RecordKey key, long position, Optional<Collection> collection) {}

    private final Archive archive;
    private final Cache<Asked, Map<String, PublicFile>> known = Caffeine.newBuilder()
            .maximumWeight(PAGES_REMEMBERED)
            .weigher((Asked asked, Map<String, PublicFile> files) -> files.values().stream()
                            .mapToInt(file -> 1 + file.parts().size())
                            .sum()
                    + 1)
            .build();

    OpenFiles(Archive archive) {
        this.archive = archive;
    }

    /** Ends the request as {@link Lookups#published} does, if the record is not public. */
    Optional<PublicFile> find(RecordKey key, String name) {
        var asked = new Asked(key, archive.ledger().published().position(), archive.findCollection(key.collection()));
        return Optional.ofNullable(known.get(asked, fresh -> read(key)).get(name));
    }

    private Map<String, PublicFile> read(RecordKey key) {
        var publication = Lookups.published(archive, key);
        boolean originalsOpen = publication.collection().settings().originals() == Originals.OPEN;
        return PublicFile.of(publication.graph(), originalsOpen).stream()
                .collect(Collectors.toMap(PublicFile::name, file -> file, (first, second) -> first));
    }
}
