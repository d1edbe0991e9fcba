package org.baoku.source.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.baoku.model.Cell;
import org.baoku.model.Refusal;
import org.baoku.source.SourceOptions;
import org.baoku.source.Taken;
import org.baoku.source.rows.Choices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[{'id': 1}, {'id': 2}]",
                "{'id': 1, 'by': [{'a': 1}]}\n\n{'id': 2}\n",
                "\uFEFF{'total': 2, 'result': {'fields': [{'a': 1}], 'data': [{'id': 1}, {'id': 2}]}}"
            })
    void recordsMayBeListedOnLinesOrWrapped(String json) throws IOException {
        assertThat(Taken.from(save(json)).column("id")).containsExactly("1", "2");
    }

    @Test
    void listsRepeatCellsAndObjectsDotHeadings() throws IOException {
        Path file =
                save("{'id': 19891227000001, 'title': null, 'size': 1.50, 'tag': ['a', 'b'], 'by': [{'name': '虛構'}]}");

        assertThat(Taken.from(file, Taken.expecting("id", "title"))
                        .rows()
                        .getFirst()
                        .cells())
                .containsExactly(
                        new Cell("id", "19891227000001"),
                        new Cell("title", ""),
                        new Cell("size", "1.50"),
                        new Cell("tag", "a"),
                        new Cell("tag", "b"),
                        new Cell("by.name", "虛構"));
        assertThat(Taken.from(file, Taken.option("table", "by")).column("name")).containsExactly("虛構");
    }

    @Test
    void aFileNamedJsonIsNeverTakenForATextTable() throws IOException {
        Path commented = Files.writeString(folder.resolve("a.json"), "// Fictional\n[{\"id\": 1}]");
        Path fenced = Files.writeString(folder.resolve("b.json"), "```\n[{\"id\": 1}]\n```");

        assertThat(Taken.from(commented).column("id")).containsExactly("1");
        assertThatThrownBy(() -> Taken.from(fenced)).hasMessageStartingWith("b.json line 1: the JSON cannot be read");
    }

    @Test
    void damageIsRefusedWithItsPlace() {
        assertRefused("[{'id': 1},\n{'id': 2}", "t line 2: the JSON is cut off");
        assertRefused("{'id': 1}\n{'id' 2}\n", "t line 2: the JSON cannot be read");
        assertRefused("[{'id': 1}, 2]", "t row 2 is not a JSON object");
        assertRefused("{'id': " + "[".repeat(100), "t line 1: the JSON is past a limit");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'a1': {'title': 'Pier', 'by': [{'name': 'Lin'}]}, 'a2': {'title': 'Tower', 'by': [{'name': 'Wu'}]}}",
                "{'about': {'made': 2020}, 'items': {'a1': {'title': 'Pier'}, 'a2': {'title': 'Tower'}}}"
            })
    void recordsMayBeKeyedById(String json) throws IOException {
        for (var options : List.of(SourceOptions.NONE, Taken.expecting("id", "title"))) {
            var taken = Taken.from(save(json), options);

            assertThat(taken.column("id")).containsExactly("a1", "a2");
            assertThat(taken.column("title")).containsExactly("Pier", "Tower");
        }
    }

    @Test
    void listsThatAreEquallyLikelyAreOfferedUnlessTheCollectionExpectsOne() throws IOException {
        Path file = save("{'photos': [{'no': 1, 'of': {'place': 'Pier'}}], 'letters': [{'no': 1, 'to': 'Lin'}]}");

        var refusal = catchThrowableOfType(Refusal.class, () -> Taken.from(file));

        assertThat(Choices.of(refusal).orElseThrow().choices()).containsExactly("photos", "letters");
        assertThat(Taken.from(file, Taken.expecting("to")).column("to")).containsExactly("Lin");
        assertThat(Taken.from(file, Taken.expecting("of.place")).column("of.place"))
                .containsExactly("Pier");
    }

    @Test
    void pythonsMissingValueIsBlank() throws IOException {
        assertThat(Taken.from(save("[{'a': NaN, 'b': 'NaN'}]")).texts()).containsExactly(List.of("", "NaN"));
    }

    private void assertRefused(String json, String message) {
        assertThatThrownBy(() -> Taken.from(save(json)))
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith(message);
    }

    private Path save(String json) throws IOException {
        return Files.writeString(folder.resolve("t"), json.replace('\'', '"'));
    }
}
