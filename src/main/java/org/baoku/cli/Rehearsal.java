package org.baoku.cli;

import java.io.IOException;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import org.baoku.Baoku;
import org.baoku.config.Settings;
import org.baoku.demo.DemoArchive;
import org.baoku.disk.Disk;
import org.baoku.format.Format;
import org.baoku.model.RecordKey;
import org.baoku.rdf.Iris;

/** Goes once through the usual work on a scratch archive, so that {@link StartCache} meets the classes that it takes. */
final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] unused) throws IOException {
        Path folder = Disk.scratchFolder("rehearsal");
        try {
            DemoArchive.build(folder, Settings.DEFAULT_BASE_URL, Clock.systemUTC());
            RecordKey record = serve(folder);
            Format.ids().forEach(format -> run(folder, "show", record.toString(), "--format", format));
            Path table = folder.resolve("table.csv");
            Disk.replace(table, "編號,名稱,年代\n1,虛構的紀錄,民國58年\n");
            run(folder, "ingest", table.toString());
            run(folder, "query", "SELECT * { ?s ?p ?o } LIMIT 1");
            run(folder, "history", record.toString());
        } finally {
            Disk.delete(folder);
        }
        System.exit(0);
    }

    private static RecordKey serve(Path folder) throws IOException {
        try (Baoku baoku = Baoku.open(folder)) {
            RecordKey record = baoku.find("").hits().getFirst().key();
            URI site = baoku.serve(0);
            for (String path : List.of(
                    "/health",
                    "/",
                    "/search?q=1",
                    "/feeds/latest",
                    "/oai?verb=ListRecords&metadataPrefix=oai_dc",
                    "/sparql?query=ASK%7B%7D",
                    Iris.RELATIVE.page(record))) {
                try (var answer = site.resolve(path)
                        .toURL()
                        .openConnection(Proxy.NO_PROXY)
                        .getInputStream()) {
                    answer.readAllBytes();
                }
            }
            return record;
        }
    }

    private static void run(Path folder, String... words) {
        var main = new Main(Terminal.ofProcess(), Clock.systemUTC());
        main.run(Stream.concat(Stream.of(words), Stream.of("--archive", folder.toString()))
                .toArray(String[]::new));
    }
}
