package org.baoku.format;

import com.ctc.wstx.stax.WstxOutputFactory;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.baoku.model.Text;
import org.codehaus.stax2.XMLStreamProperties;

/**
 * Streams an indented XML document. Names carry their prefixes, and namespaces are declared as attributes. No text can
 * make it ill-formed: what XML forbids is dropped.
 */
public final class Xml implements AutoCloseable {
    private static final WstxOutputFactory FACTORY = new WstxOutputFactory();

    static {
        FACTORY.setProperty(XMLStreamProperties.XSP_NAMESPACE_AWARE, false);
    }

    private interface Step {
        void run() throws XMLStreamException;
    }

    private final XMLStreamWriter out;
    private final BitSet hasChildren = new BitSet();
    private int depth;

    public Xml(OutputStream stream) {
        this(stream, XmlEncoding.UTF_8);
    }

    public Xml(OutputStream stream, XmlEncoding encoding) {
        try {
            var writer = encoding.writer(stream);
            writer.write("<?xml version=\"1.0\" encoding=\"" + encoding.declared() + "\"?>");
            out = FACTORY.createXMLStreamWriter(writer, "UTF-8");
        } catch (XMLStreamException e) {
            throw failure(e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Xml open(String name) {
        return write(() -> {
            newLine();
            hasChildren.set(depth++);
            hasChildren.clear(depth);
            out.writeStartElement(name);
        });
    }

    public Xml attribute(String name, String value) {
        return write(() -> out.writeAttribute(name, Text.xmlSafe(value)));
    }

    /** Says where the schema of the open element's namespace is. */
    public Xml schema(String namespace, String location) {
        return attribute("xmlns:xsi", "http://www.w3.org/2001/XMLSchema-instance")
                .attribute("xsi:schemaLocation", namespace + " " + location);
    }

    public Xml text(String text) {
        return write(() -> out.writeCharacters(Text.xmlSafe(text)));
    }

    /** Ends the innermost open element. */
    public Xml end() {
        return write(() -> {
            if (hasChildren.get(depth--)) {
                newLine();
            }
            out.writeEndElement();
        });
    }

    public Xml element(String name, String text) {
        return open(name).text(text).end();
    }

    public Xml element(String name, Optional<String> text) {
        return elements(name, text.stream().toList());
    }

    public Xml elements(String name, List<String> texts) {
        texts.forEach(text -> element(name, text));
        return this;
    }

    /** An empty element with one attribute, if there is a value for it. */
    public Xml marker(String name, String attribute, Optional<String> value) {
        value.ifPresent(text -> open(name).attribute(attribute, text).end());
        return this;
    }

    /** Finishes the document, and leaves the stream open. */
    @Override
    public void close() {
        write(() -> {
            out.writeCharacters("\n");
            out.close();
        });
    }

    private void newLine() throws XMLStreamException {
        out.writeCharacters("\n" + "  ".repeat(depth));
    }

    private Xml write(Step step) {
        try {
            step.run();
            return this;
        } catch (XMLStreamException e) {
            throw failure(e);
        }
    }

    private static RuntimeException failure(XMLStreamException e) {
        return e.getCause() instanceof IOException cause
                ? new UncheckedIOException(cause)
                : new IllegalStateException(e);
    }
}
