package org.baoku.format;

import java.io.OutputStream;
import java.util.stream.Stream;
import org.baoku.archive.Archive;
import org.baoku.model.Refusal;
import org.baoku.validate.CatalogGaps;
import org.baoku.validate.ShaclReport;

/** Writes a published record in any format. */
public record RecordWriter(Archive archive, XmlEncoding encoding) {
    public RecordWriter(Archive archive) {
        this(archive, XmlEncoding.UTF_8);
    }

    /** Refuses DAC and EDM for a record that lacks what they require. */
    public void write(Publication publication, Format format, OutputStream out) {
        if (format == Format.DAC
                && format.isAvailableFor(publication.collection())
                && !publication.isAvailableIn(format)) {
            var gaps = CatalogGaps.of(archive, publication.collection(), publication.record());
            throw Refusal.of("format.incomplete", publication.key(), gaps.cause(), gaps.remedy());
        }
        if (format == Format.EDM) {
            var edm = new EdmWriter(publication);
            try (var xml = new Xml(out, encoding)) {
                edm.write(xml);
            }
        } else if (format.references().isPresent()) {
            format.references().get().write(Stream.of(References.of(archive, publication)), out);
        } else if (format.isCrosswalk()) {
            try (var xml = new Xml(out, encoding)) {
                crosswalk(publication, format, xml);
            }
        } else if (format == Format.SHACL) {
            try (var report = new ShaclReport(out)) {
                archive.ledger()
                        .published()
                        .findings(publication.record())
                        .forEach(finding -> report.add(publication.iri(), finding));
            }
        } else if (format == Format.NT) {
            RdfWriter.writeInOrder(publication.graph().triples(), out);
        } else {
            RdfWriter.write(publication.graph().toGraph(), format, out);
        }
    }

    private static void crosswalk(Publication publication, Format format, Xml xml) {
        switch (format) {
            case DC -> DublinCoreWriter.write(publication, xml);
            case OAI_DC -> OaiDcWriter.write(publication, xml);
            case DAC -> DacWriter.write(publication, DacWriter.iconUrl(publication), xml);
            case NITF -> NitfWriter.write(publication, xml);
            default -> RssWriter.write(Channel.of(publication, format), format, xml);
        }
    }
}
