package org.baoku.source.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.baoku.model.Refusal;
import org.baoku.source.file.SourceFile;
import org.baoku.source.table.Lines;
import org.baoku.source.xml.Element;
import org.baoku.source.xml.Xml;

/**
 * An OpenDocument spreadsheet, streamed. The libraries for this format load all of it, and so could not keep to the
 * limits that hold for XLSX.
 */
final class OdsWorkbook implements Workbook {
    private static final String CONTENT = "content.xml";

    private final SourceFile file;
    private final ZipParts parts;
    private final List<Sheet> sheets = new ArrayList<>();

    private OdsWorkbook(SourceFile file) throws IOException {
        this.file = file;
        this.parts = new ZipParts(file);
    }

    static boolean isOne(SourceFile file) throws IOException {
        try (var parts = new ZipParts(file)) {
            return parts.has(CONTENT) && parts.has("META-INF/manifest.xml");
        }
    }

    static OdsWorkbook open(SourceFile file) throws IOException {
        var workbook = new OdsWorkbook(file);
        try {
            workbook.load();
            return workbook;
        } catch (IOException | RuntimeException failure) {
            workbook.close();
            throw failure;
        }
    }

    private void load() throws IOException {
        try (var manifest = parts.open("META-INF/manifest.xml")) {
            if (Element.read(manifest).descendants("encryption-data").findAny().isPresent()) {
                throw Refusal.of("source.locked", file.name());
            }
        }
        try (var xml = parts.open(CONTENT)) {
            var hiddenStyles = new HashSet<String>();
            while (xml.nextChild() && !xml.name().equals("body")) {
                Element.read(xml)
                        .children("style")
                        .filter(style -> style.children("table-properties")
                                .anyMatch(table -> table.attribute("display").equals("false")))
                        .forEach(style -> hiddenStyles.add(style.attribute("name")));
            }
            if (!xml.name().equals("body") || !xml.nextChildNamed("spreadsheet")) {
                throw Refusal.of("source.noSpreadsheet", file.name());
            }
            for (; xml.nextChildNamed("table"); xml.skip()) {
                sheets.add(new Sheet(xml.attribute("name"), hiddenStyles.contains(xml.attribute("style-name"))));
            }
            xml.finish();
        }
    }

    @Override
    public List<Sheet> sheets() {
        return sheets;
    }

    @Override
    public Lines lines(int sheet) throws IOException {
        Xml xml = parts.openSheet(CONTENT);
        Stream.of("body", "spreadsheet", "table").forEach(xml::nextChildNamed);
        for (int i = 0; i < sheet; i++) {
            xml.skip();
            xml.nextChildNamed("table");
        }
        return new OdsLines(xml, file.name());
    }

    @Override
    public void close() throws IOException {
        parts.close();
    }
}
