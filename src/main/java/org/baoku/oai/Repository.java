package org.baoku.oai;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.baoku.archive.Archive;
import org.baoku.archive.Collection;
import org.baoku.config.Settings;
import org.baoku.format.Publication;
import org.baoku.format.Xml;
import org.baoku.ledger.OaiItems;
import org.baoku.ledger.OfferedCollection;
import org.baoku.ledger.PublicRecord;
import org.baoku.ledger.PublicRecords;
import org.baoku.rdf.Origin;

/** The archive as one request sees it, and what the verbs have in common. */
record Repository(
        Settings settings,
        List<Collection> collections,
        PublicRecords records,
        OaiItems items,
        Sets sets,
        Instant now) {
    /** The time is taken before anything is read, so whatever this request misses has a later datestamp. */
    static Repository of(Archive archive) {
        Instant now = Instant.ofEpochSecond(archive.clock().instant().getEpochSecond());
        PublicRecords records = archive.ledger().published();
        var items = new OaiItems(archive.ledger());
        List<OfferedCollection> offered = items.collections();
        List<Collection> collections = archive.cataloguedNow();
        return new Repository(
                archive.settings(), collections, records, items, new Sets(collections, offered, items), now);
    }

    String baseUrl() {
        return settings.baseUrl() + "/oai";
    }

    /** A tombstone keeps the repository id that it was harvested under. */
    PublicRecord find(String identifier) {
        return Optional.of(identifier.split(":", 3))
                .filter(parts -> parts.length == 3 && parts[0].equals("oai"))
                .flatMap(parts -> items.find(parts[1], parts[2]))
                .orElseThrow(() -> OaiError.idDoesNotExist(identifier));
    }

    /** Empty if the item is deleted in that format. */
    Optional<Publication> publication(PublicRecord item, Prefix prefix) {
        return collections.stream()
                .filter(collection -> collection.name().equals(item.key().collection()) && item.isFitFor(prefix.id()))
                .findFirst()
                .map(collection -> new Publication(collection, item));
    }

    void writeHeader(PublicRecord item, Prefix prefix, Xml xml) {
        xml.open("header");
        if (publication(item, prefix).isEmpty()) {
            xml.attribute("status", "deleted");
        }
        xml.element("identifier", item.oaiIdentifier());
        xml.element("datestamp", item.header().datestamp().toString());
        xml.elements(
                "setSpec", sets.specsOf(item.key().collection(), item.header().year()));
        xml.end();
    }

    void writeRecord(PublicRecord item, Prefix prefix, Xml xml) {
        xml.open("record");
        writeHeader(item, prefix, xml);
        publication(item, prefix).ifPresent(publication -> {
            prefix.write(publication, xml.open("metadata"));
            xml.end();
            Origin.of(publication.graph())
                    .ifPresent(origin -> new Provenance(origin, items.ingestTime(item)).write(xml));
        });
        xml.end();
    }
}
