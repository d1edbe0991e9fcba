package org.baoku.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.baoku.plan.Tables.csv;
import static org.baoku.plan.Tables.one;
import static org.baoku.plan.Tables.person;
import static org.baoku.plan.Tables.story;
import static org.baoku.plan.Tables.title;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each column of a table that Baoku has never seen is taken for. The right roles are model-labelled. */
class RolesTest {
    @TempDir
    Path folder;

    private Map<String, String> roles(String table) {
        return Tables.roles(new TestArchive(folder), table);
    }

    @Test
    void aMuseumsRegister() {
        var roles = roles(csv(
                "序號,登錄號,品名,類別,年代,作者,尺寸(公分),說明,入藏日期,捐贈者,購入價格,存放位置,關鍵字1,關鍵字2,圖檔",
                n -> List.of(
                        n,
                        "W-%04d".formatted(n * 3),
                        title(n),
                        one(n, "民俗", "照片", "文書"),
                        "民國" + (40 + n) + "年",
                        person(n),
                        n + "×30",
                        story(n),
                        "2020-01-" + (10 + n % 9),
                        person(n + 1),
                        n * 100,
                        "A" + n,
                        "漁業",
                        one(n, "信仰", "教育"),
                        "W" + n + ".jpg")));

        assertThat(roles.values())
                .containsExactly(
                        "staff",
                        "identifier",
                        "title",
                        "field facet",
                        "date",
                        "creator",
                        "field",
                        "description",
                        "field",
                        "staff",
                        "staff",
                        "staff",
                        "subject",
                        "subject",
                        "file");
    }

    @Test
    void headingsThatNoListKnowsAreToldByTheirValues() {
        var roles = roles(csv(
                "甲,乙,丙,丁,戊,己,庚,辛,壬,癸,子,丑",
                n -> List.of(
                        person(n),
                        "0912-345-%03d".formatted(n),
                        "WC%05d".formatted(n * 7),
                        story(n),
                        title(n),
                        (50 + n) + "年3月5日",
                        "24.%04d".formatted(n * 37),
                        "121.%04d".formatted(n * 41),
                        "https://example.org/item/" + n,
                        "NT$" + n + "00",
                        "鎮公所/" + one(n, "民政/戶口", "財政/地租", "民政/寺廟"),
                        person(n) + "先生捐贈")));

        assertThat(roles.values())
                .containsExactly(
                        "field facet",
                        "staff",
                        "identifier",
                        "description",
                        "title",
                        "date",
                        "latitude",
                        "longitude",
                        "url",
                        "staff",
                        "field path",
                        "staff");
    }

    @Test
    void aDspaceExport() {
        var roles = roles(csv(
                "id,collection,dc.contributor.author,dc.date.accessioned,dc.date.issued,dc.description.abstract[en_US],"
                        + "dc.description.provenance[en],dc.identifier.uri,dc.title.alternative,dc.title[en_US],dc.title[zh_TW]",
                n -> List.of(
                        900 + 2 * n,
                        "123/4",
                        "Lin, Mei||Doe, J.",
                        "2020-01-01T10:11:12Z",
                        1950 + n,
                        story(n),
                        "Submitted by nobody@example.org",
                        "http://hdl.example.org/123/" + n,
                        "Other " + n,
                        "A fictional thesis, part " + n,
                        title(n))));

        assertThat(roles.values())
                .containsExactly(
                        "identifier",
                        "field",
                        "creator",
                        "field",
                        "date",
                        "description",
                        "staff",
                        "url",
                        "field",
                        "title",
                        "title");
    }

    @Test
    void simplifiedHeadingsAndADateInThreeColumns() {
        var roles = roles(
                csv("编号,标题,年,月,日,联系电话", n -> List.of(n, title(n), 1950 + n, 1 + n % 12, 1 + n % 28, 2788000 + n)));

        assertThat(roles.values()).containsExactly("identifier", "title", "date", "month", "day", "staff");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Contact Tel.   | 2788225
            donorName      | Jane Roe
            purchase_price | 1200
            出生年月日      | 1950-01-02
            公開日期        | 2090-01-02
            內部備註        | 待確認
            Catalogued by  | JR
            Shelf mark     | 3-2
            x              | mei@example.org
            x              | (02) 2345-6789
            x              | A123456789
            x              | 3,500元
            x              | 第二庫房 A 架
            x              | Gift of Jane Roe
            備註            | 家屬電話 0912345678
            """)
    void whatMayBePrivateStartsClosed(String heading, String value) {
        assertThat(roles(csv("id,title," + heading, n -> List.of("A" + n, title(n), value))))
                .containsEntry(heading, "staff");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Hotel        | Grand
            Costume      | silk
            出生地        | 望潮
            文化資產價值   | 見證漁村發展
            取得方式      | 捐贈
            公告          | 府文字第0921850529號
            Its ISBN     | 0913870013
            ISBN         | 978-0-306-40615-7
            地址          | 望潮鎮老街12號
            材質          | 紙本/水墨
            """)
    void whatOnlyLooksPrivateIsAField(String heading, String value) {
        String other = value.replace("紙本", "絹本");

        assertThat(roles(csv("id,title," + heading, n -> List.of("A" + n, title(n), one(n, value, other))))
                        .get(heading))
                .isIn("field", "field facet");
    }

    @Test
    void withoutAnIdTheFewestCellsMakeOne() {
        assertThat(roles(csv("項次,題名,日期,說明", n -> List.of(n, title(n), 1950, story(n))))
                        .values())
                .containsExactly("staff", "title key", "date", "description");
        assertThat(roles(csv("題名,說明,日期", n -> List.of(title(n % 5), story(n), 1950 + n)))
                        .values())
                .containsExactly("title key", "description", "date key");
    }

    @Test
    void aColumnThatNamesTheUntitledRowsIsATitleToo() {
        assertThat(roles(csv("甲,乙", n -> n % 8 == 1 ? List.of(title(n) + "全宗", "") : List.of("", title(n))))
                        .values())
                .containsExactly("title key", "title key");
        assertThat(roles(csv("id,題名,英文題名", n -> List.of("A" + n, n % 8 == 1 ? "" : title(n), "An item called " + n)))
                        .values())
                .containsExactly("identifier", "title", "title");
    }

    @Test
    void aCodeIsABetterIdThanANumberThatCounts() {
        assertThat(roles(csv("編號,甲,題名", n -> List.of(n, "WC-" + n * 7, title(n)))))
                .containsEntry("甲", "identifier");
        assertThat(roles(csv("甲,乙,丙", n -> List.of(3 * n + 100, "一件虛構的東西，第" + n + "件。", title(n).substring(2)))))
                .containsEntry("甲", "identifier")
                .containsEntry("丙", "title");
    }

    @Test
    void theDayThatARecordWasTypedIsNotItsDate() {
        var roles = roles(csv(
                "Title,Date Original,Date created,Date modified",
                n -> List.of(title(n), 1900 + n, "2010-01-02", "2011-01-02")));

        assertThat(roles).containsEntry("Date Original", "date");
    }

    @Test
    void anIdThatRepeatsIsNoId() {
        assertThat(roles(csv("編號,題名", n -> List.of("A" + Math.min(n, 39), title(n))))
                        .values())
                .containsExactly("field", "title key");
    }

    @Test
    void aColumnThatCountsIsTheIdOnlyIfNothingElseTellsTheRowsApart() {
        assertThat(roles(csv("No.,品名,材質", n -> List.of(n, title(n % 5), "陶"))).values())
                .containsExactly("identifier", "title", "field");
    }

    @Test
    void aTableWithNothingThatCouldBeATitleIsRefusedWithItsChoices() {
        assertThatThrownBy(() -> roles(csv("a,b", n -> List.of(n * 3, n + ".5"))))
                .hasMessageContainingAll("looks like a title", "--column title=a", "--column title=b");
    }

    @Test
    void twoColumnsThatAreEquallyLikelyTheTitleAreRefusedWithBoth() {
        assertThatThrownBy(() -> roles(csv("甲,乙,丙", n -> List.of("A" + n, title(n), title(41 - n)))))
                .hasMessageContainingAll("equally likely", "--column title=乙", "--column title=丙")
                .hasMessageNotContaining("甲");
    }
}
