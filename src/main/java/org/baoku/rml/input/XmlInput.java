package org.baoku.rml.input;

import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.namespace.NamespaceContext;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.model.Text;
import org.jaxen.JaxenException;
import org.jaxen.XPathFunctionContext;
import org.jaxen.dom.DOMXPath;
import org.jaxen.function.StringFunction;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/**
 * What an XPath selects in an XML file. An empty element has no value.
 *
 * <p>Two engines keep the cost linear. The JDK's indexes the document anew for each call, so it runs only the iterator.
 * Jaxen sorts a long list of siblings in quadratic time, so it runs only the references.
 */
@Internal
public final class XmlInput implements Input {
    private static final Pattern FROM_ABOVE = Pattern.compile("(/|(?:\\.\\./)+)[\\p{L}\\p{N}_:/@*.-]+(?:text\\(\\))?");

    private final XmlDocument document;
    private final List<Node> items;

    public XmlInput(XmlDocument document, String iterator) {
        this.document = document;
        var xpath = XPathFactory.newDefaultInstance().newXPath();
        xpath.setNamespaceContext(new Prefixes(document));
        try {
            var found = (NodeList) xpath.evaluate(iterator, document.dom(), XPathConstants.NODESET);
            this.items =
                    IntStream.range(0, found.getLength()).mapToObj(found::item).toList();
        } catch (XPathExpressionException fault) {
            throw notXPath(iterator, fault);
        }
    }

    @Override
    public String name() {
        return document.name();
    }

    @Override
    public int size() {
        return items.size();
    }

    @Override
    public Reference reference(String expression) {
        Function<Node, List<String>> select = compile(expression);
        var above = FROM_ABOVE.matcher(expression);
        if (!above.matches()) {
            return row -> select.apply(items.get(row));
        }
        // Items under one ancestor share the answer, which may take a look at each of them to find.
        int steps =
                above.group(1).equals("/") ? Integer.MAX_VALUE : above.group(1).length() / "../".length();
        var answers = new HashMap<Node, List<String>>();
        return row -> answers.computeIfAbsent(ancestor(items.get(row), steps), shared -> select.apply(items.get(row)));
    }

    private Function<Node, List<String>> compile(String expression) {
        try {
            var xpath = new DOMXPath(expression);
            xpath.setNamespaceContext(document::namespaceOf);
            // Without the extensions, among which document() would fetch a URL.
            xpath.setFunctionContext(new XPathFunctionContext(false));
            return item -> select(xpath, item, expression);
        } catch (JaxenException fault) {
            throw notXPath(expression, fault);
        }
    }

    private static List<String> select(DOMXPath xpath, Node item, String expression) {
        try {
            List<?> found = xpath.selectNodes(item);
            return found.stream()
                    .map(value -> StringFunction.evaluate(value, xpath.getNavigator()))
                    .filter(text -> !Text.trim(text).isEmpty())
                    .toList();
        } catch (JaxenException fault) {
            throw notXPath(expression, fault);
        }
    }

    private static Node ancestor(Node node, int steps) {
        return steps == 0 || node.getParentNode() == null ? node : ancestor(node.getParentNode(), steps - 1);
    }

    private static Refusal notXPath(String expression, Exception fault) {
        String cause = String.valueOf(fault.getMessage()).replaceFirst("^(?:[\\w.]+Exception: )+", "");
        return Refusal.because(fault, "rml.badXpath", expression, cause);
    }

    private record Prefixes(XmlDocument document) implements NamespaceContext {
        @Override
        public String getNamespaceURI(String prefix) {
            return document.namespaceOf(prefix);
        }

        @Override
        public @Nullable String getPrefix(String namespace) {
            return null;
        }

        @Override
        public Iterator<String> getPrefixes(String namespace) {
            return Collections.emptyIterator();
        }
    }
}
