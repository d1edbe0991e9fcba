package org.baoku.web.admin;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.baoku.accounts.Role;
import org.baoku.ledger.Version;
import org.baoku.model.RecordKey;
import org.baoku.testing.TestArchive;
import org.baoku.testing.TestServer;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drafts, stamps and new ids. All the records are fictional. */
class CataloguingTest {
    private static final Clock NOON = Clock.fixed(Instant.parse("2026-03-04T04:05:00Z"), ZoneOffset.UTC);

    private static TestArchive archive;
    private static TestServer server;
    private static Staff editor;

    @BeforeAll
    static void serve(@TempDir Path folder) {
        archive = new TestArchive(folder, NOON);
        archive.ingest("e", "events", "id,date,title\n1,1960,已發布的標題\n");
        archive.ingest(
                "l", "letters", "識別碼,標題,作者-姓名,主題-第一屬\n100628A5,信,甲,文學\n100628B1,信,甲,文學\n", "--default", "典藏單位=虛構報社");
        archive.ingest("p", "pages", "識別碼,版名-中文,關鍵詞,頁數,典藏單位\nvn0049-052,版,詞,1頁,社\nth0002-009,版,詞,1頁,社\n");
        server = archive.serve();
        editor = Staff.as(server, "eda", Role.EDITOR);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void aDraftThatPassesIsNotPublicThroughARemapAnUndoAndAMerge() {
        String page = editor.follow(editor.record("e", "")
                .set("f:id", "d")
                .set("f:date", "1970")
                .set("f:title", "草稿的標題")
                .press("hold"));
        assertThat(page)
                .contains("Saved as a draft", "Nothing of this record is public")
                .doesNotContain("Mend this");
        assertThat(editor.page("/admin/find?status=draft")).containsSubsequence("草稿的標題", ">Draft<");

        archive.ingest("e", "events", "id,date\nd,1971\n", "--merge", "--overwrite-edits", "--default", "category=類");
        archive.run("remap");
        assertThat(server.get("/id/e/d").statusCode()).isEqualTo(404);
        assertThat(archive.run("validate").out()).contains("1 draft.");

        editor.follow(editor.record("e", "d").press("save"));
        assertThat(archive.show("e/d", "ttl")).contains("草稿的標題", "1971");
        archive.run("undo", String.valueOf(latest("e", "d").change()));
        assertThat(latest("e", "d").submission().draft()).isTrue();
        assertThat(archive.run("show", "e/d").status()).isEqualTo(2);
    }

    @Test
    void aRecordThatIsGivenALaterDayInItsFormStaysClosedUntilThatIsCleared() {
        assertThat(editor.page("/admin/record?collection=e&id=1")).contains("stays closed until this day");
        editor.follow(editor.record("e", "")
                .set("f:id", "later")
                .set("f:date", "1970")
                .set("f:title", "以後才公開")
                .set("f:open-from", "2030-01-01")
                .press("save"));
        assertThat(server.get("/id/e/later").statusCode()).isEqualTo(404);

        editor.follow(editor.record("e", "later").set("f:open-from", "").press("save"));
        assertThat(archive.show("e/later", "ttl")).contains("以後才公開");
    }

    @Test
    void aDraftOfAPublishedRecordLeavesThatVersionPublicAndSaysSo() {
        assertThat(editor.follow(editor.record("e", "1").press("hold"))).contains("no draft was made");

        String page =
                editor.follow(editor.record("e", "1").set("f:title", "還沒寫完").press("hold"));
        archive.run("remap");

        assertThat(page).contains("Readers still see the version published before it");
        assertThat(archive.show("e/1", "ttl")).contains("已發布的標題").doesNotContain("還沒寫完");
    }

    @Test
    void theFormOfATableHasItsOwnFieldsAndAFixedId() {
        archive.run(
                "ingest",
                archive.write("t.csv", "編號,題名,箱號,捐贈者電話\nT1,虛構的信,三,02-2345-6789\nT2,虛構的圖,四,\n")
                        .toString(),
                "--collection",
                "t",
                "--staff-only",
                "捐贈者電話");
        server.awaitPublished();
        var form = Jsoup.parse(editor.page("/admin/record?collection=t&id=T1"));
        assertThat(form.select("input[readonly]").eachAttr("value")).containsExactly("T1");
        assertThat(form.select(".field:has(.badge) input").eachAttr("value"))
                .contains("02-2345-6789")
                .doesNotContain("三");

        String box = form.select("input[value=三]").attr("name");
        editor.follow(editor.record("t", "T1").set(box, "第五箱").press("save"));
        assertThat(archive.show("t/T1", "ttl")).contains("第五箱").doesNotContain("2345");
    }

    @Test
    void aHeldRecordIsToldToMendOnlyWhatHoldsIt() {
        archive.run(
                "ingest",
                archive.write("u.csv", "編號,題名,箱號\nU1,虛構的信,三\nU2,虛構的圖,三\nU3,虛構的書,三\nU4,,四\n")
                        .toString(),
                "--collection",
                "u");
        server.awaitPublished();
        var form = Jsoup.parse(editor.page("/admin/record?collection=u&id=U4"));
        assertThat(form.select(".notice.bad li").eachText())
                .singleElement()
                .asString()
                .contains("Title");
        assertThat(form.select(".finding.warn").text()).contains("left out of DAC");
    }

    @Test
    void whoMadeAndWhoChangedARecordAreStampedForStaffAlone() {
        String id = addLetter("2011-01-02");
        PageForm made = editor.record("l", id);
        assertThat(stamps(made)).containsExactly("eda", "2026-03-04 12:05", "", "");

        Staff other = Staff.as(server, "otto", Role.EDITOR);
        other.follow(other.record("l", id).press("save"));
        assertThat(latest("l", id).previous()).isZero();
        other.follow(other.record("l", id).set("f:標題", "改過").press("save"));
        assertThat(stamps(editor.record("l", id)))
                .containsExactly("eda", "2026-03-04 12:05", "otto", "2026-03-04 12:05");
        editor.follow(editor.record("l", id).set("f:標題", "再改").press("save"));

        assertThat(editor.record("l", id).values("f:修改者")).containsExactly("eda");
        assertThat(archive.show("l/" + id, "ttl")).doesNotContain("\"eda\"", "12:05");
    }

    @Test
    void aNewIdFollowsItsProfilesPatternAndIsNeverAWithdrawnOne() {
        archive.ok("withdraw", "l/100628B1");

        assertThat(addLetter("民國99年6月28日")).isEqualTo("100628C1");
        assertThat(addLetter("")).isEqualTo("260304A1");
        assertThat(latest("l", "100628C1").report().findings()).isEmpty();
        assertThat(editor.page("/admin/record?collection=p")).contains("such as th0002-010");
    }

    @Test
    void theFormShowsValuesAsTheyAreReadAndAnEditKeepsTheirLanguages() {
        archive.ingest("d", "dc", "identifier,title@zh,title@en,subject,publisher,format,rights\n1,題,Old,甲||乙,社,式,權\n");
        server.awaitPublished();
        PageForm form = editor.record("d", "1");
        assertThat(form.values("f:subject")).containsExactly("甲", "乙", "");

        editor.follow(form.set("f:title", "題", "New").set("f:subject", "乙", "丙").press("save"));
        assertThat(archive.show("d/1", "nt"))
                .contains("\"題\"@zh", "\"New\"@en", "\"丙\"")
                .doesNotContain("甲");

        archive.ingest("d", "dc", "identifier,title@zh,title@en\n1,題,Newer\n", "--merge", "--overwrite-edits");
        assertThat(archive.show("d/1", "nt")).contains("\"Newer\"@en", "\"丙\"").doesNotContain("\"New\"");
    }

    @Test
    void whatKeepsRecordsOutOfTheCatalogueIsCountedAndShownBesideItsDownload() {
        archive.ok("profile", "copy", "dc", "gentle");
        archive.edit("rml/gentle.ttl", "bk:unionCatalog true ;", "bk:unionCatalog true ; bk:gentle true ;");

        var run = archive.ingest("g", "gentle", "identifier,title,subject,publisher,format\n1,甲,類,社,式\n2,乙,類,社,式\n");
        server.awaitPublished();

        assertThat(run.err()).contains("2 records: ").containsOnlyOnce("left out of DAC");
        assertThat(editor.page("/admin/downloads")).contains("g: 2 published records are not in DAC");
    }

    private static String addLetter(String received) {
        var saved = editor.record("l", "")
                .set("f:標題", "新的信")
                .set("f:作者-姓名", "乙")
                .set("f:主題-第一屬", "文學")
                .set("f:收件日期", received)
                .press("save");
        return new PageForm(editor, editor.follow(saved), "/admin/record?")
                .values("f:識別碼")
                .getFirst();
    }

    private static List<String> stamps(PageForm form) {
        return Stream.of("建檔者", "建檔時間", "修改者", "修改時間")
                .map(name -> form.values("f:" + name).getFirst())
                .toList();
    }

    private static Version latest(String collection, String id) {
        return server.archive()
                .ledger()
                .history()
                .versionsOf(new RecordKey(collection, id))
                .getFirst();
    }
}
