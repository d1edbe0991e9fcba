package org.baoku.web.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Words that staff have given a collection, as its readers see them. The table is fictional. */
class StaffWordsTest {
    @Test
    void aDescriptionAndAColumnsOwnLabelAreShownAsText(@TempDir Path folder) {
        var archive = new TestArchive(folder);
        archive.ok(
                "ingest",
                archive.write("bowls.csv", "編號,題名,主題,權利\n1,虛構的碗,餐具,虛構範例\n").toString());
        archive.edit("rml/bowls.ttl", "\"主題與關鍵字\"", "\"器類\"");
        archive.edit("baoku.toml", "[collections.bowls]\n", "[collections.bowls]\ndescription = \"虛構的<b>碗盤</b>\"\n");
        archive.ok("remap");

        try (var site = archive.serve()) {
            assertThat(Html.of(site, "/records/bowls/1").main().text()).contains("器類 餐具", "權利 虛構範例");
            assertThat(Html.of(site, "/collections/bowls").main().text()).contains("虛構的<b>碗盤</b>");
        }
    }
}
