package org.baoku.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.search.Sample.news;

import org.baoku.rdf.Terms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatchingTest extends IndexFixture {
    @Test
    void wordsOfOneAndTwoCharactersFindEveryRecordThatHoldsThemAndNoOthers() {
        archive.publish(
                news("start").body("少棒隊"),
                news("end").body("金龍少棒"),
                news("comma").body("人數不少，棒球場很空"),
                news("space").body("多少　棒"),
                news("reversed").body("棒少"),
                news("two values").title("青少").body("棒隊"),
                news("neither").body("足球"));
        assertThat(archive.ids("少棒")).containsExactlyInAnyOrder("start", "end");
        assertThat(archive.ids("棒")).hasSize(6).doesNotContain("neither");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "臺灣|台灣|台湾",
                "颱風|台风",
                "裏面|裡面|里面",
                "敎育|教育",
                "戸籍|戶籍|户籍",
                "高峯|高峰|髙峰",
                "因爲|因為|因为",
                "圖書館|図書舘|图书馆",
                "\uF9E1\u2F00|李一",
                "葛\uDB40\uDD00飾|葛飾",
                "二〇〇八|二○○八",
                "ＩＢＭ３６０|ibm360|IBM360",
                "U18棒球|Ｕ１８　棒球",
                "Đường Việt Nam|duong viet nam|ĐƯỜNG VIE\u0323\u0302T NAM",
                "Straße|STRASSE",
                "ガス|ｶﾞｽ",
                "Baoku™|baoku ™"
            })
    void formsOfOneWordFindEachOther(String written) {
        String[] forms = written.split("\\|", -1);
        for (String form : forms) {
            archive.publish(news("r" + archive.index.size()).body("（" + form + "）"));
        }
        archive.publish(news("other").body("別的 other"));
        for (String form : forms) {
            assertThat(archive.ids(form)).as(form).hasSize(forms.length).doesNotContain("other");
        }
    }

    @Test
    void thaiMatchesInsideARunAndKeepsItsVowelsAndTones() {
        archive.publish(news("rice").body("ฉันกินข้าวทุกวัน"), news("news").body("อ่านข่าวทุกวัน"));
        assertThat(archive.ids("ข้าว")).containsExactly("rice");
        assertThat(archive.ids("ขาว")).isEmpty();
        assertThat(archive.ids("ทุกวัน")).hasSize(2);
    }

    @Test
    void spacedScriptsMatchWholeWords() {
        archive.publish(news("party").body("A party in 1969"), news("art").body("Art, 69 works"));
        assertThat(archive.ids("art")).containsExactly("art");
        assertThat(archive.ids("69")).containsExactly("art");
    }

    @Test
    void rareAndPrivateCharactersAreFound() {
        archive.publish(news("a").body("王𡘙\uE123先生"), news("b").body("王先生"));
        assertThat(archive.ids("𡘙")).containsExactly("a");
        assertThat(archive.ids("\uE123先")).containsExactly("a");
    }

    @Test
    void aPhraseNeverRunsFromOneValueIntoTheNext() {
        archive.publish(news("a").dc("subject", "new").dc("subject", "！").dc("subject", "york"));
        assertThat(archive.ids("new york")).containsExactly("a");
        assertThat(archive.ids("\"new york\"")).isEmpty();
    }

    @Test
    void partsAreSearchedAndHousekeepingIsNot() {
        archive.publish(news("a")
                .dc("rights", "版權所有")
                .dc("format", "text/xml")
                .part("articles-1", Terms.TITLE, "思鄉")
                .part("articles-1", Terms.dc("creator"), "阮氏梅"));
        assertThat(archive.ids("title:思鄉 creator:阮氏梅")).containsExactly("a");
        assertThat(archive.ids("版權 OR xml")).isEmpty();
    }

    @Test
    void aTitleOutranksAnyBodyAndMoreMentionsOutrankFewer() {
        archive.publish(
                news("often").title("甲").body("鯨魚，".repeat(50)),
                news("title").title("鯨魚擱淺").body("海邊的消息。".repeat(500)),
                news("once").title("乙").body("鯨魚，" + "海豚，".repeat(49)));
        assertThat(archive.ids("鯨魚")).containsExactly("title", "often", "once");
    }
}
