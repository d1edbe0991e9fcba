package org.baoku.profile.cell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.baoku.model.Text;
import org.baoku.profile.cell.CellReader.Reads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** All the values here are fictional. */
class CellReaderTest {
    private static final CellReader LIST = new CellReader(List.of(";", "|", "\n"), List.of("NULL"), Set.of(), null);

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            a; b||c|d                            => a + b + c + d
            a\\nb\\n  c                          => a + b + c
            Salt County\\n        (North); Mills => Salt County (North) + Mills
            Caf&eacute;s; Tea &#38; rice         => Caf&eacute;s + Tea &#38; rice
            Caf&amp;eacute;s; R&D; Trade         => Caf&amp;eacute;s + R&D + Trade
            a; NULL; -; null                     => a + null
            """)
    void aListSplitsAtItsSeparatorsButNeverInAnEntity(String cell, String values) {
        assertThat(String.join(" + ", LIST.values(cell.replace("\\n", "\n")))).isEqualTo(values);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            Log of the <i>Sea Swallow</i>              => Log of the Sea Swallow
            <p>One\\nline.</p><p>Two<br/>three</p>     => One line.\\nTwo\\nthree
            Tea &amp; rice\\nSalt                      => Tea & rice\\nSalt
            <b>The</b> <Sea Swallow> <a ship> 1 < 2    => The <Sea Swallow> <a ship> 1 < 2
            <p>x<script>alert(1)</script><!-- c --></p> => x
            <i>see</i> /q?a=1&copy=2                   => see /q?a=1&copy=2
            <p><U+95B2>覽<U+00020000></p>              => 閲覽𠀀
            <table><tr><td>a</td><td>b</td></tr></table> => a b
            """)
    void htmlGivesItsTextAndParagraphs(String cell, String text) {
        assertThat(CellReader.PLAIN.and(Reads.HTML).values(cell.replace("\\n", "\n")))
                .containsExactly(text.replace("\\n", "\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            ['甲', "乙's", None, '', 3]                               => 甲 + 乙's + 3
            [{'code': 'A2', 'name': '寺廟'}, {'name': '橋梁'}]         => 寺廟 + 橋梁
            {"id": 7, "label": "Caf\\u00e9", "extra": null}            => Café
            [{'itemNo': 1, 'cityName': '虛構市', 'distName': '東區', 'address': '北街5號'}] => 虛構市東區北街5號
            {"street": "5 Mill Road", "city": "Saltby", "city_id": 3}  => 5 Mill Road, Saltby
            [{'kind': '指定', 'docNo': '第1號', 'day': '1998-04-30 00:00:00.0'}] => 指定 第1號 1998-04-30
            {'code': 'A2'}                                             => A2
            [('a', 'b'), [u'c\\xe9',],]                                => a + b + cé
            [Unknown]                                                  => [Unknown]
            ['a', 'b'] and more                                        => ['a', 'b'] and more
            {'a': 1, 'a': 2}                                           => {'a': 1, 'a': 2}
            []                                                         => ``
            """)
    void aLiteralGivesWhatItMeans(String cell, String values) {
        assertThat(String.join(" + ", CellReader.PLAIN.and(Reads.LISTS).values(cell)))
                .isEqualTo(values);
    }

    @Test
    void aMemberIsTakenFromEachObject() {
        var reader = new CellReader(List.of(), List.of(), Set.of(Reads.LISTS), "day");

        assertThat(reader.values("[{'day': '1998-04-30', 'no': 1}, {'no': 2}, {'day': '2001-01-02'}]"))
                .containsExactly("1998-04-30", "2001-01-02");
        assertThat(reader.values("1999")).containsExactly("1999");
    }

    @Test
    void aLinkGivesItsTextOrItsTarget() {
        var reader = CellReader.PLAIN.and(Reads.LINKS);
        String link = "<a href=\"http://example.org/?a=1&amp;b=2&copy=3\" target=\"_blank\">說明</a>";

        assertThat(reader.values(link)).containsExactly("說明");
        assertThat(reader.addresses(link)).containsExactly("http://example.org/?a=1&b=2&copy=3");
        assertThat(reader.addresses("http://example.org/")).containsExactly("http://example.org/");
    }

    @Test
    void anyCellGivesCleanValues() {
        List<String> pieces = List.of(
                "[",
                "]",
                "{",
                "}",
                "'",
                "\"",
                "\\",
                "u",
                "x",
                ":",
                ",",
                "<",
                ">",
                "<a href=",
                "<p>",
                "&",
                "#",
                ";",
                "amp",
                "<U+D800>",
                "<U+0010FFFF>",
                "\\U99999999",
                "1",
                "甲",
                "\n",
                "\0",
                "\u001D",
                " ",
                "None");
        var reader = new CellReader(List.of(";", "\n"), List.of(), Set.of(Reads.values()), null);
        var random = new Random(7);
        for (int i = 0; i < 5000; i++) {
            String cell = random.ints(random.nextInt(12), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            assertThat(reader.values(cell))
                    .as(cell)
                    .allMatch(value -> !value.isEmpty() && Text.firstForbidden(value) < 0);
        }
        assertThat(reader.values("[".repeat(100_000))).hasSize(1);
    }
}
