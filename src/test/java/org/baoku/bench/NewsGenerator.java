package org.baoku.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.baoku.testing.TestArchive;

/** Seeded, fictional news rows, each with about 600 characters of {@link InventedText}. */
public final class NewsGenerator {
    private static final List<String> PAPERS = List.of("望潮日報", "海線晚報", "山城時報", "港都新聞", "候鳥週報");
    private static final List<String> SECTIONS = List.of("要聞", "體育", "地方", "副刊", "經濟", "社會", "教育", "影劇");
    private static final LocalDate FIRST_DAY = LocalDate.of(1951, 1, 1);
    private static final int REPORTERS = 500;

    private final SplittableRandom random;

    public NewsGenerator(long seed) {
        random = new SplittableRandom(seed);
    }

    public void write(Path table, int rows) throws IOException {
        write(table, TestArchive.NEWS_HEADER, rows);
    }

    /** The same rows under other headings. */
    void write(Path table, String header, int rows) throws IOException {
        List<String> reporters = Stream.generate(() -> word(3)).limit(REPORTERS).toList();
        try (var out = Files.newBufferedWriter(table)) {
            out.write(header);
            for (int row = 0; row < rows; row++) {
                String body = '"' + text(150 + random.nextInt(100)) + '\n' + text(350 + random.nextInt(100)) + '"';
                out.write(String.join(
                        ",",
                        Workloads.id(row),
                        FIRST_DAY.plusDays(random.nextInt(60 * 365)).toString(),
                        text(14),
                        random.nextInt(3) == 0 ? text(12) : "",
                        any(reporters),
                        any(PAPERS),
                        any(SECTIONS),
                        body));
                out.write('\n');
            }
        }
    }

    /** Chinese characters that may stand together in the texts. */
    public String word(int length) {
        String word = text(length);
        return word.matches("\\p{IsHan}+") ? word : word(length);
    }

    String text(int length) {
        return InventedText.of(length, random);
    }

    private String any(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
