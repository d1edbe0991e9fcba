package org.baoku.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.search.Indexed.shown;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baoku.rdf.Terms;
import org.junit.jupiter.api.Test;

class EnglishWordsTest extends IndexFixture {
    @Test
    void singularAndPluralFindEachOther() {
        List<String> pairs = List.of(
                ("school schools,city cities,box boxes,church churches,monarch monarchs,hero heroes,photo photos,"
                                + "day days,class classes,house houses,movie movies,child children,grandchild grandchildren,woman women,"
                                + "fisherman fishermen,human humans,mouse mice,foot feet,wife wives,leaf leaves,crisis crises,"
                                + "person people,index indices,criterion criteria,bus buses,ox oxen")
                        .split(","));
        archive.publish(pairs.stream()
                .flatMap(pair -> Stream.of(pair.split(" ")))
                .map(word -> Sample.news("-" + word.length() + word).body(word))
                .toList());

        for (String pair : pairs) {
            for (String word : pair.split(" ", -1)) {
                assertThat(bodies(word.toUpperCase(Locale.ROOT))).as(word).containsExactlyInAnyOrder(pair.split(" "));
                assertThat(bodies('"' + word + '"')).containsExactly(word);
            }
        }
    }

    @Test
    void wordsThatOnlyLookAlikeStayApart() {
        List<String> words =
                List.of("new news it its plan planes car cares taiwan taiwanese to toes us use run running".split(" "));
        archive.publish(words.stream()
                .map(word -> Sample.news("-" + word.length() + word).body(word))
                .toList());

        words.forEach(word -> assertThat(bodies(word)).containsExactly(word));
    }

    @Test
    void starStandsForTheRestOfAWord() {
        archive.publish(
                Sample.news("a").title("Railways").body("The old railroad station, U18少棒"),
                Sample.news("b").body("trail"));

        for (String query :
                List.of("rail*", "RAIL＊", "title:railw*", "\"old rail* station\"", "old-rail*", "u1*", "少棒*")) {
            assertThat(archive.ids(query)).as(query).containsExactly("a");
            assertThat(archive.index.search(SearchRequest.of(query)).starLimited())
                    .as(query)
                    .isFalse();
        }
        assertThat(archive.ids("-rail*")).containsExactly("b");
        assertThat(archive.ids("\"old zz*\"")).isEmpty();
        assertThat(shown(archive.hit("rail* stations").snippet())).isEqualTo("The old [railroad] [station], U18少棒");
    }

    @Test
    void starThatIsNotFollowedInFullIsReported() {
        archive.publish(Sample.news("a")
                .body(IntStream.range(0, 300).mapToObj(i -> "the word" + i).collect(Collectors.joining(" "))));

        for (String query : List.of("w*", "*ord", "wo*d", "wo* ".repeat(9), "\"the word*\"")) {
            assertThat(archive.index.search(SearchRequest.of(query)).starLimited())
                    .as(query)
                    .isTrue();
        }
        assertThat(archive.index.search(SearchRequest.of("wo* ".repeat(8))).starLimited())
                .isFalse();
    }

    private List<String> bodies(String query) {
        return archive.index.search(SearchRequest.of(query)).hits().stream()
                .map(hit -> hit.graph().text(Terms.dc("description")).orElseThrow())
                .toList();
    }
}
