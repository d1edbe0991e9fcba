package org.baoku.oai;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.config.Settings;
import org.baoku.format.Publication;
import org.baoku.format.Xml;
import org.baoku.ledger.PublicRecord;
import org.baoku.ledger.PublicRecords;

/** The archive as one request sees it, and what the verbs have in common. */
record Repository(Settings settings, List<Collection> collections, PublicRecords records, Sets sets, Instant now) {
    /** The time is taken before anything is read, so whatever this request misses has a later datestamp. */
    static Repository of(Archive archive) {
        Instant now = Instant.ofEpochSecond(archive.clock().instant().getEpochSecond());
        PublicRecords records = archive.ledger().published();
        List<Collection> collections = archive.cataloguedNow();
        return new Repository(archive.settings(), collections, records, new Sets(collections, records), now);
    }

    String baseUrl() {
        return settings.baseUrl() + "/oai";
    }

    Publication find(String identifier) {
        String prefix = "oai:" + settings.repositoryId() + ":";
        return Optional.of(identifier)
                .filter(id -> id.startsWith(prefix))
                .flatMap(id -> records.findByOaiId(id.substring(prefix.length())))
                .flatMap(this::inCollection)
                .orElseThrow(() -> OaiError.idDoesNotExist(identifier));
    }

    Optional<Publication> inCollection(PublicRecord record) {
        return collections.stream()
                .filter(collection -> collection.name().equals(record.key().collection()))
                .findFirst()
                .map(collection -> new Publication(collection, record));
    }

    void writeHeader(Publication publication, Xml xml) {
        PublicRecord record = publication.record();
        xml.open("header");
        if (record.isWithdrawn()) {
            xml.attribute("status", "deleted");
        }
        xml.element("identifier", publication.oaiIdentifier());
        xml.element("datestamp", record.header().datestamp().toString());
        xml.elements(
                "setSpec",
                sets.specsOf(publication.collection(), record.header().year()));
        xml.end();
    }

    void writeRecord(Publication publication, Prefix prefix, Xml xml) {
        xml.open("record");
        writeHeader(publication, xml);
        if (!publication.record().isWithdrawn()) {
            prefix.write(publication, xml.open("metadata"));
            xml.end();
        }
        xml.end();
    }
}
