package org.baoku.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.search.Indexed.shown;
import static org.baoku.search.Sample.news;

import org.junit.jupiter.api.Test;

class SnippetTest extends IndexFixture {
    @Test
    void matchesAreMarkedInTheRecordsOwnCharacters() {
        archive.publish(news("a").title("臺灣<b>ＩＢＭ</b>").body("…𠮷田說：Viẹ\u0302t Nam 與臺灣。"));
        Hit hit = archive.hit("台湾 ibm 吉田 \"viet nam\" -日本");
        assertThat(shown(hit.markedTitle())).isEqualTo("[臺灣]<b>[ＩＢＭ]</b>");
        assertThat(shown(hit.snippet())).isEqualTo("…[𠮷田]說：[Viẹ\u0302t Nam] 與[臺灣]。");
    }

    @Test
    void aLongTextIsCutWhereMostWordsMeet() {
        String filler = "𡘙閒話。".repeat(200);
        archive.publish(news("a").title("消息").body("棒球" + filler + "棒球冠軍" + filler));
        assertThat(shown(archive.hit("棒球 冠軍").snippet()))
                .isEqualTo("…" + "𡘙閒話。".repeat(5) + "[棒球冠軍]" + "𡘙閒話。".repeat(24) + "…");
    }

    @Test
    void wordsAreNotCutInHalf() {
        archive.publish(news("a").body("newspapers ".repeat(50) + "whale " + "newspapers ".repeat(50)));
        assertThat(shown(archive.hit("whale").snippet())).matches("… ?(newspapers )+\\[whale]( newspapers)+ ?…");
    }

    @Test
    void withoutAMatchOutsideTheTitleTheDescriptionOpens() {
        archive.publish(news("a").title("棒球：續報").dc("subject", "棒球").body("今日無雨。"));
        assertThat(shown(archive.hit("棒球").snippet())).isEqualTo("今日無雨。");
        assertThat(shown(archive.hit("").snippet())).isEqualTo("今日無雨。");
    }

    @Test
    void aThaiMarkStaysWithItsLetter() {
        archive.publish(news("a").body("กินข้าว"));
        assertThat(shown(archive.hit("นข").snippet())).isEqualTo("กิ[นข้]าว");
    }
}
