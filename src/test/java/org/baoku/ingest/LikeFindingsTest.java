package org.baoku.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baoku.testing.TestArchive.news;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.baoku.model.Finding;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LikeFindingsTest {
    private TestArchive archive;

    @BeforeEach
    void start(@TempDir Path folder) {
        archive = new TestArchive(folder);
    }

    @Test
    void manyRowsThatShareAnIdAndDisagreeGiveAShortMessage() {
        String rows = IntStream.range(0, 500)
                .mapToObj(i -> news("1", "1990-01-01", "題" + i))
                .collect(Collectors.joining());

        var run = archive.ingestNews(rows, "--dry-run");

        assertThat(run.out()).contains("1 held", "Read 500 rows");
        assertThat(run.err()).contains("題0", "題1").hasSizeLessThan(1500);
    }

    @Test
    void likeWarningsAreCountedAndDoNotCrowdOutOthers() {
        String rows = IntStream.range(0, 40)
                        .mapToObj(i -> news("n" + i, "某日" + i, "題"))
                        .collect(Collectors.joining())
                + news("last", "1990-01-01", "題\u0001");

        assertThat(archive.ingestNews(rows, "--dry-run", "--all-findings").err().lines())
                .hasSize(41);
        assertThat(archive.ingestNews(rows, "--dry-run").err())
                .contains("某日2", "37 more like this", "U+0001", "--all-findings")
                .doesNotContain("某日3");
    }

    @Test
    void whatASourceMayHaveMisreadIsInTheSummary() {
        String table = "id\tdate\ttitle\n1\t1960\t\"甲\n2\t1961\t乙\n3\t1962\t丙\"\n4\t1963\t丁\n";

        assertThat(archive.ingest("e", "events", table, "--dry-run").out())
                .contains("4 added")
                .containsPattern("Warning: .*quot");
    }

    @Test
    void aLongListOfRowsIsCut() {
        var place = new Finding.Place(List.of(2L, 3L, 4L, 5L, 6L, 7L, 8L), null, null, null, null);

        assertThat(place.describeRows()).isEqualTo("rows 2, 3, 4, 5, 6 and 2 more");
    }
}
