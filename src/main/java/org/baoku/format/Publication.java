package org.baoku.format;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.config.Originals;
import org.baoku.edm.EdmView;
import org.baoku.ledger.PublicRecord;
import org.baoku.model.DateSpan;
import org.baoku.model.Internal;
import org.baoku.model.RecordKey;
import org.baoku.rdf.PublicFile;
import org.baoku.rdf.RecordGraph;
import org.baoku.view.View;

/** A record that is or was published, in its collection. */
public record Publication(Collection collection, PublicRecord record) {
    /** Empty if the record was never published. */
    public static Optional<Publication> find(Archive archive, RecordKey key) {
        return archive.findCollection(key.collection())
                .flatMap(collection ->
                        archive.ledger().published().find(key).map(record -> new Publication(collection, record)));
    }

    public RecordKey key() {
        return record.key();
    }

    public RecordGraph graph() {
        return record.graph();
    }

    public String iri() {
        return graph().iri().getURI();
    }

    public String page() {
        return collection.iris().page(key());
    }

    public String oaiIdentifier() {
        return "oai:" + collection.archive().repositoryId() + ":"
                + record.header().oaiId();
    }

    /** Whether the record can be had in a format. DAC and EDM take only those with all that they require. */
    @Internal
    public boolean isAvailableIn(Format format) {
        return format.isAvailableFor(collection) && (!format.isSelective() || record.isFitFor(format.id()));
    }

    public View view(Format format) {
        return collection.view(format.id(), key().id(), graph());
    }

    @Internal
    public EdmView edm() {
        return EdmView.of(collection, key().id(), graph());
    }

    /** Its files by the collection's present settings, which may have closed the originals since it was lifted. */
    @Internal
    public List<PublicFile> openFiles() {
        return PublicFile.of(graph(), collection.settings().originals() == Originals.OPEN);
    }

    public List<PublicFile> pictures() {
        return PublicFile.of(graph()).stream().filter(PublicFile::hasPicture).toList();
    }

    /** The start of the record's day in the archive's time zone, if its date is exactly one day. */
    public Optional<ZonedDateTime> midnight() {
        return graph().date()
                .flatMap(DateSpan::day)
                .map(day -> day.atStartOfDay(collection.archive().timeZone()));
    }
}
