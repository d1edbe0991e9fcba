package org.baoku.oai;

import java.time.Instant;
import org.baoku.format.Xml;
import org.baoku.rdf.Origin;

/** Where a harvested record came from, in the form that the protocol's guidelines give for {@code about} (§2.5). */
record Provenance(Origin origin, Instant harvested) {
    private static final String NAMESPACE = "http://www.openarchives.org/OAI/2.0/provenance";

    /** It always counts as altered: it has been through a profile, and has an identifier of this archive's. */
    void write(Xml xml) {
        xml.open("about")
                .open("provenance")
                .attribute("xmlns", NAMESPACE)
                .schema(NAMESPACE, NAMESPACE + ".xsd")
                .open("originDescription")
                .attribute("harvestDate", harvested.toString())
                .attribute("altered", "true")
                .element("baseURL", origin.baseUrl())
                .element("identifier", origin.identifier())
                .element("datestamp", origin.datestamp())
                .element("metadataNamespace", origin.metadataNamespace())
                .end()
                .end()
                .end();
    }
}
