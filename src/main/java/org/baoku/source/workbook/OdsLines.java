package org.baoku.source.workbook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import org.baoku.model.Bilingual;
import org.baoku.model.Refusal;
import org.baoku.model.Texts;
import org.baoku.source.rows.Limits;
import org.baoku.source.table.Line;
import org.baoku.source.table.Lines;
import org.baoku.source.xml.Element;
import org.baoku.source.xml.Xml;
import org.jspecify.annotations.Nullable;

/** The rows of one ODS sheet. Like rows and like cells are written once, with a count. */
final class OdsLines implements Lines {
    private static final int MOST_ROWS = 1 << 20;
    private static final Set<String> GROUPS = Set.of("table-rows", "table-header-rows", "table-row-group");

    private final Xml xml;
    private final String name;
    private final MergedCells merged = new MergedCells();
    private int depth = 1;
    private long row;
    private Line last = new Line(0, List.of());
    private int repeatsLeft;

    OdsLines(Xml xml, String name) {
        this.xml = xml;
        this.name = name;
    }

    @Override
    public @Nullable Line next() {
        if (repeatsLeft > 0) {
            repeatsLeft--;
            return merged.fill(new Line(++row, last.texts(), last.links()));
        }
        if (!nextRow()) {
            return null;
        }
        int repeats = count(xml.attribute("number-rows-repeated"));
        row++;
        last = line();
        if (last.extent() == 0) {
            row += repeats - 1;
        } else if (repeats > 1 && row + repeats > MOST_ROWS) {
            throw Refusal.of("source.rowRepeated", place());
        } else {
            repeatsLeft = repeats - 1;
        }
        return merged.fill(last);
    }

    private boolean nextRow() {
        while (depth > 0) {
            if (!xml.nextChild()) {
                depth--;
            } else if (xml.name().equals("table-row")) {
                return true;
            } else if (GROUPS.contains(xml.name())) {
                depth++;
            } else {
                xml.skip();
            }
        }
        return false;
    }

    private Line line() {
        var texts = new ArrayList<String>();
        var links = new HashMap<Integer, String>();
        var formulas = new HashMap<Integer, LinkFormula>();
        long characters = 0;
        for (long column = 0; xml.nextChild(); ) {
            var cell = new OdsCell(Element.read(xml));
            int repeats = count(cell.element().attribute("number-columns-repeated"));
            String text = cell.text(this::place);
            characters += (long) text.length() * repeats;
            if (characters > Limits.ROW_CHARACTERS) {
                throw Limits.rowTooLong(place());
            }
            if (!text.isEmpty()) {
                if (column + repeats > Limits.COLUMNS) {
                    throw Limits.tooManyColumns(place());
                }
                texts.addAll(Collections.nCopies((int) column - texts.size(), ""));
                for (int i = 0; i < repeats; i++) {
                    int index = texts.size();
                    texts.add(text);
                    merged.add(row, row + count(cell.element().attribute("number-rows-spanned")) - 1, index);
                    cell.link().ifPresent(target -> links.put(index, target));
                    LinkFormula.of(cell.element().attribute("formula"), row)
                            .ifPresent(formula -> formulas.put(index, formula));
                }
            }
            column += repeats;
        }
        formulas.forEach((column, formula) -> formula.addTo(links, column, texts));
        return new Line(row, texts, links);
    }

    static int count(String attribute) {
        return !attribute.isEmpty() && attribute.matches("[1-9]\\d{0,8}") ? Integer.parseInt(attribute) : 1;
    }

    private Bilingual place() {
        return Texts.both("source.placeRow", name, row);
    }
}
