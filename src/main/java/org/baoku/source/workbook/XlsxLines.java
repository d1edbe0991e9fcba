package org.baoku.source.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.poi.ss.util.CellReference;
import org.baoku.model.Bilingual;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;
import org.baoku.source.file.SourceFile;
import org.baoku.source.rows.Limits;
import org.baoku.source.table.Line;
import org.baoku.source.table.Lines;
import org.baoku.source.workbook.SheetNumbers.Format;
import org.baoku.source.xml.Xml;
import org.jspecify.annotations.Nullable;

/** The rows of one XLSX sheet. A formula gives the value that was saved with it. */
final class XlsxLines implements Lines {
    private static final Format GENERAL = new Format(0, "General");

    private final Xml xml;
    private final String name;
    private final SharedStrings strings;
    private final List<Format> formats;
    private final SheetNumbers numbers;
    private final XlsxRanges ranges;
    private final Map<String, LinkFormula> sharedFormulas = new HashMap<>();
    private final Map<Integer, LinkFormula> formulasInRow = new HashMap<>();
    private boolean inRows;
    private long row;

    XlsxLines(
            Xml xml,
            String name,
            SharedStrings strings,
            List<Format> formats,
            SheetNumbers numbers,
            XlsxRanges ranges) {
        this.xml = xml;
        this.name = name;
        this.strings = strings;
        this.formats = formats;
        this.numbers = numbers;
        this.ranges = ranges;
        this.inRows = xml.nextChildNamed("sheetData");
    }

    @Override
    public @Nullable Line next() {
        inRows = inRows && xml.nextChildNamed("row");
        if (!inRows) {
            xml.finish();
            return null;
        }
        try {
            String number = xml.attribute("r");
            row = number.isEmpty() ? row + 1 : Long.parseLong(number);
            formulasInRow.clear();
            List<String> texts = cells();
            var links = ranges.links().in(row, texts);
            formulasInRow.forEach((column, formula) -> formula.addTo(links, column, texts));
            return ranges.merged().fill(new Line(row, texts, links));
        } catch (IllegalArgumentException | IndexOutOfBoundsException damaged) {
            throw Refusal.because(damaged, "source.cellDamaged", place(), damaged.getMessage());
        } catch (IOException failure) {
            throw SourceFile.unreadable(place(), failure);
        }
    }

    private List<String> cells() throws IOException {
        var texts = new ArrayList<String>();
        long characters = 0;
        for (int column = 0; xml.nextChildNamed("c"); column++) {
            String reference = xml.attribute("r");
            column = reference.isEmpty() ? column : columnOf(reference);
            String text = cell(column);
            if (text.isEmpty()) {
                continue;
            }
            characters += text.length();
            if (column >= Limits.COLUMNS) {
                throw Limits.tooManyColumns(place());
            }
            if (characters > Limits.ROW_CHARACTERS) {
                throw Limits.rowTooLong(place());
            }
            while (texts.size() <= column) {
                texts.add("");
            }
            texts.set(column, text);
        }
        return texts;
    }

    private static int columnOf(String reference) {
        int letters = 0;
        while (letters < reference.length() && !Character.isDigit(reference.charAt(letters))) {
            letters++;
        }
        return CellReference.convertColStringToIndex(reference.substring(0, letters));
    }

    private String cell(int column) throws IOException {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        String value = "";
        boolean formula = false;
        while (xml.nextChild()) {
            formula |= xml.name().equals("f");
            switch (xml.name()) {
                case "v" -> value = SharedStrings.unescaped(xml.text());
                case "f" -> noteFormula(column);
                case "is" -> value = SharedStrings.richText(xml);
                default -> xml.skip();
            }
        }
        if (value.isEmpty() && formula && !type.matches("str|inlineStr")) {
            throw Refusal.of("source.formulaWithoutValue", place(), CellReference.convertNumToColString(column));
        }
        return value.isEmpty() ? "" : text(type, value, style);
    }

    /** A formula that was filled down is written only in its first row. */
    private void noteFormula(int column) {
        String shared = xml.attribute("si");
        LinkFormula.of(xml.text(), row)
                .or(() -> Optional.ofNullable(sharedFormulas.get(shared)))
                .ifPresent(formula -> {
                    formulasInRow.put(column, formula);
                    if (!shared.isEmpty()) {
                        sharedFormulas.put(shared, formula);
                    }
                });
    }

    private String text(String type, String value, String style) throws IOException {
        return switch (type) {
            case "s" -> strings.get(Long.parseLong(value.strip()));
            case "b" -> value.matches("1|true") ? "TRUE" : "FALSE";
            case "d" -> value.replaceFirst("T00:00:00(?:\\.0+)?Z?$", "");
            case "", "n" ->
                numbers.text(Double.parseDouble(value), format(style.isEmpty() ? 0 : Integer.parseInt(style)));
            default -> value;
        };
    }

    private Format format(int style) {
        return style < formats.size() ? formats.get(style) : GENERAL;
    }

    private Bilingual place() {
        return Texts.both("source.placeRow", name, row);
    }
}
