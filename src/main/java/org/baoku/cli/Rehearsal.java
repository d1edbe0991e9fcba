package org.baoku.cli;

import java.io.IOException;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import org.baoku.Baoku;
import org.baoku.archive.Archive;
import org.baoku.config.Settings;
import org.baoku.demo.DemoArchive;
import org.baoku.disk.Disk;
import org.baoku.model.RecordKey;
import org.baoku.rdf.Iris;

/** Goes once through the usual work on a scratch archive, so that {@link StartCache} meets the classes that it takes. */
final class Rehearsal {
    private Rehearsal() {}

    /**
     * Takes a folder. If that is empty, it builds an archive there and does all the work. Run again, it does only the
     * commands that end at once.
     */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        if (Disk.isEmptyFolder(folder)) {
            DemoArchive.build(folder, Settings.DEFAULT_BASE_URL, Clock.systemUTC());
            serve(folder);
            Path table = folder.resolve("table.csv");
            Disk.replace(table, "編號,名稱,年代\n1,虛構的紀錄,民國58年\n");
            run(folder, "ingest", table.toString());
            run(folder, "query", "SELECT * { ?s ?p ?o } LIMIT 1");
        }
        String record = firstRecord(folder).toString();
        Stream.of("ttl", "dc", "dac").forEach(format -> run(folder, "show", record, "--format", format));
        run(folder, "history", record);
        System.exit(0);
    }

    private static RecordKey firstRecord(Path folder) {
        try (var archive = Archive.open(folder, Clock.systemUTC())) {
            return archive.ledger().published().first().orElseThrow().key();
        }
    }

    private static void serve(Path folder) throws IOException {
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
        }
    }

    private static void run(Path folder, String... words) {
        var main = new Main(Terminal.ofProcess(), Clock.systemUTC());
        main.run(Stream.concat(Stream.of(words), Stream.of("--archive", folder.toString()))
                .toArray(String[]::new));
    }
}
