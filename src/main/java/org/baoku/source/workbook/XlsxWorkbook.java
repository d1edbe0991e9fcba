package org.baoku.source.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.io.IOUtils;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.baoku.model.Refusal;
import org.baoku.source.file.SourceFile;
import org.baoku.source.table.Lines;
import org.baoku.source.workbook.SheetNumbers.Format;
import org.baoku.source.workbook.ZipParts.Link;
import org.baoku.source.xml.Xml;

/** An XLSX workbook, streamed. Only its list of sheets, number formats, merged cells and links are held in memory. */
final class XlsxWorkbook implements Workbook {
    private final SourceFile file;
    private final ZipParts parts;
    private final SharedStrings strings;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> sheetParts = new ArrayList<>();
    private final List<Format> formats = new ArrayList<>();
    private boolean from1904;

    private XlsxWorkbook(SourceFile file) throws IOException {
        this.file = file;
        this.parts = new ZipParts(file);
        this.strings = new SharedStrings();
    }

    static XlsxWorkbook open(SourceFile file) throws IOException {
        var workbook = new XlsxWorkbook(file);
        try {
            workbook.load();
            return workbook;
        } catch (IOException | RuntimeException failure) {
            workbook.close();
            throw failure;
        }
    }

    private void load() throws IOException {
        String main = partOfKind("officeDocument", parts.links(""))
                .filter(part -> part.endsWith(".xml"))
                .orElseThrow(this::noWorkbook);
        List<Link> links = parts.links(main);
        try (var xml = parts.open(main)) {
            if (!xml.name().equals("workbook")) {
                throw noWorkbook();
            }
            readWorkbook(xml, links);
        }
        for (Link link : links) {
            if (link.kind().equals("styles")) {
                try (var xml = parts.open(link.part())) {
                    readStyles(xml);
                }
            } else if (link.kind().equals("sharedStrings")) {
                try (var xml = parts.open(link.part())) {
                    strings.load(xml);
                }
            }
        }
    }

    private Refusal noWorkbook() {
        return Refusal.of("source.otherZip", file.name());
    }

    private static Optional<String> partOfKind(String kind, List<Link> links) {
        return links.stream()
                .filter(link -> link.kind().equals(kind))
                .map(Link::part)
                .findFirst();
    }

    private void readWorkbook(Xml xml, List<Link> links) {
        while (xml.nextChild()) {
            if (xml.name().equals("workbookPr")) {
                from1904 |= xml.attribute("date1904").matches("1|true");
            } else if (xml.name().equals("sheet")) {
                String id = xml.attribute("id");
                sheets.add(
                        new Sheet(xml.attribute("name"), xml.attribute("state").matches("hidden|veryHidden")));
                sheetParts.add(links.stream()
                        .filter(link -> link.id().equals(id))
                        .map(Link::part)
                        .findFirst()
                        .orElse(id));
            }
            readWorkbook(xml, links);
        }
    }

    private void readStyles(Xml xml) {
        Map<String, String> codes = new HashMap<>();
        while (xml.nextChild()) {
            String list = xml.name();
            for (; xml.nextChild(); xml.skip()) {
                String id = xml.attribute("numFmtId");
                if (list.equals("numFmts")) {
                    codes.put(id, xml.attribute("formatCode"));
                } else if (list.equals("cellXfs")) {
                    int number = id.matches("\\d{1,9}") ? Integer.parseInt(id) : 0;
                    formats.add(new Format(number, codes.getOrDefault(id, BuiltinFormats.getBuiltinFormat(number))));
                }
            }
        }
        xml.finish();
    }

    @Override
    public List<Sheet> sheets() {
        return sheets;
    }

    @Override
    public Lines lines(int sheet) throws IOException {
        String part = sheetParts.get(sheet);
        var addresses = parts.links(part).stream().collect(Collectors.toMap(Link::id, Link::part, (one, other) -> one));
        XlsxRanges ranges;
        try (var xml = parts.open(part)) {
            ranges = XlsxRanges.read(xml, addresses);
        }

        return new XlsxLines(parts.openSheet(part), file.name(), strings, formats, new SheetNumbers(from1904), ranges);
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(strings, parts);
    }
}
