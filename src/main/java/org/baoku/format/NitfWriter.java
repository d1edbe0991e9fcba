package org.baoku.format;

import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.baoku.model.Text;
import org.baoku.rdf.PublicFile;
import org.baoku.rdf.Terms;
import org.baoku.view.View;

/** Writes NITF 3.6. The order of the elements is the schema's. */
public final class NitfWriter {
    public static final String NAMESPACE = "http://iptc.org/std/NITF/2006-10-18/";
    public static final String SCHEMA = "http://www.iptc.org/std/NITF/3.6/specification/nitf-3-6.xsd";

    private static final DateTimeFormatter NORM = DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmssZ", Locale.ROOT);

    private static final List<String> TAGLINE = List.of("lang", "location", "copyrite");

    private final Publication publication;
    private final View view;
    private final Xml xml;

    private NitfWriter(Publication publication, Xml xml) {
        this.publication = publication;
        this.view = publication.view(Format.NITF);
        this.xml = xml;
    }

    public static void write(Publication publication, Xml xml) {
        new NitfWriter(publication, xml).document();
    }

    private void document() {
        xml.open("nitf").attribute("xmlns", NAMESPACE).schema(NAMESPACE, SCHEMA);
        LanguageTags.of(texts("lang"), publication).stream()
                .findFirst()
                .ifPresent(language -> xml.attribute("baselang", language));
        head();
        xml.open("body");
        bodyHead();
        bodyContent();
        bodyEnd();
        xml.end().end();
    }

    private void head() {
        Optional<String> issued = publication.midnight().map(NORM::format);
        xml.open("head").element("title", joined("title")).open("docdata");
        xml.marker("doc-id", "id-string", Optional.of(publication.key().id()));
        xml.marker("doc-scope", "scope", joined("location"));
        xml.marker("date.issue", "norm", issued);
        xml.marker("doc.copyright", "holder", joined("holder"));
        xml.marker("doc.rights", "owner", joined("owner"));
        if (!texts("keyword").isEmpty()) {
            xml.open("key-list");
            texts("keyword").forEach(keyword -> xml.marker("keyword", "key", Optional.of(keyword)));
            xml.end();
        }
        xml.end();
        Optional<String> section = joined("section");
        Optional<String> page = joined("sequence");
        if (issued.isPresent() || section.isPresent() || page.isPresent()) {
            xml.open("pubdata");
            issued.ifPresent(date -> xml.attribute("date.publication", date));
            section.ifPresent(name -> xml.attribute("position.section", name));
            page.ifPresent(number -> xml.attribute("position.sequence", number));
            xml.end();
        }
        xml.end();
    }

    private void bodyHead() {
        xml.open("body.head");
        xml.open("hedline")
                .element("hl1", joined("hl1").orElse(""))
                .elements("hl2", texts("hl2"))
                .end();
        xml.element("rights", joined("rights"));
        xml.elements("byline", texts("byline"));
        xml.element("distributor", joined("distributor"));
        joined("date")
                .ifPresent(
                        date -> xml.open("dateline").element("story.date", date).end());
        xml.end();
    }

    private void bodyContent() {
        xml.open("body.content");
        for (PublicFile picture : publication.pictures()) {
            xml.open("media").attribute("media-type", "image");
            xml.open("media-reference")
                    .attribute("mime-type", picture.openMediaType())
                    .attribute("source", picture.openUrl())
                    .end();
            xml.element("media-caption", publication.graph().text(picture.iri(), Terms.schema("caption")));
            xml.end();
        }
        texts("content").stream()
                .flatMap(String::lines)
                .map(Text::trim)
                .filter(line -> !line.isEmpty())
                .forEach(line -> xml.element("p", line));
        xml.end();
    }

    private void bodyEnd() {
        if (TAGLINE.stream().anyMatch(part -> !texts(part).isEmpty())) {
            xml.open("body.end").open("tagline");
            TAGLINE.forEach(part -> xml.elements(part, texts(part)));
            xml.end().end();
        }
    }

    private List<String> texts(String part) {
        return view.texts(Terms.iri(NAMESPACE + part));
    }

    /** All the values of a part that NITF has room for only once. */
    private Optional<String> joined(String part) {
        return Optional.of(String.join("、", texts(part))).filter(text -> !text.isEmpty());
    }
}
