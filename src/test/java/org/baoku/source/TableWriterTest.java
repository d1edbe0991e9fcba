package org.baoku.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TableWriterTest {
    private static final List<String> HEADINGS = List.of("id", "=題名", "tag", "tag");

    @Property(seed = "1989", tries = 500)
    void whatIsWrittenIsReadBack(@ForAll("tables") List<List<String>> rows) throws IOException {
        int width = rows.getFirst().size();
        Path file = Files.write(Files.createTempFile("table", ".csv"), written(HEADINGS.subList(0, width), rows));
        try {
            var taken = Taken.from(file);

            assertThat(taken.report().headings()).isEqualTo(HEADINGS.subList(0, width));
            assertThat(taken.texts()).isEqualTo(rows);
        } finally {
            Files.delete(file);
        }
    }

    @Property(seed = "1989", tries = 300)
    void anotherReaderFindsNoFormula(@ForAll("tables") List<List<String>> rows) throws IOException {
        String csv = new String(written(HEADINGS.subList(0, rows.getFirst().size()), rows), UTF_8).substring(1);

        try (var records = CsvReader.builder().ofCsvRecord(csv)) {
            assertThat(records.stream().toList())
                    .hasSize(rows.size() + 1)
                    .allSatisfy(record ->
                            assertThat(record.getFields()).noneMatch(cell -> cell.matches("(?sU)\\s*[-=+@＝].*")));
        }
    }

    @Example
    void excelIsKeptFromRewritingCells() throws IOException {
        byte[] csv = written(
                List.of("a", "b", "c", "d", "e", "f"),
                List.of(List.of("0123", "19891227000001", "3-2", "1E5", "42", "=1+1")));

        assertThat(new String(csv, UTF_8))
                .startsWith("\uFEFF\"a\",")
                .endsWith("\r\n\"\t0123\",\"\t19891227000001\",\"\t3-2\",\"\t1E5\",\"42\",\"'=1+1\"\r\n");
    }

    @Provide
    Arbitrary<List<List<String>>> tables() {
        var pieces = Arbitraries.of(
                "=", "+", "-", "@", "＝", "'", "\"", ",", ";", "|", "\t", "\r", "\n", " ", "　", "\0", "\uFEFF", "\u001A",
                "0", "12", "/", "e", "Dec", "報", "𠮷", "=\"1\"", "sep=;", "id");
        var cells = pieces.list().ofMaxSize(4).map(parts -> String.join("", parts));
        return Arbitraries.integers()
                .between(1, HEADINGS.size())
                .flatMap(width -> cells.list()
                        .ofSize(width)
                        .filter(row -> !String.join("", row).isEmpty())
                        .list()
                        .ofMinSize(1)
                        .ofMaxSize(6));
    }

    private static byte[] written(List<String> headings, List<List<String>> rows) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var table = new TableWriter(bytes, headings)) {
            for (var row : rows) {
                table.row(row);
            }
        }
        return bytes.toByteArray();
    }
}
