package org.baoku.web.iiif.text;

import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.baoku.format.Xml;
import org.baoku.model.PageText;
import org.baoku.model.PageText.Box;
import org.baoku.model.PageText.Line;
import org.baoku.scantext.LineShare;
import org.baoku.web.scans.ShownPage;

/** One page as ALTO 4, in the pixels of its canvas. All its lines are in one block, in reading order. */
record AltoWriter(ShownPage page, PageText text) {
    private static final String NAMESPACE = "http://www.loc.gov/standards/alto/ns-v4#";
    private static final Pattern WORD = Pattern.compile("[^ ]+");
    private static final Pattern BROKEN = Pattern.compile("[^ ]*(\\p{Ll}-\\n\\p{Ll}|\\p{Lu}-\\n[\\p{Ll}\\p{Lu}])[^ ]*");

    void write(OutputStream out) {
        try (var xml = new Xml(out)) {
            xml.open("alto")
                    .attribute("xmlns", NAMESPACE)
                    .schema(NAMESPACE, "http://www.loc.gov/standards/alto/v4/alto-4-4.xsd");
            describe(xml);
            var whole = new Box(0, 0, page.picture().width(), page.picture().height());
            xml.open("Layout")
                    .open("Page")
                    .attribute("ID", "page")
                    .attribute("PHYSICAL_IMG_NR", String.valueOf(page.numberInHolder()))
                    .attribute("WIDTH", String.valueOf(whole.width()))
                    .attribute("HEIGHT", String.valueOf(whole.height()));
            place(xml.open("PrintSpace"), whole);
            place(xml.open("TextBlock").attribute("ID", "block"), whole);
            for (int i = 0; i < text.lines().size(); i++) {
                line(xml, i);
            }
            xml.end().end().end().end().end();
        }
    }

    private void describe(Xml xml) {
        xml.open("Description").element("MeasurementUnit", "pixel");
        xml.open("sourceImageInformation")
                .element("fileName", page.file().name())
                .end();
        xml.open("Processing")
                .attribute("ID", "origin")
                .element("processingStepDescription", text.origin().name().toLowerCase(Locale.ROOT))
                .end();
        xml.end();
    }

    private void line(Xml xml, int index) {
        Line line = text.lines().get(index);
        xml.open("TextLine").attribute("ID", "line" + (index + 1));
        if (line.box() != null) {
            place(xml, line.box());
        }
        String begunBefore = brokenAfter(index - 1);
        String endedAfter = brokenAfter(index);
        for (Matcher word = WORD.matcher(line.text()); word.find(); ) {
            boolean head = word.end() == line.text().length() && !endedAfter.isEmpty();
            if (word.start() > 0) {
                xml.open("SP").end();
            }
            xml.open("String").attribute("CONTENT", line.text().substring(word.start(), word.end() - (head ? 1 : 0)));
            LineShare.of(line, word.start(), word.end()).ifPresent(box -> place(xml, box));
            if (head) {
                xml.attribute("SUBS_TYPE", "HypPart1").attribute("SUBS_CONTENT", endedAfter);
            } else if (word.start() == 0 && !begunBefore.isEmpty()) {
                xml.attribute("SUBS_TYPE", "HypPart2").attribute("SUBS_CONTENT", begunBefore);
            }
            xml.end();
        }
        if (!endedAfter.isEmpty()) {
            xml.open("HYP").attribute("CONTENT", "-").end();
        }
        xml.end();
    }

    /** The whole of the word that a line's end breaks, or empty text. */
    private String brokenAfter(int index) {
        List<Line> lines = text.lines();
        if (index < 0 || index + 1 == lines.size() || !lines.get(index).text().endsWith("-")) {
            return "";
        }
        String line = lines.get(index).text();
        Matcher broken = BROKEN.matcher(line.substring(line.lastIndexOf(' ') + 1) + "\n"
                + lines.get(index + 1).text());
        return broken.lookingAt() ? broken.group().replace("-\n", "") : "";
    }

    private static void place(Xml xml, Box box) {
        xml.attribute("HPOS", String.valueOf(box.x()))
                .attribute("VPOS", String.valueOf(box.y()))
                .attribute("WIDTH", String.valueOf(box.width()))
                .attribute("HEIGHT", String.valueOf(box.height()));
    }
}
