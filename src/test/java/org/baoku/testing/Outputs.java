package org.baoku.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Map;
import java.util.TreeMap;
import org.baoku.archive.Archive;
import org.baoku.format.Format;
import org.baoku.format.Publication;
import org.baoku.format.RecordWriter;

/** All that an archive publishes, to compare with another or with itself later. */
public final class Outputs {
    private Outputs() {}

    /** Each published record in the six formats and in N-Triples, by "record format". */
    public static Map<String, String> of(TestArchive folder) {
        var outputs = new TreeMap<String, String>();
        try (Archive archive = folder.open()) {
            archive.ledger()
                    .published()
                    .after(0)
                    .filter(record -> !record.isWithdrawn())
                    .forEach(record -> {
                        var publication =
                                new Publication(archive.collection(record.key().collection()), record);
                        for (Format format : Format.values()) {
                            if ((format.isCrosswalk() || format == Format.NT)
                                    && (format == Format.EDM
                                            ? publication.isAvailableIn(format)
                                            : format.isAvailableFor(publication.collection()))) {
                                var bytes = new ByteArrayOutputStream();
                                new RecordWriter(archive).write(publication, format, bytes);
                                outputs.put(record.key() + " " + format.id(), bytes.toString(UTF_8));
                            }
                        }
                    });
        }
        return outputs;
    }

    public static Map<String, String> withoutDatestamps(TestArchive folder) {
        Map<String, String> outputs = of(folder);
        outputs.replaceAll((name, text) -> text.replaceAll("GenDate=\"[^\"]*\"|<lastBuildDate>[^<]*", ""));
        return outputs;
    }
}
