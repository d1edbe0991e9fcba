package org.baoku.source.systems;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;
import org.baoku.model.Texts;
import org.baoku.source.file.SourceFile;
import org.baoku.source.rows.Output;
import org.baoku.source.rows.RowBuilder;
import org.baoku.source.rows.RowReader;
import org.baoku.source.xml.Element;
import org.baoku.source.xml.Xml;
import org.jspecify.annotations.Nullable;

/** Omeka Classic's {@code omeka-xml}, under the headings that its CSV has: {@code Dublin Core:Title}. */
@Internal
public record OmekaXml(SourceFile file, @Nullable String encoding) implements RowReader {
    public static boolean isRoot(Xml xml) {
        return xml.namespace().contains("omeka.org/schemas/omeka-xml");
    }

    @Override
    public String describe() {
        return file.name();
    }

    @Override
    public void read(Output out) {
        var rows = new RowBuilder(describe(), List.of());
        var unpublished = new Unpublished();
        var total = new AtomicLong();
        try (var xml = Xml.open(file, encoding, out)) {
            eachItem(xml, total, item -> {
                rows.begin(rows.number() + 1);
                if (item.attribute("public").equals("0")) {
                    unpublished.record(rows.number());
                } else {
                    add(item, rows);
                    out.row(rows.row());
                }
            });
            xml.finish();
        }
        out.detected(Bilingual.same("omeka-xml"));
        if (total.get() > rows.number()) {
            out.detected(Texts.both("source.onePageOf", total));
            out.partial();
        }
        unpublished.warn(out, describe());
        out.headings(rows.headings());
    }

    private static void eachItem(Xml xml, AtomicLong total, Consumer<Element> action) {
        switch (xml.name()) {
            case "item" -> action.accept(Element.read(xml));
            case "totalResults" ->
                Optional.of(xml.text().strip())
                        .filter(text -> text.matches("\\d{1,12}"))
                        .map(Long::parseLong)
                        .ifPresent(total::set);
            default -> {
                while (xml.nextChild()) {
                    eachItem(xml, total, action);
                }
            }
        }
    }

    private static void add(Element item, RowBuilder rows) {
        rows.add("id", item.attribute("itemId"));
        sets(item).forEach(set -> addElements(set, set.textOf("name"), rows));
        item.children("itemType").forEach(type -> {
            rows.add("itemType", type.textOf("name"));
            addElements(type, "Item Type Metadata", rows);
        });
        item.children("collection").forEach(collection -> rows.add("collection", titleOf(collection)));
        item.children("tagContainer")
                .flatMap(tags -> tags.children("tag"))
                .forEach(tag -> rows.add("tags", tag.textOf("name")));
        item.children("fileContainer")
                .flatMap(files -> files.children("file"))
                .forEach(file -> rows.add("file url", file.textOf("src")));
    }

    private static Stream<Element> sets(Element owner) {
        return owner.children("elementSetContainer").flatMap(sets -> sets.children("elementSet"));
    }

    private static void addElements(Element set, String setName, RowBuilder rows) {
        set.descendants("element")
                .forEach(element -> element.descendants("text")
                        .forEach(text -> rows.add(setName + ":" + element.textOf("name"), text.text())));
    }

    /** Before version 5 of the format, a collection had a name in place of elements. */
    private static String titleOf(Element collection) {
        return sets(collection)
                .flatMap(set -> set.descendants("element"))
                .filter(element -> element.textOf("name").equals("Title"))
                .flatMap(title -> title.descendants("text"))
                .map(Element::text)
                .findFirst()
                .orElseGet(() -> collection.textOf("name"));
    }
}
