package org.baoku.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.MonthDay;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.baoku.model.Bilingual;
import org.baoku.model.Cell;
import org.baoku.model.DateOrder;
import org.baoku.model.Finding;
import org.baoku.model.RecordKey;
import org.baoku.model.Refusal;
import org.baoku.model.Row;
import org.baoku.model.StoredFile;
import org.baoku.model.Submission;
import org.baoku.rdf.RecordGraph;
import org.baoku.rdf.Terms;
import org.baoku.testing.Postgres;
import org.baoku.testing.TestClock;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@ValueSource(strings = {"SQLite", "PostgreSQL"})
class LedgerTest {
    private static final ChangeNote NOTE = new ChangeNote(ChangeNote.Kind.INGEST, "test", "tester");
    private static final Tally TALLY = new Tally(1, 2, 3, 4);

    @Parameter
    String kind;

    @TempDir
    Path folder;

    private final TestClock clock = new TestClock("2026-01-01T00:00:00Z");
    private Supplier<Ledger> opener;
    private Ledger ledger;

    @BeforeEach
    void open() throws IOException, SQLException {
        String url = kind.equals("SQLite") ? null : Postgres.newDatabase();
        opener = () -> url == null ? Ledger.inFile(folder.resolve("帳 本?#.db"), clock) : Ledger.inPostgres(url, clock);
        ledger = opener.get();
    }

    @AfterEach
    void close() {
        ledger.close();
    }

    private static RecordKey key(String id) {
        return new RecordKey("c", id);
    }

    private static Submission submission(String text) {
        return new Submission(
                List.of(new Row(2, List.of(new Cell("題", text + "\0\uD800"), new Cell("題", "")))),
                List.of(new StoredFile("a.jpg", "0".repeat(64), 1, "image/jpeg", 2, 3)),
                DateOrder.DMY);
    }

    private static RecordGraph graph(String id, String title) {
        Node record = Terms.iri("http://example.org/id/c/" + id);
        Triple named = Triple.create(record, Terms.TITLE, NodeFactory.createLiteralLang(title, "vi"));
        return new RecordGraph(
                record,
                List.of(
                        named,
                        Triple.create(
                                record, Terms.DATE, NodeFactory.createLiteralDT("1990-12-20", XSDDatatype.XSDdate)),
                        Triple.create(Terms.iri("urn:other"), Terms.NAME, record),
                        named));
    }

    private static Draft draft(String id, String title) {
        return new Draft(
                key(id),
                new Draft.Context("recipe", "look", "c/" + id),
                submission(title),
                graph(id, title),
                Report.NONE);
    }

    private void publish(String title, String... ids) {
        try (var change = ledger.begin(NOTE, () -> {})) {
            for (String id : ids) {
                change.publish(change.state(key(id)), draft(id, title), false);
            }
            change.commit(TALLY);
        }
    }

    private Instant datestamp(String id) {
        return ledger.published().find(key(id)).orElseThrow().header().datestamp();
    }

    @Test
    void aVersionComesBackExactly() {
        publish("甲", "1");

        assertThat(ledger.history().version(1).submission()).isEqualTo(submission("甲"));
        assertThat(ledger.published().findByOaiId("c/1").orElseThrow().graph()).isEqualTo(graph("1", "甲"));
        assertThat(ledger.history().change(1)).contains(new PastChange(1, NOTE, clock.instant(), 1, 1, TALLY, null));
        assertThat(ledger.published().onDay(MonthDay.of(12, 20), List.of("c"))).hasSize(1);
        assertThat(ledger.published().years("c")).containsExactly(1990);
        assertThat(ledger.holdings().collections()).containsExactly("c");
    }

    @Test
    void aSequenceStandsOnlyUntilItsRecordChanges() {
        publish("甲", "1", "2");
        publish("乙", "1");

        // Each length is a statement of its own, and there are more of them than a connection keeps.
        for (int last = 3; last < 150; last++) {
            assertThat(ledger.published()
                            .stillPublished(
                                    LongStream.rangeClosed(1, last).boxed().toList()))
                    .containsExactlyInAnyOrder(2L, 3L);
        }
    }

    @Test
    void aClosedLedgerIsReadNoMore() {
        publish("甲", "1");
        assertThat(ledger.published().position()).isEqualTo(1);
        ledger.close();

        assertThatThrownBy(ledger.published()::position).isInstanceOf(LedgerFailure.class);
    }

    @Test
    void aChangeIsSeenWholeOrNotAtAll() {
        try (var change = ledger.begin(NOTE, () -> {})) {
            change.publish(change.state(key("1")), draft("1", "甲"), false);
            change.bookmark("c", "source", "here");

            assertThat(ledger.published().find(key("1"))).isEmpty();
        }
        assertThat(ledger.published().position()).isZero();
        assertThat(ledger.bookmark("c", "source")).isEmpty();
        try (var change = ledger.begin(NOTE, () -> {})) {
            assertThat(change.commit(TALLY)).isEmpty();
        }
    }

    @Test
    void heldAndWithdrawnVersionsKeepTheirPlaceInHistory() {
        publish("甲", "1");
        try (var change = ledger.begin(NOTE, () -> {})) {
            change.hold(change.state(key("1")), draft("1", "乙"), true);
            change.commit(TALLY);
        }
        assertThat(ledger.published().find(key("1")).orElseThrow().graph()).isEqualTo(graph("1", "甲"));
        assertThat(ledger.holdings().counts("c")).isEqualTo(new Holdings.Counts(1, 1, 0));
        assertThat(ledger.holdings().withFindings("c")).hasSize(1);
        try (var change = ledger.begin(NOTE, () -> {})) {
            change.withdraw(change.state(key("1")), false);
            change.commit(TALLY);
        }

        assertThat(ledger.published().after(1)).singleElement().matches(PublicRecord::isWithdrawn);
        assertThat(ledger.history().versionsOf(key("1")))
                .extracting(Version::status)
                .containsExactly(Status.WITHDRAWN, Status.HELD, Status.PUBLISHED);
    }

    @Test
    void longListsArePagedWithoutLossInCodePointOrder() {
        String[] ids = IntStream.range(0, 2 * Pages.SIZE)
                .mapToObj(i -> (i % 2 == 0 ? "a" : "B") + i)
                .toArray(String[]::new);
        publish("甲", ids);

        assertThat(ledger.published()
                        .all(Selection.of(List.of("c", "d")))
                        .map(record -> record.key().id()))
                .containsExactly(ids);
        assertThat(ledger.holdings()
                        .live("c", "")
                        .map(state -> state.key().id())
                        .toList())
                .hasSize(ids.length)
                .isSorted();
        assertThat(ledger.holdings().latest("c")).hasSize(ids.length);
        assertThat(ledger.published().count(new Selection(List.of(new Selection.Scope("c", 1990)), 10, 30)))
                .isEqualTo(20);
    }

    @Test
    void datestampsMoveOnlyForADifferenceAndNeverBackwards() {
        publish("甲", "1", "2");
        clock.set("2026-01-02T00:00:00Z");
        publish("甲", "1");
        clock.set("2025-01-01T00:00:00Z");
        publish("乙", "2");

        assertThat(datestamp("1")).isEqualTo("2026-01-01T00:00:00Z");
        assertThat(datestamp("2")).isEqualTo("2026-01-02T00:00:00Z");
    }

    @Test
    void aChangeThatDiedBeforeItsStampIsNewUntilTheNextOpeningStampsIt() {
        publish("甲", "1");
        ledger.database.read(sql -> sql.update("UPDATE changes SET made_at = NULL"));
        clock.advance(Duration.ofDays(1));
        assertThat(datestamp("1")).isEqualTo(clock.instant());
        assertThat(ledger.published().positionBefore(clock.instant())).isZero();

        opener.get().close();
        clock.advance(Duration.ofDays(1));

        assertThat(datestamp("1")).isEqualTo("2026-01-02T00:00:00Z");
    }

    @Test
    void writersTakeTurns() throws InterruptedException {
        var waiting = new CountDownLatch(1);
        CompletableFuture<Long> second;
        try (var other = opener.get()) {
            try (var first = ledger.begin(NOTE, () -> {})) {
                first.publish(first.state(key("1")), draft("1", "甲"), false);
                second = CompletableFuture.supplyAsync(() -> {
                    try (var change = other.begin(NOTE, waiting::countDown)) {
                        return change.state(key("1")).latest();
                    }
                });
                waiting.await();
                first.commit(TALLY);
            }
            assertThat(second.join()).isEqualTo(1);
        }
    }

    @Test
    void aCopyIsWholeAndOnlyAnEmptyLedgerTakesOne() {
        publish("甲", "1", "2");
        try (var copy = Ledger.inFile(folder.resolve("copy.db"), clock)) {
            LedgerCopy.copy(ledger, copy);

            assertThat(copy.history().versions(1, 9).toList())
                    .hasSize(2)
                    .isEqualTo(ledger.history().versions(1, 9).toList());
            assertThat(copy.id()).isNotEqualTo(ledger.id());
            assertThatThrownBy(() -> LedgerCopy.copy(copy, ledger)).isInstanceOf(Refusal.class);
        }
    }

    private void harvest(String bookmark, String... ids) {
        try (var change = ledger.begin(NOTE, () -> {})) {
            Arrays.stream(ids).forEach(id -> change.publish(change.state(key(id)), draft(id, "甲"), false));
            change.bookmark("c", NOTE.source(), bookmark);
            change.commit(TALLY);
        }
    }

    private Optional<String> bookmarkAfterUndoing(long number) {
        try (var change = ledger.begin(new ChangeNote(ChangeNote.Kind.UNDO, "", ""), () -> {})) {
            change.withdraw(change.state(key("1")), false);
            change.undoBookmarks(ledger.history().change(number).orElseThrow());
            change.commit(TALLY);
        }
        return ledger.bookmark("c", NOTE.source());
    }

    @Test
    void anUndoSetsABookmarkBackAndNeverPastWhatIsMissing() {
        harvest("Monday", "1");
        harvest("Tuesday", "2");
        assertThat(bookmarkAfterUndoing(2)).contains("Monday");
        assertThat(bookmarkAfterUndoing(3)).contains("Tuesday");
        assertThat(bookmarkAfterUndoing(1)).isEmpty();
        assertThat(bookmarkAfterUndoing(2)).isEmpty();

        harvest("Wednesday", "3");
        ledger.database.read(sql -> sql.update("DELETE FROM bookmark_moves"));
        assertThat(bookmarkAfterUndoing(7)).as("as in format 1").isEmpty();
    }

    private void offer(String id, String oaiId, String... lacking) {
        var findings = Arrays.stream(lacking)
                .map(field -> new Finding(
                        Finding.Severity.WARNING,
                        Report.LACKS_FOR_CATALOG,
                        new Finding.Place(List.of(2L), null, field, null, null),
                        new Bilingual("lacks", "缺"),
                        false))
                .toList();
        var context =
                new Draft.Context("recipe", oaiId, oaiId, new Offer("r.org", List.of("oai_dc", "dac"), "C", List.of()));
        try (var change = ledger.begin(NOTE, () -> {})) {
            var draft = new Draft(key(id), context, submission("甲"), graph(id, "甲"), new Report(findings, List.of()));
            change.publish(change.state(key(id)), draft, false);
            change.commit(TALLY);
        }
    }

    private List<String> listed(String format) {
        var items = new OaiItems(ledger);
        var page = items.page(Selection.of(List.of("c")), format, 10);
        assertThat(page).hasSize((int) items.count(Selection.of(List.of("c")), format));
        return page.stream()
                .map(item -> item.header().oaiId() + (item.isFitFor(format) ? "" : "†"))
                .toList();
    }

    @Test
    void aRecordIsInAFormatWhileItLacksNothingForItAndDeletedThereAfterwards() {
        String rights = "http://purl.org/dc/elements/1.1/rights";
        offer("1", "never", rights, "urn:other");
        offer("2", "once");
        offer("2", "once", rights);
        offer("3", "mended", rights);
        offer("3", "mended");

        assertThat(listed("dac")).containsExactly("once†", "mended");
        assertThat(ledger.holdings().lacking("c", "dac"))
                .isEqualTo(new Holdings.Lacking(2, Map.of(rights, 2L, "urn:other", 1L)));
        assertThat(ledger.holdings().counts("c")).isEqualTo(new Holdings.Counts(3, 0, 0));
        assertThat(ledger.holdings().withFindings("c")).hasSize(2);

        offer("2", "renamed", rights);
        assertThat(listed("dac")).containsExactly("mended", "once†");
        assertThat(listed("oai_dc")).containsExactly("never", "mended", "once†", "renamed");
        offer("2", "once", rights);
        assertThat(listed("dac")).containsExactly("mended", "once†");
        assertThat(listed("oai_dc")).containsExactly("never", "mended", "renamed†", "once");
    }

    @Test
    void theTimeOfAnIngestOutlastsARemap() {
        publish("甲", "1");
        clock.advance(Duration.ofDays(1));
        try (var change = ledger.begin(new ChangeNote(ChangeNote.Kind.REMAP, "", ""), () -> {})) {
            change.publish(change.state(key("1")), draft("1", "乙"), false);
            change.commit(TALLY);
        }

        assertThat(new OaiItems(ledger).ingestTime(ledger.published().first().orElseThrow()))
                .isEqualTo("2026-01-01T00:00:00Z");
    }

    @Test
    void aSetOfManyYearsIsReadInOnePage() {
        offer("1", "a");
        var years = IntStream.range(1000, 2000)
                .mapToObj(year -> new Selection.Scope("c", year))
                .toList();

        assertThat(new OaiItems(ledger).page(new Selection(years, 0, 9), "dac", 5))
                .hasSize(1);
    }

    @Test
    void aNewerFormatIsRefusedByName() {
        ledger.database.read(sql -> sql.update("UPDATE facts SET value = '99' WHERE name = 'format'"));

        assertThatThrownBy(opener::get)
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("format 99")
                .hasMessageContaining("Upgrade");
    }
}
