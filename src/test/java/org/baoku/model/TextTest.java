package org.baoku.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    @Test
    void noDroppedCharacterJoinsTwoWords() {
        assertThat(Text.clean("one\u000Btwo\fthree\u001Dfour")).isEqualTo("one\ntwo\nthree\nfour");
        assertThat(Text.clean("one\0\u0001two 12\u000234 a\0 b 新\b聞\0")).isEqualTo("one two 12 34 a b 新聞");
    }

    @Test
    void anOpeningEndsWithASentenceOrElseAWord() {
        assertThat(Text.opening("One line.\nAnd two.", 30)).isEqualTo("One line. And two.");
        assertThat(Text.opening("The mill opened. Mr. Lin spoke at great length.", 30))
                .isEqualTo("The mill opened…");
        assertThat(Text.opening("the mill opened and he spoke at great length", 30))
                .isEqualTo("the mill opened and he spoke…");
        assertThat(Text.opening("糖廠今天開工。廠長致詞甚久，眾人皆睡", 12)).isEqualTo("糖廠今天開工…");
        assertThat(Text.opening("𠀀".repeat(9), 4)).isEqualTo("𠀀𠀀𠀀…");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            title@en                    | title                 | en
            dc.title[zh_TW]             | dc.title              | zh-TW
            dc.contributor.author[]     | dc.contributor.author | ''
            dc.title[*]                 | dc.title              | ''
            dcterms:title @zh-hant      | dcterms:title         | zh-Hant
            dcterms:title ^^literal @fr | dcterms:title         | fr
            題名[ja]                    | 題名                  | ja
            title@x-default             | title                 | ''
            weight[kg]                  | weight[kg]            | ''
            size[cm]                    | size[cm]              | ''
            Dublin Core:Title           | Dublin Core:Title     | ''
            """)
    void aHeadingMayEndInALanguage(String heading, String name, String language) {
        assertThat(TaggedHeading.of(heading)).isEqualTo(new TaggedHeading(name, language));
    }
}
