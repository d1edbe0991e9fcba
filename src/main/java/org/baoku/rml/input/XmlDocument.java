package org.baoku.rml.input;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;
import org.baoku.source.file.TextFile;
import org.baoku.source.rows.Limits;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * An XML file, read without its DTD. RML has no way to declare namespaces, so an XPath names things as the file writes
 * them: with the file's own prefixes, and with none for its default namespace.
 */
@Internal
public final class XmlDocument {
    private final String name;
    private final Document dom;
    private final Map<String, String> namespaces = new HashMap<>(Map.of("xml", XMLConstants.XML_NS_URI));

    public XmlDocument(TextFile text) throws IOException {
        this.name = text.file().name();
        try (var in = text.open()) {
            this.dom = builder().parse(new InputSource(in));
        } catch (SAXException fault) {
            Object place = fault instanceof SAXParseException at
                    ? Texts.both("source.placeLine", name, at.getLineNumber())
                    : name;
            throw Refusal.because(
                    fault,
                    "rml.badXml",
                    place,
                    fault.getCause() instanceof Refusal own ? own.reason() : fault.getMessage());
        }
        nameAsWritten(dom.getDocumentElement());
    }

    String name() {
        return name;
    }

    Document dom() {
        return dom;
    }

    /** A prefix that the file never uses gets a namespace in which there is nothing. */
    String namespaceOf(String prefix) {
        return prefix.isEmpty() ? "" : namespaces.getOrDefault(prefix, "urn:baoku:unused:" + prefix);
    }

    private static DocumentBuilder builder() {
        try {
            var factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setNamespaceAware(true);
            factory.setCoalescing(true);
            factory.setIgnoringComments(true);
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            factory.setFeature("http://apache.org/xml/features/dom/defer-node-expansion", false);
            factory.setAttribute("jdk.xml.maxElementDepth", String.valueOf(Limits.NESTING));
            // Java 24 counts each &amp; towards limits that a real catalogue passes. Expansions stay limited in number.
            factory.setAttribute("jdk.xml.maxGeneralEntitySizeLimit", "0");
            factory.setAttribute("jdk.xml.totalEntitySizeLimit", "50000000");
            var builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            builder.setEntityResolver((publicId, address) -> {
                throw new SAXException(Refusal.of("rml.usesExternalEntity"));
            });
            return builder;
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("The JDK's XML parser has these features", e);
        }
    }

    private void nameAsWritten(Element element) {
        if (element.getPrefix() == null && element.getNamespaceURI() != null) {
            dom.renameNode(element, null, element.getLocalName());
        }
        notePrefix(element);
        for (int i = 0; element.hasAttributes() && i < element.getAttributes().getLength(); i++) {
            notePrefix(element.getAttributes().item(i));
        }
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element inner) {
                nameAsWritten(inner);
            }
        }
    }

    private void notePrefix(Node node) {
        if (node.getPrefix() != null) {
            String first = namespaces.computeIfAbsent(node.getPrefix(), prefix -> node.getNamespaceURI());
            if (!first.equals(node.getNamespaceURI())) {
                dom.renameNode(node, first, node.getNodeName());
            }
        }
    }
}
