package org.baoku.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.search.Sample.news;

import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.NodeFactory;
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
    void partsAreSearched() {
        archive.publish(news("a").part("articles-1", Terms.TITLE, "思鄉").part("articles-1", Terms.dc("creator"), "阮氏梅"));
        assertThat(archive.ids("title:思鄉 creator:阮氏梅")).containsExactly("a");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "手稿",
                "虛構文庫",
                "附圖",
                "膠捲",
                "版權",
                "越南文",
                "Vietnamese",
                "4096",
                "map.example",
                "1969",
                "1969-08",
                "1969年8月25日",
                "民國58年",
                "\"25 August 1969\"",
                "100628C1",
                "100628",
                "１００６２８c",
                "ms-20",
                "box"
            })
    void whatAPageShowsIsFound(String text) {
        archive.publish(
                news("100628C1")
                        .dc("type", "手稿")
                        .dc("source", "虛構文庫")
                        .dc("relation", "附圖")
                        .dc("format", "膠捲")
                        .dc("rights", "版權所有")
                        .dc("language", "vi")
                        .dc("identifier", "MS-2041")
                        .dc("identifier", "box017")
                        .with(Terms.schema("size"), NodeFactory.createLiteralDT("4096", XSDDatatype.XSDinteger))
                        .link("https://map.example/7")
                        .date("1969-08-25"),
                news("200628C1").title("別的").date("1970-08-25"));

        assertThat(archive.ids(text)).containsExactly("100628C1");
    }

    @Test
    void whatOnlyMachinesReadIsNotFoundNorPiecesOfDatesAndIds() {
        archive.publish(news("100628C1")
                .date("1969-08-25")
                .dc("language", "zh")
                .with(Terms.schema("sha256"), "abcdef")
                .link(Sample.IRIS.base() + "/id/news/b"));

        assertThat(archive.ids("abcdef OR 25 OR 日 OR 文 OR 10 OR 0628 OR example OR NewsArticle"))
                .isEmpty();
    }

    @Test
    void aRecordThatSomethingOutsideTheArchiveReplacesIsStillFound() {
        archive.publish(news("a")
                .title("舊版")
                .with(Terms.dcterms("isReplacedBy"), Terms.iri("https://other.example/id/news/9")));

        assertThat(archive.ids("舊版")).containsExactly("a");
    }

    @Test
    void numbersInTitlesAndThenInIdsSortByValue() {
        String start = "很長的題名".repeat(20);
        archive.publish(
                news("a").title("Minute book 100"),
                news("p10").title("Minute book 2"),
                news("p9").title("Minute book 2"),
                news("b").title("Minute book 10"),
                news("c").title(start + 10),
                news("d").title(start + 9));

        assertThat(archive.ids(SearchRequest.everything().orderedBy(Order.TITLE)))
                .containsExactly("d", "c", "p9", "p10", "b", "a");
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
