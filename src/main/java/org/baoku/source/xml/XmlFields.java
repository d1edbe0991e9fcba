package org.baoku.source.xml;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.baoku.model.Cell;
import org.baoku.source.rows.RowBuilder;

/** Turns a record's attributes and elements into cells. What is nested gets a dotted heading: {@code maker.name}. */
final class XmlFields {
    private static final Map<String, String> PREFIXES =
            Map.of("http://purl.org/dc/elements/1.1/", "dc:", "http://purl.org/dc/terms/", "dcterms:");
    private static final Pattern ANY_FIELD =
            Pattern.compile("(?i).*field|col(?:umn)?|cell|property|attribute|meta|str|arr|欄位");
    private static final List<String> NAMING = List.of("name", "tag", "code", "key", "名稱");
    private static final Set<String> WRAPPERS = Set.of("metadata", "dc", "fields");
    /** How Access and .NET write a space, or another character that a name in XML may not have. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private XmlFields() {}

    /** The name that an element such as {@code <field name="title">} gives itself. */
    static Optional<String> givenName(String element, UnaryOperator<String> attribute) {
        return ANY_FIELD.matcher(element).matches()
                ? NAMING.stream().map(attribute).filter(name -> !name.isBlank()).findFirst()
                : Optional.empty();
    }

    /** The cells of a group of fields. */
    static void addAll(Element group, String heading, List<Cell> cells) {
        var given = givenName(group.name(), group::attribute).orElse("");
        group.attributes().forEach((name, value) -> {
            if (given.isEmpty() || !value.equals(given)) {
                cells.add(new Cell(XmlOutline.path(heading, unescaped(name)), value));
            }
        });
        if (!group.isText()) {
            group.children().forEach(child -> add(child, heading, cells));
        }
    }

    static void add(Element field, String parent, List<Cell> cells) {
        String name = PREFIXES.getOrDefault(field.namespace(), "")
                + givenName(field.name(), field::attribute).orElseGet(() -> unescaped(field.name()));
        String heading = XmlOutline.path(parent, name.strip());
        if (field.isText()) {
            String text = field.text();
            if (!text.isEmpty() || field.attributes().isEmpty()) {
                cells.add(new Cell(RowBuilder.inLanguage(heading, field.language()), text));
            }
            addAll(field, heading, cells);
        } else {
            addAll(field, isWrapper(field) ? parent : heading, cells);
        }
    }

    /** {@code <subjects>} around each {@code <subject>} adds nothing to its heading. */
    private static boolean isWrapper(Element group) {
        return group.attributes().isEmpty()
                && (WRAPPERS.contains(group.name())
                        || group.children().stream().allMatch(child -> isListOf(group.name(), child.name())));
    }

    private static boolean isListOf(String list, String one) {
        return list.length() > one.length()
                && list.startsWith(one.replaceFirst("y$", ""))
                && list.length() <= one.length() + "_list".length();
    }

    private static String unescaped(String name) {
        return name.contains("_x")
                ? ESCAPE.matcher(name)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))))
                : name;
    }
}
