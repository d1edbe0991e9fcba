package org.baoku.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.catalog.CatalogFeatures;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;

/** A document, read by the JDK's own parser. Making one fails unless it is well-formed. */
public record XmlText(Element root) {
    private static final Map<String, Schema> SCHEMAS = new ConcurrentHashMap<>();

    public static XmlText of(String xml) {
        return of(xml.getBytes(UTF_8));
    }

    public static XmlText of(byte[] xml) {
        try {
            var builder = DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder();
            return new XmlText(builder.parse(new ByteArrayInputStream(xml)).getDocumentElement());
        } catch (ParserConfigurationException | SAXException | IOException e) {
            throw new AssertionError("Not XML: " + new String(xml, UTF_8), e);
        }
    }

    /** The elements of a local name, at any depth. */
    public List<XmlText> all(String name) {
        var found = root.getElementsByTagNameNS("*", name);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> new XmlText((Element) found.item(i)))
                .toList();
    }

    public XmlText first(String name) {
        return all(name).getFirst();
    }

    public List<String> texts(String name) {
        return all(name).stream().map(element -> element.root.getTextContent()).toList();
    }

    public String text(String name) {
        return texts(name).getFirst();
    }

    public String attribute(String name) {
        return root.getAttribute(name);
    }

    /** Fails unless it is valid by one of the official schemas, such as {@code nitf/nitf-3-6.xsd}. */
    public XmlText assertValid(String schema) {
        return assertValidBy(Shared.file("schemas/" + schema).toUri().toString());
    }

    public XmlText assertValidBy(String schemaUrl) {
        try {
            SCHEMAS.computeIfAbsent(schemaUrl, XmlText::load).newValidator().validate(new DOMSource(root));
            return this;
        } catch (SAXException | IOException e) {
            throw new AssertionError("Not valid by " + schemaUrl, e);
        }
    }

    private static Schema load(String url) {
        try {
            var factory = SchemaFactory.newDefaultInstance();
            factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
            if (url.contains("/schemas/alto/")) {
                // ALTO imports XLink by its web address, and the catalog gives the copy beside it.
                factory.setProperty(
                        CatalogFeatures.Feature.FILES.getPropertyName(),
                        Shared.file("schemas/catalog.xml").toUri().toString());
            }
            return factory.newSchema(new StreamSource(url));
        } catch (SAXException e) {
            throw new AssertionError("Cannot load " + url, e);
        }
    }
}
