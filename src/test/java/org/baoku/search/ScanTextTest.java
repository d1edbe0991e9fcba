package org.baoku.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.search.Indexed.shown;

import java.util.List;
import org.junit.jupiter.api.Test;

class ScanTextTest extends IndexFixture {
    @Test
    void phraseIsFoundOverTheEndOfALineButNotOfAPage() {
        archive.publish(
                Sample.news("a").title("虛構").scan("a.tif", "中華 少\n棒隊 凱旋\nThe Presi-\ndent of\nthe club 冠", "軍賽"));

        for (String found : List.of("少棒隊", "中華少棒隊凱旋", "\"少棒隊 凱旋\"", "president", "\"president of the\"", "軍賽")) {
            assertThat(archive.ids(found)).as(found).containsExactly("a");
        }
        for (String missed : List.of("冠軍", "dent", "title:少棒", "scan:虛構", "-少棒")) {
            assertThat(archive.ids(missed)).as(missed).isEmpty();
        }
    }

    @Test
    void hyphenOfTheQueryMayHaveFallenAtTheEndOfALine() {
        archive.publish(
                Sample.news("broken").scan("a.tif", "a well-\nknown man"),
                Sample.news("whole").scan("a.tif", "a well-known man"));

        assertThat(archive.ids("well-known")).containsExactlyInAnyOrder("broken", "whole");
        assertThat(archive.ids("\"a well-known man\"")).containsExactlyInAnyOrder("broken", "whole");
    }

    @Test
    void boxesOriginsAndSizesAreNeitherFoundNorShown() {
        archive.publish(Sample.news("a").title("虛構").scan("a.tif", "少棒"));

        for (String hidden : List.of("4321", "ocr", "6000", "\"4321,0\"")) {
            assertThat(archive.ids(hidden)).as(hidden).isEmpty();
        }
        assertThat(archive.hit("虛構").snippet()).isEmpty();
    }

    @Test
    void hitIsOnTheFirstPageWithTheMostWordsCountedOverAllFiles() {
        archive.publish(Sample.news("a").scan("a.tif", "少棒", "").scan("b.pdf", "冠軍", "少棒得，\n冠軍", "少棒冠軍"));

        Hit hit = archive.hit("少棒 冠軍");

        assertThat(shown(hit.snippet())).isEqualTo("[少棒]得，[冠軍]");
        assertThat(hit.scanPage().orElseThrow().number()).isEqualTo(4);
        assertThat(hit.thumbnail(Sample.IRIS).orElseThrow()).endsWith("/files/news/a/b.pdf?size=thumb&page=2");
    }

    @Test
    void whatWasCataloguedComesBeforeAScan() {
        archive.publish(
                Sample.news("scan").title("甲").date("2000").scan("a.tif", "少棒".repeat(50)),
                Sample.news("body").title("乙").body("其他".repeat(500) + "少棒").scan("a.tif", "少棒"),
                Sample.news("plain").title("丙").body("其他".repeat(900) + "少棒"),
                Sample.news("title").title("少棒"));

        assertThat(archive.ids("少棒")).containsExactly("title", "body", "plain", "scan");
        assertThat(archive.hit("少棒 乙").scanPage()).isEmpty();
        assertThat(archive.hit("scan:少棒 乙").scanPage()).isPresent();
    }
}
