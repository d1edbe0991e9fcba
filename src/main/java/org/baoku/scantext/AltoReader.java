package org.baoku.scantext;

import java.util.ArrayList;
import java.util.List;
import org.baoku.model.Internal;
import org.baoku.model.Refusal;
import org.baoku.model.Text;
import org.baoku.scantext.PrintedLine.Word;
import org.baoku.source.file.SourceFile;
import org.baoku.source.xml.Xml;
import org.jspecify.annotations.Nullable;

/** Reads ALTO of any version, by the local names of its elements. No DTD is read and no entity fetched. */
@Internal
public final class AltoReader {
    private final Xml xml;
    private final List<PrintedPage> pages = new ArrayList<>();
    private boolean inPixels;

    private AltoReader(Xml xml) {
        this.xml = xml;
    }

    /**
     * A file's pages, in order.
     *
     * @throws Refusal if it is damaged
     */
    public static List<PrintedPage> read(SourceFile file) {
        try (var xml = Xml.open(file, null)) {
            var reader = new AltoReader(xml);
            reader.findPages();
            xml.finish();
            return reader.pages;
        }
    }

    private void findPages() {
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "MeasurementUnit" -> inPixels = xml.text().strip().equalsIgnoreCase("pixel");
                case "Page" -> pages.add(page());
                default -> findPages();
            }
        }
    }

    private PrintedPage page() {
        var sheet = new Area(0, 0, number("WIDTH"), number("HEIGHT"));
        var lines = new ArrayList<PrintedLine>();
        findLines(lines);
        return new PrintedPage(lines, sheet.isEmpty() ? null : sheet, inPixels);
    }

    private void findLines(List<PrintedLine> lines) {
        while (xml.nextChild()) {
            if (xml.name().equals("TextLine")) {
                lines.add(line());
            } else {
                findLines(lines);
            }
        }
    }

    private PrintedLine line() {
        Area area = area();
        var words = new ArrayList<Word>();
        while (xml.nextChild()) {
            if (xml.name().equals("String") && !xml.attribute("CONTENT").isBlank()) {
                words.add(word());
            } else if (xml.name().equals("HYP") && !words.isEmpty()) {
                Word last = words.removeLast();
                words.add(new Word(last.text(), last.area(), true, last.whole()));
            }
            xml.skip();
        }
        return new PrintedLine(words, area);
    }

    private Word word() {
        Word word = Word.of(xml.attribute("CONTENT"), area());
        String part = xml.attribute("SUBS_TYPE");
        return part.startsWith("HypPart")
                ? new Word(
                        word.text(),
                        word.area(),
                        word.broken() || part.equals("HypPart1"),
                        Text.trim(xml.attribute("SUBS_CONTENT")))
                : word;
    }

    private @Nullable Area area() {
        double left = number("HPOS");
        double top = number("VPOS");
        var area = new Area(left, top, left + number("WIDTH"), top + number("HEIGHT"));
        return area.isEmpty() ? null : area;
    }

    /** Not a number if the element has no such attribute. A decimal comma will do. */
    private double number(String attribute) {
        String text = xml.attribute(attribute).strip();
        try {
            double number = text.isEmpty() ? Double.NaN : Double.parseDouble(text.replace(',', '.'));
            return Double.isInfinite(number) ? Double.NaN : number;
        } catch (NumberFormatException e) {
            throw Refusal.because(e, "scantext.notANumber", xml.place(), attribute, Text.cut(Text.xmlSafe(text), 40));
        }
    }
}
