package org.baoku.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import org.junit.jupiter.api.Test;

/** The expected figures are those of the press releases of Taiwan's Office of the President, taken in a random order. */
class InventedTextTest {
    private final SplittableRandom random = new SplittableRandom(1);
    private final List<String> articles =
            Stream.generate(() -> InventedText.of(600, random)).limit(1700).toList();
    private final String all = String.join("", articles);

    @Test
    void hasAsManyCharactersAndPairsAsPressReleases() {
        assertVariety(10_000, 1163, 5619);
        assertVariety(100_000, 2384, 33_063);
        assertVariety(1_000_000, 3807, 142_380);
    }

    @Test
    void deflatesAsPressReleasesDo() {
        assertThat(deflated(all)).isCloseTo(0.412, withinPercentage(5));
        assertThat(articles.stream()
                        .mapToDouble(InventedTextTest::deflated)
                        .average()
                        .orElseThrow())
                .isCloseTo(0.584, withinPercentage(5));
    }

    private void assertVariety(int length, long characters, long pairs) {
        assertThat(all.chars().limit(length).distinct().count()).isCloseTo(characters, withinPercentage(15));
        assertThat(IntStream.range(1, length)
                        .mapToObj(at -> all.substring(at - 1, at + 1))
                        .distinct()
                        .count())
                .isCloseTo(pairs, withinPercentage(15));
    }

    private static double deflated(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        var deflater = new Deflater();
        deflater.setInput(bytes);
        deflater.finish();
        double size = deflater.deflate(new byte[bytes.length]);
        deflater.end();
        return size / bytes.length;
    }
}
