package org.baoku.oai;

import java.util.Arrays;
import java.util.Locale;
import org.baoku.format.DacWriter;
import org.baoku.format.EdmWriter;
import org.baoku.format.NitfWriter;
import org.baoku.format.OaiDcWriter;
import org.baoku.format.Publication;
import org.baoku.format.Xml;
import org.baoku.rdf.Terms;

/** The metadata formats that can be harvested. A record need not be fit for all of them. */
enum Prefix {
    OAI_DC,
    DAC,
    NITF,
    EDM;

    static Prefix named(String name) {
        return Arrays.stream(values())
                .filter(prefix -> prefix.id().equals(name))
                .findFirst()
                .orElseThrow(() -> OaiError.cannotDisseminateFormat(name));
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    String namespace() {
        return switch (this) {
            case OAI_DC -> OaiDcWriter.NAMESPACE;
            case DAC -> DacWriter.NAMESPACE;
            case NITF -> NitfWriter.NAMESPACE;
            case EDM -> Terms.RDF;
        };
    }

    String schema(String baseUrl) {
        return switch (this) {
            case OAI_DC -> OaiDcWriter.SCHEMA;
            case DAC -> baseUrl + DacWriter.SCHEMA_PATH;
            case NITF -> NitfWriter.SCHEMA;
            case EDM -> EdmWriter.SCHEMA;
        };
    }

    void write(Publication publication, Xml xml) {
        switch (this) {
            case OAI_DC -> OaiDcWriter.write(publication, xml);
            case DAC -> DacWriter.writeInNamespace(publication, xml);
            case NITF -> NitfWriter.write(publication, xml);
            case EDM -> new EdmWriter(publication).write(xml);
        }
    }
}
