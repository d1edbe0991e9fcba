package org.baoku.format;

import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.baoku.model.DateSpan;
import org.baoku.rdf.Terms;
import org.baoku.view.View;

/** Writes a channel as RSS 1.0, in the fixed shape that feed readers parse, or as RSS 2.0. */
public final class RssWriter {
    private static final String RSS = "http://purl.org/rss/1.0/";
    private static final String ATOM = "http://www.w3.org/2005/Atom";
    private static final DateTimeFormatter RFC_822 =
            DateTimeFormatter.ofPattern("EEE, dd MMM uuuu HH:mm:ss Z", Locale.ENGLISH);

    private record Item(Publication publication, View view) {}

    private final Channel channel;
    private final Format format;
    private final List<Item> items;
    private final Optional<String> language;
    private final Optional<String> rights;
    private final Xml xml;

    private RssWriter(Channel channel, Format format, Xml xml) {
        this.channel = channel;
        this.format = format;
        this.items = channel.items().stream()
                .map(publication -> new Item(publication, publication.view(format)))
                .toList();
        this.language = language(items);
        this.rights = rights(items);
        this.xml = xml;
    }

    /** Writes the channel in {@link Format#RSS1}, or else in RSS 2.0. */
    public static void write(Channel channel, Format format, Xml xml) {
        var writer = new RssWriter(channel, format, xml);
        if (format == Format.RSS1) {
            writer.version1();
        } else {
            writer.version2();
        }
    }

    private void version1() {
        xml.open("rdf:RDF")
                .attribute("xmlns:rdf", Terms.RDF)
                .attribute("xmlns", RSS)
                .attribute("xmlns:dc", Terms.DC);
        // This is the feed's own address. An atom:link needs plain attributes, which RDF/XML forbids.
        xml.open("channel").attribute("rdf:about", channel.self());
        channelBasics();
        xml.element("dc:language", language).element("dc:rights", rights);
        xml.open("items").open("rdf:Seq");
        items.forEach(item -> xml.marker("rdf:li", "rdf:resource", Optional.of(item.publication.page())));
        xml.end().end().end();
        items.forEach(this::item1);
        xml.end();
    }

    private void item1(Item item) {
        xml.open("item").attribute("rdf:about", item.publication.page());
        itemBasics(item);
        for (Element element : Element.values()) {
            List<String> values = item.view.texts(element.property());
            switch (element) {
                case LANGUAGE -> xml.element("dc:language", unlikeChannel(language(List.of(item)), language));
                case RIGHTS -> xml.element("dc:rights", unlikeChannel(rights(List.of(item)), rights));
                case DATE -> values.forEach(this::date1);
                case TITLE, DESCRIPTION, TYPE, FORMAT, SOURCE ->
                    xml.element(element.prefixedName(), joined(values, "、"));
                default -> xml.elements(element.prefixedName(), values);
            }
        }
        xml.end();
    }

    private static Optional<String> unlikeChannel(Optional<String> own, Optional<String> channels) {
        return own.equals(channels) ? Optional.empty() : own;
    }

    /** RSS 1.0 wants W3CDTF, which has no periods and no words. Those are given as the time that the item covers. */
    private void date1(String date) {
        DateSpan.parse(date)
                .flatMap(span -> DateSpan.parse(span.iso()))
                .filter(DateSpan::isPlain)
                .map(DateSpan::edtf)
                .ifPresentOrElse(iso -> xml.element("dc:date", iso), () -> xml.element("dc:coverage", date));
    }

    private void version2() {
        xml.open("rss")
                .attribute("version", "2.0")
                .attribute("xmlns:dc", Terms.DC)
                .attribute("xmlns:atom", ATOM);
        xml.open("channel");
        channelBasics();
        xml.open("atom:link")
                .attribute("rel", "self")
                .attribute("type", format.mediaType())
                .attribute("href", channel.self())
                .end();
        if (!channel.next().isEmpty()) {
            xml.open("atom:link")
                    .attribute("rel", "next")
                    .attribute("href", channel.next())
                    .end();
        }
        xml.element("language", language).element("copyright", rights);
        xml.element(
                "lastBuildDate",
                channel.updated()
                        .map(time ->
                                RFC_822.format(time.atZone(channel.archive().timeZone()))));
        items.forEach(this::item2);
        xml.end().end();
    }

    private void item2(Item item) {
        xml.open("item");
        itemBasics(item);
        xml.element("guid", item.publication.iri());
        xml.element("pubDate", item.publication.midnight().map(RFC_822::format));
        xml.elements("dc:creator", item.view.texts(Element.CREATOR.property()));
        xml.elements("category", item.view.texts(Element.SUBJECT.property()));
        item.view
                .text(Element.RELATION.property())
                .ifPresent(name -> xml.open("source")
                        .attribute("url", channel.archive().baseUrl() + "/feeds/latest")
                        .text(name)
                        .end());
        xml.end();
    }

    private void channelBasics() {
        xml.element("title", channel.title()).element("link", channel.link());
        xml.element("description", asHtml(channel.description()));
    }

    private void itemBasics(Item item) {
        xml.element(
                "title",
                joined(item.view.texts(rss("title")), " / ")
                        .orElse(item.publication.key().id()));
        xml.element("link", item.publication.page());
        xml.element(
                "description",
                joined(item.view.texts(rss("description")), "\n").map(this::cut).map(RssWriter::asHtml));
    }

    private String cut(String text) {
        int length = Math.min(channel.descriptionLimit(), text.codePointCount(0, text.length()));
        return text.substring(0, text.offsetByCodePoints(0, length));
    }

    /** Feed readers take a description as HTML, so text is escaped for that before it is escaped for XML. */
    private static String asHtml(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    /** A channel or an item has room for one language, which must be a tag. */
    private static Optional<String> language(List<Item> items) {
        return items.stream()
                .flatMap(item ->
                        LanguageTags.of(item.view.texts(Element.LANGUAGE.property()), item.publication).stream())
                .findFirst();
    }

    private static Optional<String> rights(List<Item> items) {
        return joined(
                items.stream()
                        .flatMap(item -> item.view.texts(Element.RIGHTS.property()).stream())
                        .distinct()
                        .toList(),
                "、");
    }

    private static Optional<String> joined(List<String> texts, String separator) {
        return texts.isEmpty() ? Optional.empty() : Optional.of(String.join(separator, texts));
    }

    private static Node rss(String name) {
        return Terms.iri(RSS + name);
    }
}
