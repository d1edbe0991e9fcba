package org.baoku.demo;

import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Set;
import org.baoku.archive.Archive;
import org.baoku.config.Intake;
import org.baoku.config.SettingsFile;
import org.baoku.disk.Disk;
import org.baoku.ingest.Ingest;
import org.baoku.ingest.IngestRequest;
import org.baoku.ingest.Observer;
import org.baoku.profile.Builtin;
import org.baoku.source.SourceOptions;
import org.baoku.source.Sources;

/** Makes an archive of {@code examples/}, by the same ingest as any other. */
public final class DemoArchive {
    private static final String EXAMPLE_BASE_URL = "http://localhost:8080";

    private DemoArchive() {}

    public static void build(Path folder, String baseUrl, Clock clock) {
        Path examples = Disk.scratchFolder("examples");
        try {
            Builtin.copy("examples", examples);
            Disk.replace(
                    SettingsFile.in(folder).path(),
                    SettingsFile.in(examples).text().replace(EXAMPLE_BASE_URL, baseUrl));
            try (var archive = Archive.open(folder, clock)) {
                for (String name : archive.settings().collections().keySet()) {
                    var table = Sources.open(examples.resolve(name + ".csv").toString(), SourceOptions.NONE);
                    var request = new IngestRequest(
                            table, name, Intake.of(""), examples.resolve("files"), Set.of(), "demo", List.of());
                    new Ingest(archive, request, Observer.NONE).run();
                }
            }
        } finally {
            Disk.delete(examples);
        }
    }
}
