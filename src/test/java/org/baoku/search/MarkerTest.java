package org.baoku.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.baoku.model.PageText;
import org.baoku.search.ScanHit.Place;
import org.baoku.search.query.QueryParser;
import org.junit.jupiter.api.Test;

class MarkerTest {
    @Test
    void wordGoesOnOverTheEndOfALine() {
        assertThat(hits("少棒隊", "中華 少", "棒", "隊 凱旋"))
                .containsExactly(
                        new ScanHit("少棒隊", List.of(new Place(0, 3, 4), new Place(1, 0, 1), new Place(2, 0, 1))));
    }

    @Test
    void spacesBetweenChineseCharactersAreIgnoredButPunctuationIsNot() {
        assertThat(hits("台灣", "在 臺 灣 的")).containsExactly(new ScanHit("臺灣", List.of(new Place(0, 2, 5))));
        assertThat(hits("少棒", "不少，", "棒球")).isEmpty();
    }

    @Test
    void brokenWordIsJoined() {
        assertThat(hits("president", "The Presi-", "dent said"))
                .containsExactly(new ScanHit("President", List.of(new Place(0, 4, 10), new Place(1, 0, 4))));
        assertThat(hits("dent", "The Presi-", "dent said")).isEmpty();
        assertThat(hits("saxon", "Anglo-", "Saxon")).hasSize(1);
        assertThat(hits("1918", "1914-", "1918")).hasSize(1);
    }

    @Test
    void excludedWordsAndThoseOfAFieldAreNoHits() {
        assertThat(hits("冠軍 -少棒 title:凱旋", "少棒冠軍凱旋")).extracting(ScanHit::text).containsExactly("冠軍");
        assertThat(hits("", "少棒")).isEmpty();
        assertThat(hits("少棒")).isEmpty();
    }

    private static List<ScanHit> hits(String query, String... lines) {
        return new Marker(QueryParser.parse(query, List::of).expression().sought())
                .hitsOn(new PageText(
                        1,
                        PageText.Origin.OCR,
                        Stream.of(lines)
                                .map(line -> new PageText.Line(line, null))
                                .toList()));
    }
}
