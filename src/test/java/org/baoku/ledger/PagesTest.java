package org.baoku.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PagesTest {
    @Test
    void heavyItemsComeInSmallPagesAndNoneIsMissed() {
        var sizes = new ArrayList<Integer>();

        List<Integer> all = Pages.weighed(
                        0,
                        (last, size) -> {
                            sizes.add(size);
                            return IntStream.rangeClosed(last + 1, 600)
                                    .limit(size)
                                    .boxed()
                                    .toList();
                        },
                        item -> item,
                        item -> item <= 14 ? 4 << 20 : 100)
                .toList();

        assertThat(all).isEqualTo(IntStream.rangeClosed(1, 600).boxed().toList());
        assertThat(sizes).containsExactly(10, 4, 4, 500, 500);
    }
}
