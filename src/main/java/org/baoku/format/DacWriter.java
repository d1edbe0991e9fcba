package org.baoku.format;

import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import org.baoku.rdf.PublicFile;

/** Writes DAC, the XML that Taiwan's union catalogue takes. */
public final class DacWriter {
    /** DAC has no namespace of its own, and OAI-PMH needs one. */
    public static final String NAMESPACE = "urn:baoku:dac";

    public static final String SCHEMA_PATH = "/schemas/dac.xsd";

    private static final DateTimeFormatter GEN_DATE = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    private DacWriter() {}

    /** As a file of its own. The icon is a URL, or the name of a file beside it. */
    public static void write(Publication publication, Optional<String> icon, Xml xml) {
        xml.open("DACatalog");
        content(publication, icon, xml);
    }

    /** As the payload of an OAI-PMH record. */
    public static void writeInNamespace(Publication publication, Xml xml) {
        xml.open("DACatalog")
                .attribute("xmlns", NAMESPACE)
                .schema(NAMESPACE, publication.collection().archive().baseUrl() + SCHEMA_PATH);
        content(publication, iconUrl(publication), xml);
    }

    static Optional<String> iconUrl(Publication publication) {
        return publication.pictures().stream().findFirst().map(PublicFile::thumbnailUrl);
    }

    private static void content(Publication publication, Optional<String> icon, Xml xml) {
        var entry = CatalogEntry.of(publication);
        var collection = publication.collection();
        var generated = publication
                .record()
                .header()
                .datestamp()
                .atZone(collection.archive().timeZone());
        xml.open("AdminDesc");
        xml.open("Project")
                .attribute("Creator", collection.settings().institution())
                .attribute("GenDate", GEN_DATE.format(generated))
                .text(collection.settings().project())
                .end();
        xml.open("Catalog").elements("Record", entry.paths()).end();
        xml.element("DigiArchiveID", publication.key().id());
        xml.element("Hyperlink", entry.hyperlink());
        xml.element("ICON", icon);
        xml.end();
        xml.open("MetaDesc");
        entry.fields().forEach(field -> xml.elements(field.element().capitalName(), field.lines()));
        xml.end().end();
    }
}
