package org.baoku.plan;

import java.util.List;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.config.Intake;
import org.baoku.ingest.Ingest;
import org.baoku.ingest.IngestReport;
import org.baoku.ingest.IngestRequest;
import org.baoku.ingest.Observer;
import org.baoku.ingest.Remap;
import org.baoku.ingest.Setup;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.source.Source;

/**
 * All that an ingest needs, and what was decided on the way to it. Nothing has been written yet.
 *
 * @param collection as it will be
 * @param options to be laid over its saved settings
 * @param uses what becomes of each of the source's columns; empty if the user said it all
 */
@Internal
public record IngestPlan(
        Collection collection,
        Intake options,
        Setup setup,
        Source source,
        Origin origin,
        List<ColumnUse> uses,
        List<Bilingual> notes) {

    /** Where the collection's profile comes from. */
    public enum Origin {
        /** The user named it, or the collection had it. */
        GIVEN,
        /** The headings are a built-in profile's. */
        BUILT_IN,
        /** It is a gentle copy of a built-in one. */
        COPIED,
        /** It is made from the table. */
        MADE,
        /** It was made from a table, and changes now. */
        CHANGED
    }

    /** Makes the change. A column that it closes or gives another role is so in the collection's other records too. */
    public IngestReport run(Archive archive, IngestRequest request, Observer observer) {
        IngestReport report = new Ingest(archive, request, observer, setup).run();
        if (origin == Origin.CHANGED && !request.has(IngestRequest.Flag.DRY_RUN)) {
            new Remap(archive, Observer.NONE).run(List.of(archive.collection(collection.name())), request.author());
        }
        return report;
    }

    /** Saves the profile alone, for a remap to follow. That cannot give records other ids. */
    public Collection saveProfile() {
        if (source instanceof Renumbered) {
            throw Refusal.of("plan.idNeedsImport");
        }
        setup.save(collection);
        return collection;
    }
}
