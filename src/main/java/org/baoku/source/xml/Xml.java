package org.baoku.source.xml;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.END_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.exc.WstxEOFException;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;
import org.baoku.source.file.SourceFile;
import org.baoku.source.file.TextFile;
import org.baoku.source.rows.Limits;
import org.baoku.source.rows.Output;
import org.jspecify.annotations.Nullable;

/**
 * Walks down an XML document by local names, from its root. Each child must be used up, by {@link #text}, {@link #skip}
 * or a walk of its own children, before the next is asked for. No DTD is read and no entity fetched. Faults are
 * refusals.
 */
@Internal
public final class Xml implements AutoCloseable {
    private static final XMLInputFactory FACTORY = factory();

    private final Reader in;
    private final String place;
    private final XMLStreamReader events;

    /** Takes over the reader, and stops at the root element. */
    public Xml(Reader in, String place) throws IOException {
        this.in = in;
        this.place = place;
        try {
            this.events = FACTORY.createXMLStreamReader(new ForbiddenCharacters(in));
            while (!events.isStartElement()) {
                events.next();
            }
        } catch (XMLStreamException fault) {
            in.close();
            throw refusal(Bilingual.same(place), fault);
        }
    }

    /** Opens a file whose records go to this output. */
    public static Xml open(SourceFile file, @Nullable String askedEncoding, Output out) {
        try {
            var text = TextFile.ofXml(file, askedEncoding);
            out.decodedFrom(text.encoding());
            return new Xml(text.open(), file.name());
        } catch (IOException failure) {
            throw file.unreadable(failure);
        }
    }

    public static Xml open(SourceFile file, @Nullable String askedEncoding) {
        try {
            return new Xml(TextFile.ofXml(file, askedEncoding).open(), file.name());
        } catch (IOException failure) {
            throw file.unreadable(failure);
        }
    }

    private static XMLInputFactory factory() {
        var factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, Limits.NESTING);
        factory.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, Limits.ROW_CHARACTERS);
        factory.getConfig().doParseLazily(false);
        return factory;
    }

    public Bilingual place() {
        return Texts.both("source.placeLine", place, events.getLocation().getLineNumber());
    }

    public String name() {
        return events.getLocalName();
    }

    public String namespace() {
        return Objects.requireNonNullElse(events.getNamespaceURI(), "");
    }

    /** The element's {@code xml:lang}, or else the one that it inherits. */
    public String language(String inherited) {
        return Objects.requireNonNullElse(events.getAttributeValue(XMLConstants.XML_NS_URI, "lang"), inherited);
    }

    /** By their local names, without those that are only for XML's own use. The first of a name holds. */
    public Map<String, String> attributes() {
        var attributes = new LinkedHashMap<String, String>();
        for (int i = 0; i < events.getAttributeCount(); i++) {
            String namespace = events.getAttributeNamespace(i);
            if (!XMLConstants.XML_NS_URI.equals(namespace)
                    && !XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI.equals(namespace)) {
                attributes.putIfAbsent(
                        events.getAttributeLocalName(i), ForbiddenCharacters.restore(events.getAttributeValue(i)));
            }
        }
        return attributes;
    }

    /** An attribute of any namespace, or empty text. */
    public String attribute(String name) {
        String value = events.getAttributeValue(null, name);
        return value == null ? "" : ForbiddenCharacters.restore(value);
    }

    /** Moves to the next child, or else to the end of the element. */
    public boolean nextChild() {
        return nextChild(null);
    }

    /** As {@link #nextChild()}, keeping the text passed on the way. {@link #finished} makes that text ready for use. */
    public boolean nextChild(@Nullable StringBuilder text) {
        for (int event = next(); event != END_ELEMENT && event != END_DOCUMENT; event = next()) {
            if (event == START_ELEMENT) {
                return true;
            }
            if (text != null && (event == CHARACTERS || event == CDATA)) {
                text.append(events.getTextCharacters(), events.getTextStart(), events.getTextLength());
                if (text.length() > Limits.CELL_CHARACTERS) {
                    throw Limits.cellTooLong(place());
                }
            }
        }
        return false;
    }

    /** Moves to the next child of this name, past any others. */
    public boolean nextChildNamed(String name) {
        while (nextChild()) {
            if (name().equals(name)) {
                return true;
            }
            skip();
        }
        return false;
    }

    /** All the text within the element. */
    public String text() {
        var text = new StringBuilder();
        passOver(text);
        return finished(text);
    }

    static String finished(StringBuilder text) {
        return ForbiddenCharacters.restore(text.toString());
    }

    public void skip() {
        passOver(null);
    }

    /** Reads to the end of the document, so that damage after the last element used is noticed too. */
    public void finish() {
        while (events.getEventType() != END_DOCUMENT) {
            next();
        }
    }

    private void passOver(@Nullable StringBuilder text) {
        while (nextChild(text)) {
            passOver(text);
        }
    }

    private int next() {
        try {
            return events.next();
        } catch (XMLStreamException fault) {
            throw refusal(place(), fault);
        }
    }

    private static Refusal refusal(Bilingual place, XMLStreamException fault) {
        if (fault.getCause() instanceof IOException failure) {
            return SourceFile.unreadable(place, failure);
        }
        Bilingual cause = fault instanceof WstxEOFException
                ? Texts.both("source.xmlCutOff")
                : Texts.both(
                        "source.xmlUnreadable",
                        String.valueOf(fault.getMessage()).lines().findFirst().orElse(""));
        return Refusal.because(fault, "source.mendOrGetAgain", place, cause);
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
