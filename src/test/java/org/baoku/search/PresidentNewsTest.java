package org.baoku.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import org.baoku.model.Text;
import org.baoku.search.text.Fold;
import org.baoku.testing.Shared;
import org.junit.jupiter.api.Test;

/** Searches 28,396 real press releases of the Office of the President, Taiwan. */
class PresidentNewsTest extends IndexFixture {
    private record Release(String id, String title, String body) {}

    @Test
    void totalsAreThoseOfAPlainScan() throws IOException {
        List<Release> releases = read(Shared.file("data/president-news.csv.gz"));
        archive.publish(releases.stream()
                .map(release -> Sample.news(release.id()).title(release.title()).body(release.body()))
                .toList());

        assertThat(total("棒球")).isEqualTo(223);
        assertThat(total("少棒")).isEqualTo(40);
        assertThat(total("鯨")).isEqualTo(12);
        assertThat(total("颱風")).isEqualTo(total("台风")).isGreaterThanOrEqualTo(476);
        assertThat(total("臺灣")).isEqualTo(total("台灣")).isEqualTo(total("台湾")).isGreaterThanOrEqualTo(11_489);

        var folded = releases.stream()
                .map(release -> Fold.text(release.title() + "\n" + release.body()))
                .toList();
        var random = new Random(1992);
        for (int tried = 0; tried < 40; ) {
            String title = releases.get(random.nextInt(releases.size())).title();
            int start = random.nextInt(title.length());
            String word = title.substring(start, Math.min(title.length(), start + 1 + random.nextInt(5)));
            if (word.chars().allMatch(Character::isIdeographic)) {
                String sought = Fold.text(word);
                assertThat(total(word))
                        .as(word)
                        .isEqualTo(folded.stream()
                                .filter(text -> text.contains(sought))
                                .count());
                tried++;
            }
        }
    }

    private long total(String text) {
        return archive.index.search(SearchRequest.of(text)).total();
    }

    private static List<Release> read(Path file) throws IOException {
        try (var rows = CsvReader.builder()
                .ofNamedCsvRecord(new InputStreamReader(new GZIPInputStream(Files.newInputStream(file)), UTF_8))) {
            return rows.stream()
                    .map(row -> new Release(
                            row.getField("id"),
                            Text.clean(row.getField("title") + "：" + row.getField("subtitle")),
                            Text.clean(row.getField("content"))))
                    .toList();
        }
    }
}
