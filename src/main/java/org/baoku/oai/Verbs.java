package org.baoku.oai;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.baoku.format.Xml;
import org.baoku.ledger.PublicRecord;

/** The verbs that answer in one page. Each raises its errors first, and gives what then writes its answer. */
record Verbs(Repository repository, OaiRequest request) {
    private static final String OAI_IDENTIFIER = "http://www.openarchives.org/OAI/2.0/oai-identifier";

    /** §4.2. */
    Consumer<Xml> identify() {
        var settings = repository.settings();
        var earliest = repository.records().earliestDatestamp().orElse(repository.now());
        String sample = repository
                .records()
                .first()
                .filter(record -> record.isFitFor(Prefix.OAI_DC.id()))
                .map(PublicRecord::oaiIdentifier)
                .orElse("oai:" + settings.repositoryId() + ":collection/1");
        return xml -> {
            xml.element("repositoryName", settings.name())
                    .element("baseURL", repository.baseUrl())
                    .element("protocolVersion", "2.0")
                    .element("adminEmail", settings.adminEmail())
                    .element("earliestDatestamp", earliest.toString())
                    .element("deletedRecord", "persistent")
                    .element("granularity", "YYYY-MM-DDThh:mm:ssZ")
                    .element("compression", "gzip");
            xml.open("description")
                    .open("oai-identifier")
                    .attribute("xmlns", OAI_IDENTIFIER)
                    .schema(OAI_IDENTIFIER, OAI_IDENTIFIER + ".xsd")
                    .element("scheme", "oai")
                    .element("repositoryIdentifier", settings.repositoryId())
                    .element("delimiter", ":")
                    .element("sampleIdentifier", sample)
                    .end()
                    .end();
        };
    }

    /** §4.4. */
    Consumer<Xml> listMetadataFormats() {
        List<Prefix> prefixes =
                request.optional(OaiRequest.IDENTIFIER).map(this::prefixesOf).orElse(List.of(Prefix.values()));
        return xml -> {
            for (Prefix prefix : prefixes) {
                xml.open("metadataFormat")
                        .element("metadataPrefix", prefix.id())
                        .element("schema", prefix.schema(repository.settings().baseUrl()))
                        .element("metadataNamespace", prefix.namespace())
                        .end();
            }
        };
    }

    /** A withdrawn record has those in which it is deleted. */
    private List<Prefix> prefixesOf(String identifier) {
        PublicRecord item = repository.find(identifier);
        List<Prefix> prefixes = Arrays.stream(Prefix.values())
                .filter(prefix -> item.isWithdrawn() ? item.hasBeenIn(prefix.id()) : item.isFitFor(prefix.id()))
                .toList();
        if (prefixes.isEmpty()) {
            throw OaiError.noMetadataFormats(identifier);
        }
        return prefixes;
    }

    /** §4.6. */
    Consumer<Xml> listSets() {
        if (request.optional(OaiRequest.TOKEN).isPresent()) {
            throw OaiError.badResumptionToken();
        }
        List<Sets.Named> sets = repository.sets().all();
        if (sets.isEmpty()) {
            throw OaiError.noSetHierarchy();
        }
        return xml -> sets.forEach(set -> xml.open("set")
                .element("setSpec", set.spec())
                .element("setName", set.name())
                .end());
    }

    /** §4.1. */
    Consumer<Xml> getRecord() {
        Prefix prefix = Prefix.named(request.required(OaiRequest.PREFIX));
        String identifier = request.required(OaiRequest.IDENTIFIER);
        PublicRecord item = repository.find(identifier);
        if (!item.hasBeenIn(prefix.id())) {
            throw OaiError.notInFormat(identifier, prefix);
        }
        return xml -> repository.writeRecord(item, prefix, xml);
    }
}
