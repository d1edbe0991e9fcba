package org.baoku.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.baoku.model.Cell;
import org.baoku.model.Row;
import org.junit.jupiter.api.Test;

class RowFileTest {
    @Test
    void rowsOfAnySizeComeBackInAnyOrderEvenWhileMoreAreAdded() {
        var random = new SplittableRandom(1);
        var rows = new ArrayList<Row>();
        var places = new ArrayList<RowFile.Place>();
        try (var file = new RowFile()) {
            for (int number = 0; number < 2000; number++) {
                String text = (number + "報𠀀").repeat(random.nextInt(number % 100 == 0 ? 20_000 : 20));
                rows.add(new Row(number, List.of(new Cell("題", text), new Cell("date", ""))));
                places.add(file.add(rows.getLast()));
                int asked = random.nextBoolean() ? number : random.nextInt(rows.size());

                assertThat(file.get(places.get(asked))).isEqualTo(rows.get(asked));
            }
            assertThat(places.stream().map(file::get)).containsExactlyElementsOf(rows);
        }
    }
}
