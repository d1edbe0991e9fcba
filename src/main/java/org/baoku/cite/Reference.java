package org.baoku.cite;

import java.util.List;
import java.util.Optional;
import org.baoku.model.Internal;
import org.baoku.model.RecordKey;

/** All that a citation may say of a record. Each text is one line, and is empty where the record does not say. */
@Internal
public record Reference(
        RecordKey key,
        WorkType type,
        String title,
        List<Author> authors,
        Optional<CitedDate> date,
        Source source,
        Holding holding,
        Content content) {
    /** Where it was published. */
    public record Source(String paper, String volume, String issue, String edition, String page, String publisher) {}

    /** Where it is kept. */
    public record Holding(String archive, String collection, String url) {}

    /** What a reference manager shows beside the citation. */
    public record Content(String summary, List<String> keywords, String language) {}

    /** Its place within the archive. */
    public String location() {
        return holding.collection + ", " + key.id();
    }

    /** A whole issue is cited by the name of its paper, where that is known. */
    String citedTitle() {
        return type == WorkType.ISSUE && !source.paper.isEmpty() ? source.paper : title;
    }

    /** The paper that it appeared in, unless it is the paper. */
    String container() {
        return type == WorkType.ISSUE ? "" : source.paper;
    }
}
