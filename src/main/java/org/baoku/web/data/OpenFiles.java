package org.baoku.web.data;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.model.Internal;
import org.baoku.model.RecordKey;
import org.baoku.rdf.PublicFile;
import org.baoku.rdf.PublicPage;
import org.baoku.web.http.HttpError;
import org.baoku.web.http.Lookups;
import org.jspecify.annotations.Nullable;

/**
 * Finds a record's open file without reading the whole record for each, as a page of a thousand thumbnails would. What
 * it remembers holds only until the public sees any change, or the collection's settings change.
 */
@Internal
public final class OpenFiles {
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

    public OpenFiles(Archive archive) {
        this.archive = archive;
    }

    /** Ends the request as {@link Lookups#published} does, if the record is not public; and with 404 if the file is not. */
    public PublicFile require(RecordKey key, String name) {
        var asked = new Asked(key, archive.ledger().published().position(), archive.findCollection(key.collection()));
        return Optional.ofNullable(known.get(asked, fresh -> read(key)).get(name))
                .orElseThrow(() -> HttpError.of(404, "http.noOpenFile", key));
    }

    /** The page with this number, or the first. */
    public static PublicPage page(PublicFile file, @Nullable String number) {
        if (!file.hasPicture()) {
            throw HttpError.of(404, "http.noPicture");
        }
        if (number != null && !number.matches("[0-9]{1,9}")) {
            throw HttpError.of(400, "http.badPage");
        }
        List<PublicPage> pages = file.pages();
        int index = number == null
                ? 0
                : Collections.binarySearch(
                        pages,
                        new PublicPage(Integer.parseInt(number), 0, 0),
                        Comparator.comparingInt(PublicPage::number));
        if (index < 0) {
            throw HttpError.of(404, "http.noSuchPage", number);
        }
        return pages.get(index);
    }

    private Map<String, PublicFile> read(RecordKey key) {
        return Lookups.published(archive, key).openFiles().stream()
                .collect(Collectors.toMap(PublicFile::name, file -> file, (first, second) -> first));
    }
}
