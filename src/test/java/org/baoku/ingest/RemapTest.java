package org.baoku.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.testing.TestArchive.news;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.baoku.ledger.ChangeNote;
import org.baoku.model.RecordKey;
import org.baoku.testing.Edits;
import org.baoku.testing.Outputs;
import org.baoku.testing.TestArchive;
import org.baoku.testing.XmlText;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** After a remap, all that is published follows the settings. */
class RemapTest {
    private static final String LETTERS = "識別碼,標題,關鍵詞,典藏單位,作者-年齡\n";
    private static final String OPEN = "publish-author-details=是";
    private static final String AGE = "26-30";

    private TestArchive archive;

    @BeforeEach
    void start(@TempDir Path folder) {
        archive = new TestArchive(folder);
    }

    private void ingestLetter(String title, String... options) {
        archive.ingest("letters", "letters", LETTERS + "100101A1," + title + ",詞,社," + AGE + "\n", options);
    }

    private String letter() {
        return archive.run("show", "letters/100101A1", "--format", "nt").out();
    }

    @Test
    void theSettingsAreReadOnceTheTurnIsHeld() throws InterruptedException {
        ingestLetter("題", "--default", OPEN);
        assertThat(letter()).contains(AGE);
        var waiting = new CountDownLatch(1);
        var observer = new Observer() {
            @Override
            public void waiting() {
                waiting.countDown();
            }
        };
        try (var early = archive.open();
                var other = archive.open()) {
            CompletableFuture<Summary> remap;
            try (var unused = other.ledger().begin(new ChangeNote(ChangeNote.Kind.EDIT, "", ""), () -> {})) {
                remap = CompletableFuture.supplyAsync(() -> new Remap(early, observer).run(early.collections(), "a"));
                waiting.await();
                archive.edit("baoku.toml", "\"是\"", "\"否\"");
            }
            remap.join();
        }

        assertThat(letter()).contains("題").doesNotContain(AGE);
    }

    @Test
    void thePublishedVersionOfAHeldRecordFollowsASettingThatTheHeldOneCameWith() {
        ingestLetter("題", "--default", OPEN);

        archive.ingest("letters", "letters", LETTERS + "100101A1,,詞,社,\n", "--default", "publish-author-details=否");

        assertThat(letter()).contains("題").doesNotContain(AGE);
        assertThat(archive.run("remap").out()).startsWith("No change");
    }

    @Test
    void thePublishedVersionOfAHeldRecordFollowsARemap() {
        ingestLetter("題", "--default", OPEN);
        archive.ingest("letters", "letters", LETTERS + "100101A1,,詞,社,\n");
        archive.edit("baoku.toml", "\"是\"", "\"否\"");

        archive.run("remap");

        assertThat(letter()).contains("題").doesNotContain(AGE);
    }

    @Test
    void aRecordThatNowFailsStaysPublishedOnlyWhileItShowsNothingElseThatTheSettingsWouldNot() {
        archive.ingestNews(news("1", "1990-01-01", "題"));
        archive.edit("baoku.toml", "rights = \"虛構報社\"", "# no rights");
        archive.edit("baoku.toml", "Baoku archive", "新名字");

        assertThat(archive.run("remap").out()).contains("0 withdrawn", "1 held");
        var kept = archive.run("show", "news/1", "--format", "dac");
        assertThat(XmlText.of(kept.out()).texts("Rights")).containsExactly("虛構報社");
        assertThat(kept.err()).doesNotContain("remap");

        archive.edit("baoku.toml", "http://localhost:8080", "https://archive.example.org");
        assertThat(archive.run("remap").out()).contains("1 withdrawn", "1 held");

        archive.edit("baoku.toml", "# no rights", "rights = \"另一家\"");
        archive.ok("remap");
        assertThat(archive.show("news/1", "nt")).contains("https://archive.example.org/id/news/1", "另一家");
    }

    @Test
    void aCollectionThatIsPutBackReturnsAsItWas() {
        archive.ingestNews(news("good", "1990-01-01", "好")
                + news("held", "1990-01-01", "舊")
                + news("gone", "1990-01-01", "去")
                + news("edited", "1990-01-01", "原")
                + news("never", "1990-13-01", "壞"));
        archive.ingestNews(news("held", "1990-13-01", "新"));
        archive.ok("withdraw", "news/gone");
        try (var open = archive.open()) {
            Edits.retitle(open, "edited", "改");
        }
        var before = Outputs.withoutDatestamps(archive);
        String settings = archive.read("baoku.toml");
        archive.edit("baoku.toml", "collections.news", "collections.nwes");

        assertThat(archive.run("check").err()).contains("no [collections.news]");
        assertThat(archive.refused("serve", "--port", "0")).contains("Put it back", "baoku remap");
        assertThat(archive.ok("remap")).contains("4 withdrawn");
        assertThat(archive.select("SELECT ?g { GRAPH ?g {} }")).isEmpty();
        assertThat(archive.ok("remap")).startsWith("No change");

        archive.write("baoku.toml", settings);
        archive.run("remap");
        archive.ingestNews(news("edited", "1990-01-01", "原"));

        assertThat(Outputs.withoutDatestamps(archive)).isEqualTo(before);
        assertThat(archive.run("validate").out()).contains("3 published, 2 held");
    }

    @Test
    void aDraftStaysClosedThroughARemapAndIsNoFailure() {
        archive.ingestNews(news("1", "1990-01-01", "題"));
        try (var open = archive.open()) {
            var rows = open.ledger().history().version(1).submission();
            new Edit(new RecordKey("news", "2"), rows.asDraft(), null, 0).save(open, "a");
        }
        archive.edit("baoku.toml", "Baoku archive", "新名字");

        assertThat(archive.ok("remap")).contains("0 added, 1 updated", "0 held");
        assertThat(archive.run("show", "news/2").status()).isEqualTo(2);
    }

    @Test
    void everySettingOfACollectionIsInItsRecipe() {
        archive.ingestNews(news("1", "1990-01-01", "題"));
        String settings = archive.read("baoku.toml");
        var recipes = new HashSet<String>();
        var lines = List.of(
                "",
                "title = \"t\"",
                "catalog = [\"a, b\"]",
                "catalog = [\"a\", \"b\"]",
                "calendar = \"gregorian\"",
                "originals = \"closed\"",
                "html = [\"document\"]");

        for (String line : lines) {
            archive.write("baoku.toml", settings.replace("profile = \"news\"", "profile = \"news\"\n" + line));
            try (var open = archive.open()) {
                recipes.add(open.collection("news").recipe());
            }
        }

        assertThat(recipes).hasSameSizeAs(lines);
    }
}
