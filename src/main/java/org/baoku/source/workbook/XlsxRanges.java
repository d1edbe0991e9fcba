package org.baoku.source.workbook;

import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.baoku.source.xml.Xml;

/** What an XLSX sheet says after its rows, and so must be read before them: its merged cells and its links. */
record XlsxRanges(MergedCells merged, SheetLinks links) {
    /** @param addresses by the ids that the sheet knows them by */
    static XlsxRanges read(Xml xml, Map<String, String> addresses) {
        var ranges = new XlsxRanges(new MergedCells(), new SheetLinks());
        while (xml.nextChild()) {
            boolean wanted = xml.name().equals("mergeCells") || xml.name().equals("hyperlinks");
            for (; xml.nextChild(); xml.skip()) {
                if (wanted) {
                    ranges.add(xml, addresses);
                }
            }
        }
        return ranges;
    }

    private void add(Xml xml, Map<String, String> addresses) {
        String reference = xml.attribute("ref");
        if (!reference.matches("[A-Z]{1,3}[1-9]\\d{0,6}(?::[A-Z]{1,3}[1-9]\\d{0,6})?")) {
            return;
        }
        var ends = Stream.of(reference.split(":", -1)).map(CellAddress::new).toList();
        var rows = ends.stream().mapToInt(CellAddress::getRow).summaryStatistics();
        var columns = ends.stream().mapToInt(CellAddress::getColumn).summaryStatistics();
        var range = new CellRangeAddress(rows.getMin(), rows.getMax(), columns.getMin(), columns.getMax());
        if (xml.name().equals("mergeCell")) {
            merged.add(range);
        } else {
            links.add(range, addresses.getOrDefault(xml.attribute("id"), ""), xml.attribute("location"));
        }
    }
}
