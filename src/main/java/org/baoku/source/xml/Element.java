package org.baoku.source.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baoku.model.Internal;
import org.baoku.source.rows.Limits;

/**
 * One element with all that is in it: a single record, never a whole file of them.
 *
 * @param language its {@code xml:lang}, or the one that it inherits
 * @param texts what stands before each child, and after the last
 */
@Internal
public record Element(
        String namespace,
        String name,
        String language,
        Map<String, String> attributes,
        List<Element> children,
        List<String> texts) {
    private static final Set<String> BLOCKS =
            Set.of("p", "para", "div", "li", "item", "br", "lb", "chronitem", "addressline", "head");

    /** Reads the element that the walk is at. */
    public static Element read(Xml xml) {
        return read(xml, new AtomicLong(), "");
    }

    private static Element read(Xml xml, AtomicLong size, String inherited) {
        var element = new Element(
                xml.namespace(),
                xml.name(),
                xml.language(inherited),
                xml.attributes(),
                new ArrayList<>(),
                new ArrayList<>());
        for (boolean more = true; more; ) {
            var text = new StringBuilder();
            more = xml.nextChild(text);
            element.texts.add(Xml.finished(text));
            // Each element counts as some text too, since it takes memory however empty it is.
            if (size.addAndGet(text.length() + 20L) > Limits.ROW_CHARACTERS) {
                throw Limits.rowTooLong(xml.place());
            }
            if (more) {
                element.children.add(read(xml, size, element.language));
            }
        }
        return element;
    }

    /** Empty text if it has none of this name. */
    public String attribute(String name) {
        return attributes.getOrDefault(name, "");
    }

    public Stream<Element> children(String name) {
        return children.stream().filter(child -> child.name.equals(name));
    }

    /** Those of this name at any depth, but not within one another. */
    public Stream<Element> descendants(String name) {
        return children.stream().flatMap(child -> child.name.equals(name) ? Stream.of(child) : child.descendants(name));
    }

    /** The text of its first child of this name, or empty text. */
    public String textOf(String child) {
        return children(child).findFirst().map(Element::text).orElse("");
    }

    /** All the text within it, trimmed. Where it has paragraphs, each is a line. */
    public String text() {
        if (children.isEmpty()) {
            return texts.getFirst().strip();
        }
        return flowed().lines()
                .map(line -> line.replaceAll(" {2,}", " ").strip())
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    /** Its own text, with each child in its place as the function writes it. */
    public String text(Function<Element, String> child) {
        return joined(UnaryOperator.identity(), child);
    }

    /** Whether it is text, with or without markup, and not a group of fields. */
    public boolean isText() {
        return texts.stream().anyMatch(text -> !text.isBlank())
                || children.stream().allMatch(child -> child.name.matches("p|para|br|b|i|em"));
    }

    private String flowed() {
        return joined(
                text -> text.replaceAll("\\s+", " "),
                child -> BLOCKS.contains(child.name) ? "\n" + child.flowed() + "\n" : child.flowed());
    }

    private String joined(UnaryOperator<String> own, Function<Element, String> child) {
        var whole = new StringBuilder(own.apply(texts.getFirst()));
        for (int i = 0; i < children.size(); i++) {
            whole.append(child.apply(children.get(i))).append(own.apply(texts.get(i + 1)));
        }
        return whole.toString();
    }
}
