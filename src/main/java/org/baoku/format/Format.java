package org.baoku.format;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.baoku.archive.Collection;
import org.baoku.cite.ReferenceList;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;

/** The formats that a record can be had in. */
public enum Format {
    DC("Dublin Core (RDF/XML)", "application/rdf+xml", "xml"),
    OAI_DC("oai_dc", "application/xml", "xml"),
    DAC("DAC", "application/xml", "xml"),
    RSS1("RSS 1.0", "application/rdf+xml", "xml"),
    RSS2("RSS 2.0", "application/rss+xml", "xml"),
    NITF("NITF", "application/xml", "xml"),
    TTL("Turtle", "text/turtle", "ttl"),
    JSONLD("JSON-LD", "application/ld+json", "jsonld"),
    NT("N-Triples", "application/n-triples", "nt"),
    /** The whole graph in RDF/XML, where {@link #DC} has its Dublin Core alone. */
    RDF("RDF/XML", "application/rdf+xml", "rdf"),
    SHACL("SHACL", "text/turtle", "ttl"),
    EDM("EDM", "application/rdf+xml", "xml"),
    RIS("RIS", "application/x-research-info-systems", "ris"),
    BIBTEX("BibTeX", "application/x-bibtex", "bib"),
    CSL("CSL-JSON", "application/vnd.citationstyles.csl+json", "json");

    private final String label;
    private final String mediaType;
    private final String extension;

    Format(String label, String mediaType, String extension) {
        this.label = label;
        this.mediaType = mediaType;
        this.extension = extension;
    }

    public static Optional<Format> withId(String id) {
        return Arrays.stream(values()).filter(format -> format.id().equals(id)).findFirst();
    }

    public static List<String> ids() {
        return Arrays.stream(values()).map(Format::id).toList();
    }

    /** Its name on the command line and in URLs. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }

    public String mediaType() {
        return mediaType;
    }

    public String extension() {
        return extension;
    }

    /** Whether it is one of the XML formats that a crosswalk defines. */
    public boolean isCrosswalk() {
        return extension.equals("xml");
    }

    /** Empty unless it is a format of reference managers. */
    @Internal
    public Optional<ReferenceList> references() {
        return switch (this) {
            case RIS -> Optional.of(ReferenceList.RIS);
            case BIBTEX -> Optional.of(ReferenceList.BIBTEX);
            case CSL -> Optional.of(ReferenceList.CSL);
            default -> Optional.empty();
        };
    }

    /** Whether it leaves out the records that lack what it requires. */
    @Internal
    public boolean isSelective() {
        return this == DAC || this == EDM;
    }

    /** The formats of catalogues and aggregators are not for people and events. */
    public boolean isAvailableFor(Collection collection) {
        return (!isSelective() && this != OAI_DC) || collection.profile().unionCatalog();
    }

    @Internal
    public void requireAvailableFor(Collection collection) {
        if (!isAvailableFor(collection)) {
            throw Refusal.of("cli.notForCatalogue", collection.name(), id());
        }
    }
}
