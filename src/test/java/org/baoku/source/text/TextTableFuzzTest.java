package org.baoku.source.text;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.baoku.model.Refusal;
import org.baoku.model.Row;
import org.baoku.source.SourceOptions;
import org.baoku.source.Taken;

/** A refusal is fine; a crash or a lost row is not. For a long run, add {@code -Djqwik.tries.default=100000}. */
class TextTableFuzzTest {
    private static final String WORD = "WORD";
    private static final SourceOptions EXPECTING = Taken.expecting("id", "title", "note");

    private Path file = Path.of("");

    @BeforeProperty
    void createFile() throws IOException {
        file = Files.createTempFile("fuzz", ".csv");
    }

    @AfterProperty
    void deleteFile() throws IOException {
        Files.delete(file);
    }

    @Property(seed = "1")
    void anyTextKeepsAllItsWordsInOrder(@ForAll("pieces") List<String> pieces, @ForAll("separators") char separator)
            throws IOException {
        var text = new StringBuilder("id,title,note\n0,a,b\n".replace(',', separator));
        var words = new ArrayList<String>();
        for (String piece : pieces) {
            if (piece.equals(WORD)) {
                words.add("w" + words.size() + "w");
            }
            text.append(piece.equals(WORD) ? words.getLast() : piece.replace(',', separator));
        }

        read(text.toString(), EXPECTING)
                .ifPresent(taken -> assertThat(Pattern.compile("w\\d+w")
                                .matcher(taken.texts().toString())
                                .results()
                                .map(MatchResult::group))
                        .isEqualTo(words));
    }

    @Property(seed = "2")
    void withNoExpectedHeadingsEveryCellStillHasOne(@ForAll("pieces") List<String> pieces) throws IOException {
        read(String.join("", pieces), SourceOptions.NONE)
                .ifPresent(taken -> assertThat(taken.rows())
                        .flatExtracting(Row::cells)
                        .allMatch(cell -> !cell.heading().isBlank()
                                && taken.report().headings().contains(cell.heading())));
    }

    @Property(seed = "3")
    void whatALibraryWroteIsReadBackOrWarnedOf(
            @ForAll("cells") List<List<String>> cells, @ForAll("separators") char separator, @ForAll LineDelimiter end)
            throws IOException {
        var rows = numbered(cells);
        var text = new StringWriter();
        try (var writer =
                CsvWriter.builder().fieldSeparator(separator).lineDelimiter(end).build(text)) {
            writer.writeRecord("id", "title", "note");
            rows.forEach(writer::writeRecord);
        }

        var taken = read(text.toString(), EXPECTING).orElseThrow();

        if (taken.warnings().isEmpty()) {
            assertThat(taken.texts()).isEqualTo(rows);
        }
    }

    @Property(seed = "4")
    void quotesThatNobodyEscapedHideNoRowUnannounced(
            @ForAll("typed") List<List<String>> cells, @ForAll("separators") char separator) throws IOException {
        var rows = numbered(cells);
        String text = Stream.concat(Stream.of(List.of("id", "title", "note")), rows.stream())
                .map(row -> String.join(String.valueOf(separator), row) + "\n")
                .collect(Collectors.joining());

        read(text, EXPECTING)
                .filter(taken -> taken.warnings().stream().noneMatch(warning -> warning.contains("look like rows")))
                .ifPresent(taken -> assertThat(taken.column("id"))
                        .isEqualTo(rows.stream().map(List::getFirst).toList()));
    }

    @Provide
    Arbitrary<Character> separators() {
        return Arbitraries.of(',', '\t', ';', '|');
    }

    @Provide
    Arbitrary<List<String>> pieces() {
        return Arbitraries.of(
                        WORD, WORD, WORD, ",", ",", ",", "\n", "\n", "\r", "\r\n", "\"", "\"\"", "=", " ", "\t", ";",
                        "7", "題名", "欄1", "F2", "：", "\u001A", "\0", "\uFEFF", "𠀀", "sep=")
                .list()
                .ofMaxSize(60);
    }

    @Provide
    Arbitrary<List<List<String>>> cells() {
        return pairsOf("a", "報", "7", " ", ",", "\t", ";", "|", "\"", "\n", "\r\n");
    }

    @Provide
    Arbitrary<List<List<String>>> typed() {
        return pairsOf("a", "報", "7", " ", "\"", "”");
    }

    private static Arbitrary<List<List<String>>> pairsOf(String... pieces) {
        return Arbitraries.of(pieces)
                .list()
                .ofMaxSize(6)
                .map(chosen -> String.join("", chosen))
                .list()
                .ofSize(2)
                .list()
                .ofMaxSize(8);
    }

    private static List<List<String>> numbered(List<List<String>> cells) {
        return IntStream.range(0, cells.size())
                .mapToObj(
                        i -> List.of("r" + i, cells.get(i).get(0), cells.get(i).get(1)))
                .toList();
    }

    private Optional<Taken> read(String text, SourceOptions options) throws IOException {
        try {
            return Optional.of(Taken.from(Files.writeString(file, text), options));
        } catch (Refusal refusal) {
            return Optional.empty();
        }
    }
}
