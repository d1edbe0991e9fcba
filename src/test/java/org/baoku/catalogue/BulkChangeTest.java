package org.baoku.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.baoku.archive.Archive;
import org.baoku.catalogue.BulkAction.Verb;
import org.baoku.catalogue.Criteria.Condition;
import org.baoku.catalogue.Criteria.Match;
import org.baoku.ingest.Observer;
import org.baoku.ingest.Summary;
import org.baoku.ingest.Undo;
import org.baoku.ingest.Withdrawal;
import org.baoku.ledger.RecordState;
import org.baoku.ledger.StaffStatus;
import org.baoku.ledger.Worklists.Entry;
import org.baoku.model.RecordKey;
import org.baoku.testing.TestArchive;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Finding and changing many fictional records. */
class BulkChangeTest {
    private TestArchive folder;
    private Archive archive;

    @BeforeEach
    void ingest(@TempDir Path temporary) {
        folder = new TestArchive(temporary);
        folder.ingest("news", "news", """
                autoid,date,hotline,author,paperid,pagename,open-from,內部備註
                10,1969-08-25,臺灣隊奪冠,林虛構||林虚構,虛構日報,體育,,
                2,1969-08-26,台灣隊返國,林 虛構,虛構日報,體育,,櫃三
                3,1969-08-27,缺版名,,虛構日報,,,
                4,1969-08-28,等待公開,陳假名,虛構日報,體育,2090-01-01,
                5,1969-08-29,草稿,陳假名,虛構日報,體育,,
                6,1969-08-30,撤下的臺灣消息,陳假名,虛構日報,體育,,
                """, "--default", "rights=虛構報社");
        archive = folder.open();
        Revision draft = revision("5");
        draft.edit(draft.card(), null).asDraft().save(archive, "ada");
        new Withdrawal(archive, Observer.NONE).run(new RecordKey("news", "6"), "ada", true);
    }

    @AfterEach
    void close() {
        archive.close();
    }

    @Test
    void findsRecordsOfEveryStatusByAnyField() {
        assertThat(ids(null)).containsExactly("2", "3", "4", "5", "6", "10");
        assertThat(Stream.of(StaffStatus.values()).map(status -> ids(status)))
                .containsExactly(List.of("2", "10"), List.of("3"), List.of("5"), List.of("4"), List.of("6"));
        assertThat(ids(null, new Condition("hotline", Match.CONTAINS, "台湾"))).containsExactly("2", "6", "10");
        assertThat(ids(null, new Condition("", Match.CONTAINS, "櫃三"))).containsExactly("2");
        assertThat(ids(null, new Condition("open-from", Match.FILLED, ""))).containsExactly("4");
        assertThat(ids(null, new Condition("Reporter", Match.EMPTY, ""))).containsExactly("3");
        assertThat(ids(null, new Condition("rights", Match.EMPTY, "")))
                .as("a default")
                .isEmpty();
        assertThat(ids(null, new Condition("author", Match.IS, "陳假"))).isEmpty();
        assertThat(ids(StaffStatus.DRAFT, new Condition("author", Match.IS, "陳假名")))
                .containsExactly("5");
        assertThatThrownBy(() -> ids(null, new Condition("autor", Match.EMPTY, "")))
                .hasMessageContainingAll("no field \"autor\"", "Reporter");
    }

    @Test
    void setsAFieldAsOneChangeWithOneUndoAndOpensNoDraft() {
        BulkChange change = change(Verb.SET, "pagename", "", "要聞");
        long last = archive.ledger().history().lastChange();
        BulkPreview preview = change.preview(find(null), Observer.NONE);

        assertThat(archive.ledger().history().lastChange()).isEqualTo(last);
        assertThat(preview.versions()).hasSize(5);
        assertThat(List.of(preview.held(), preview.published(), preview.closed()))
                .containsExactly(0L, 1L, 0L);
        assertThat(preview.passedOver().values()).containsExactly(1L);
        assertThat(preview.examples().getFirst().fields())
                .extracting(BulkPreview.FieldChange::before, BulkPreview.FieldChange::after)
                .containsExactly(tuple(List.of("體育"), List.of("要聞")));

        assertThat(change.make(preview, Observer.NONE).change()).hasValue(last + 1);
        assertThat(ids(null, new Condition("pagename", Match.IS, "要聞"))).containsExactly("2", "3", "4", "5", "10");
        assertThat(ids(StaffStatus.PUBLISHED)).containsExactly("2", "3", "10");
        assertThat(ids(StaffStatus.DRAFT)).containsExactly("5");
        assertThat(state("2").edited()).isTrue();

        new Undo(archive, Observer.NONE).run(last + 1, "ada", false);
        assertThat(ids(null, new Condition("pagename", Match.IS, "要聞"))).isEmpty();
        assertThat(ids(StaffStatus.PUBLISHED)).containsExactly("2", "10");
    }

    @Test
    void addsReplacesRenamesClearsAndWithdraws() {
        make(Verb.RENAME, "", "林虚構\r\n林 虛構\n陳假", "林虛構");
        assertThat(List.of(values("10", "author"), values("2", "author"), values("4", "author")))
                .containsExactly(List.of("林虛構"), List.of("林虛構"), List.of("陳假名"));
        make(Verb.ADD, "author", "", "王無名");
        assertThat(values("2", "author")).containsExactly("林虛構", "王無名");
        make(Verb.REPLACE, "hotline", "台灣", "中華");
        assertThat(List.of(values("2", "hotline"), values("10", "hotline")))
                .containsExactly(List.of("中華隊返國"), List.of("臺灣隊奪冠"));
        make(Verb.REPLACE, "rights", "報社", "基金會");
        assertThat(values("2", "rights")).containsExactly("虛構基金會");
        make(Verb.ADD, "pagename", "", "副刊");
        assertThat(List.of(values("2", "pagename"), values("3", "pagename")))
                .containsExactly(List.of("體育"), List.of("副刊"));
        make(Verb.SET, "caption", "", "虛構的圖說");
        make(Verb.ADD, "caption", "", "第二則");
        assertThat(values("2", "caption")).containsExactly("虛構的圖說", "第二則");
        make(Verb.CLEAR, "caption", "", "");
        assertThat(ids(null, new Condition("caption", Match.FILLED, ""))).isEmpty();
        assertThat(make(Verb.WITHDRAW, "", "", "").withdrawn()).isEqualTo(5);
        assertThat(ids(StaffStatus.WITHDRAWN)).hasSize(6);
    }

    @Test
    void aPreviewSaysWhatWouldBeHeldOrClosedAndOnlyItsRecordsChange() {
        BulkPreview clearing = change(Verb.CLEAR, "pagename", "", "").preview(find(null), Observer.NONE);
        assertThat(List.of(clearing.held(), clearing.same())).containsExactly(3L, 1L);
        assertThat(clearing.reasons())
                .allMatch(it -> "pagename".equals(it.finding().place().column()))
                .hasSize(3);
        assertThat(change(Verb.SET, "open-from", "", "2089-01-01")
                        .preview(find(null), Observer.NONE)
                        .closed())
                .as("two that are published, and the version before the draft")
                .isEqualTo(3);

        BulkChange change = change(Verb.SET, "subhotline", "", "副題");
        BulkPreview preview = change.preview(find(StaffStatus.PUBLISHED), Observer.NONE);
        folder.ingestNews(TestArchive.news("2", "1970-01-01", "改過") + TestArchive.news("7", "1970-01-01", "新來"));
        assertThat(change.make(preview, Observer.NONE).kept()).isEqualTo(1);
        assertThat(ids(null, new Condition("subhotline", Match.FILLED, ""))).containsExactly("10");

        folder.edit("baoku.toml", "虛構報社", "另一報社");
        assertThatThrownBy(() -> change.make(preview, Observer.NONE)).hasMessageContaining("preview again");
        assertThatThrownBy(() -> change(Verb.SET, "autoid", "", "1")).hasMessageContaining("one record at a time");
    }

    @Test
    void stampsWhatChangesInTheCollectionsThatHaveTheField() {
        folder.ingest("p", "pages", "識別碼,版名-中文,關鍵詞,頁數,典藏單位,建檔者\nA1,版,詞,1頁,社,某甲\nA2,版,詞,1頁,社,某乙\n");
        archive.refresh();
        make(Verb.RENAME, "Catalogued by", "某甲", "某丙");
        assertThat(ids(null, new Condition("修改者", Match.IS, "eda"), new Condition("修改時間", Match.FILLED, "")))
                .containsExactly("A1");
    }

    @Test
    void aPreviewOfALongTextShowsThePartThatChanges() {
        String same = "𠀋".repeat(20);
        make(Verb.SET, "document", "", same + same + "舊" + same + same);
        var field = change(Verb.REPLACE, "document", "舊", "")
                .preview(find(null), Observer.NONE)
                .examples()
                .getFirst()
                .fields()
                .getFirst();
        assertThat(field.before()).containsExactly("…" + same + "舊" + same + "…");
        assertThat(field.after()).containsExactly("…" + same + same + "…");
    }

    private Summary make(Verb verb, String field, String old, String text) {
        BulkChange change = change(verb, field, old, text);
        return change.make(change.preview(find(null), Observer.NONE), Observer.NONE);
    }

    private BulkChange change(Verb verb, String field, String old, String text) {
        return new BulkChange(archive, archive.collections(), new BulkAction(verb, field, old, text), "eda");
    }

    private List<Entry> find(@Nullable StaffStatus status, Condition... conditions) {
        return new Finder(archive).find(new Criteria(archive.collections(), status, List.of(conditions)));
    }

    private List<String> ids(@Nullable StaffStatus status, Condition... conditions) {
        return find(status, conditions).stream().map(entry -> entry.key().id()).toList();
    }

    private List<String> values(String id, String field) {
        Revision revision = revision(id);
        return revision.card().all(revision.collection().profile().column(field).orElseThrow());
    }

    private Revision revision(String id) {
        return Revision.of(archive, state(id));
    }

    private RecordState state(String id) {
        return archive.ledger().holdings().state(new RecordKey("news", id));
    }
}
