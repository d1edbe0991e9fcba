package org.baoku.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.baoku.config.Intake;
import org.baoku.ingest.Ingest;
import org.baoku.ingest.IngestRequest;
import org.baoku.ingest.Observer;
import org.baoku.ingest.Withdrawal;
import org.baoku.model.RecordKey;
import org.baoku.source.SourceOptions;
import org.baoku.source.Sources;
import org.baoku.testing.TestArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StocktakingTest {
    @Test
    void aLargeCollectionIsSampledEvenlyAndCountedAgainAfterAChange(@TempDir Path folder) {
        var files = new TestArchive(folder);
        String rows = IntStream.range(0, 3200)
                .mapToObj(i -> "%04d,1960,虛構,%s\n".formatted(i, i < 800 ? "甲類" : ""))
                .collect(Collectors.joining());
        files.ok("init");
        try (var archive = files.open()) {
            var table = Sources.open(
                    files.write("t.csv", "id,date,title,category\n" + rows).toString(), SourceOptions.NONE);
            new Ingest(
                            archive,
                            new IngestRequest(table, "events", Intake.of("events"), null, Set.of(), "test", List.of()),
                            Observer.NONE)
                    .run();
            var stocktaking = new Stocktaking(archive);
            Stocktaking.Stock stock = stocktaking.all().getFirst();

            assertThat(stock.isSample()).isTrue();
            assertThat(stock.percent(
                            stock.collection().profile().column("category").orElseThrow()))
                    .isBetween(22L, 27L);
            assertThat(stocktaking.all().getFirst()).isSameAs(stock);
            new Withdrawal(archive, Observer.NONE).run(new RecordKey("events", "0001"), "test", true);
            assertThat(stocktaking.all().getFirst().counts().published()).isEqualTo(3199);
        }
    }
}
