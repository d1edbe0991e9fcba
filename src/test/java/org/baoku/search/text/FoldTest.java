package org.baoku.search.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.Transliterator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FoldTest {
    @Test
    void joinsWhatIcuSimplifiesButForTwoPairsOfDifferentWords() {
        var simplified = Transliterator.getInstance("Traditional-Simplified");
        var apart = IntStream.rangeClosed(0x4E00, 0x9FFF)
                .mapToObj(Character::toString)
                .filter(one -> !Fold.text(one).equals(Fold.text(simplified.transliterate(one))))
                .map(one -> one + simplified.transliterate(one));
        assertThat(apart).containsExactly("囍禧", "跤交");
    }

    @Test
    void keepsApartCharactersThatOnlyJapaneseJoins() {
        for (String pair : "缺欠 聯連 豫予 辯辨 濾滬 罐缶 藝芸".split(" ", -1)) {
            assertThat(Fold.text(pair.substring(0, 1))).as(pair).isNotEqualTo(Fold.text(pair.substring(1)));
        }
    }

    @Test
    void foldedTextFoldsNoFurther() {
        var unstable = IntStream.range(0, 0x30000)
                .mapToObj(Fold::character)
                .filter(folded -> !Fold.text(folded).equals(folded));
        assertThat(unstable).isEmpty();
    }
}
