package org.baoku.source.xml;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.baoku.source.rows.Candidate;
import org.baoku.source.rows.Limits;

/** Which elements an XML file has at which paths, and which of them could be its records. */
final class XmlOutline {
    private static final Set<String> RECORD_NAMES = Set.of("record", "row", "item", "entry");

    private final String name;
    private final String path;
    private final Map<String, XmlOutline> children = new LinkedHashMap<>();
    private final Set<String> fields = new LinkedHashSet<>();
    private long count;
    private long values;
    private boolean repeats;
    private long withText;

    private XmlOutline(String name, String path) {
        this.name = name;
        this.path = path;
    }

    /** Reads the whole file, from its root. */
    static XmlOutline of(Xml xml) {
        var root = new XmlOutline(xml.name(), "");
        root.see(xml, new AtomicInteger());
        xml.finish();
        return root;
    }

    static String path(String parent, String child) {
        return parent.isEmpty() ? child : parent + "." + child;
    }

    /** The paths of all elements that have fields. */
    Stream<String> groups() {
        return children.values().stream()
                .filter(XmlOutline::isGroup)
                .flatMap(child -> Stream.concat(Stream.of(child.path), child.groups()));
    }

    /** The outermost elements that repeat, unless they only gather larger ones, as a series does its items. */
    List<Candidate> candidates() {
        return lists().map(list -> new Candidate(list.path, List.copyOf(list.fields), list.count, list.values))
                .toList();
    }

    /** Whether the element at a path repeats, and so says something of the records in it and of no others. */
    boolean repeatsAt(String wanted) {
        return path.equals(wanted) ? repeats : children.values().stream().anyMatch(child -> child.repeatsAt(wanted));
    }

    private Stream<XmlOutline> lists() {
        return children.values().stream().filter(XmlOutline::isGroup).flatMap(child -> {
            boolean listed = child.repeats
                    || RECORD_NAMES.contains(child.name)
                    || (name.startsWith(child.name) && name.length() > child.name.length());
            var inner = child.lists().toList();
            boolean gathers = inner.stream()
                    .anyMatch(list -> list.repeats
                            && list.fields.size() > child.fields.size()
                            && !RECORD_NAMES.contains(child.name));
            return listed && !gathers ? Stream.of(child) : inner.stream();
        });
    }

    private boolean isGroup() {
        return withText * 2 < count && !fields.isEmpty() && !(name.equals("schema") && fields.contains("element"));
    }

    private void see(Xml xml, AtomicInteger paths) {
        count++;
        var attributes = xml.attributes();
        attributes.keySet().forEach(this::addField);
        values += attributes.size();
        boolean hasText = false;
        var seen = new HashSet<String>();
        var text = new StringBuilder();
        while (xml.nextChild(text)) {
            hasText |= !text.toString().isBlank();
            text.setLength(0);
            if (!children.containsKey(xml.name()) && paths.incrementAndGet() > Limits.COLUMNS) {
                throw Limits.tooManyColumns(xml.place());
            }
            var child =
                    children.computeIfAbsent(xml.name(), unused -> new XmlOutline(xml.name(), path(path, xml.name())));
            child.repeats |= !seen.add(child.name);
            addField(XmlFields.givenName(xml.name(), xml::attribute).orElse(child.name));
            values++;
            child.see(xml, paths);
        }
        withText += hasText || !text.toString().isBlank() ? 1 : 0;
    }

    private void addField(String field) {
        if (fields.size() < Limits.COLUMNS) {
            fields.add(field);
        }
    }
}
