package org.baoku.source.xml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.baoku.model.Row;
import org.baoku.source.rows.RowBuilder;

/** Reads one NITF document as a row, under NITF's own names. */
final class NitfArticle {
    /** NITF's rights element names the paper. Under its bare name it would be taken for a statement of rights. */
    private static final String PAPER = "body.head/rights";

    static final List<String> HEADINGS = List.of(
            "doc-id",
            "date.issue",
            "hl1",
            "hl2",
            "byline",
            PAPER,
            "position.section",
            "body.content",
            "doc.copyright",
            "doc-scope",
            "lang");

    private static final Set<String> LINES =
            Set.of("p", "br", "hl2", "block", "bq", "credit", "pre", "li", "dt", "dd", "tr", "caption", "note", "fn");

    private final Xml xml;
    private final RowBuilder row;
    private final StringBuilder body = new StringBuilder();
    /** What stands in for a heading whose own element is missing. */
    private final Map<String, String> secondChoices = new LinkedHashMap<>();

    NitfArticle(Xml xml, RowBuilder row) {
        this.xml = xml;
        this.row = row;
    }

    Row read() {
        add("lang", xml.attribute("baselang"));
        secondChoice("lang", xml.attribute("lang"));
        readChildren();
        xml.finish();
        add(
                "body.content",
                Xml.finished(body).lines().filter(line -> !line.isBlank()).collect(Collectors.joining("\n")));
        secondChoices.forEach((heading, text) -> add(heading, row.has(heading) ? "" : text));
        return row.rowWithAll(HEADINGS);
    }

    private void readChildren() {
        while (xml.nextChild()) {
            String name = xml.name();
            switch (name) {
                case "hl1", "hl2", "byline", "distributor", "abstract", "media-caption" -> add(name, xml.text());
                case "rights" -> add(PAPER, xml.text());
                case "title" -> secondChoice("hl1", xml.text());
                case "lang" -> secondChoice("lang", xml.text());
                case "body.content" -> readBody();
                default -> {
                    readAttributes(name);
                    readChildren();
                }
            }
        }
    }

    private void readAttributes(String name) {
        switch (name) {
            case "doc-id" -> add(name, xml.attribute("id-string"));
            case "date.issue" -> add(name, xml.attribute("norm"));
            case "doc.copyright" -> add(name, xml.attribute("holder"));
            case "doc-scope" -> add(name, xml.attribute("scope"));
            case "keyword" -> add(name, xml.attribute("key"));
            case "media-reference" -> add(name, xml.attribute("source"));
            case "pubdata" -> {
                add("position.section", xml.attribute("position.section"));
                secondChoice("date.issue", xml.attribute("date.publication"));
                secondChoice(PAPER, xml.attribute("name"));
            }
            default -> {}
        }
    }

    private void readBody() {
        while (xml.nextChild(body)) {
            String name = xml.name();
            if (name.equals("media")) {
                readChildren();
            } else {
                body.append(LINES.contains(name) ? "\n" : "");
                readBody();
                body.append(LINES.contains(name) ? "\n" : name.matches("t[dh]") ? "\t" : "");
            }
        }
    }

    private void add(String heading, String text) {
        if (!text.isBlank()) {
            row.add(heading, text);
        }
    }

    private void secondChoice(String heading, String text) {
        if (!text.isBlank()) {
            secondChoices.putIfAbsent(heading, text);
        }
    }
}
