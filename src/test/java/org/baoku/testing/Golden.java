package org.baoku.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The reference tables, one for each record type, with their settings. */
public final class Golden {
    public static final List<String> COLLECTIONS =
            List.of("baseball", "clippings", "photos", "letters", "issues", "pages");
    public static final List<String> RECORDS = List.of(
            "baseball/T0000001",
            "baseball/T0000002",
            "clippings/00043701",
            "clippings/00043707",
            "photos/7102CF3151_0245",
            "letters/100628A5",
            "issues/vn0049",
            "pages/vn0049-052");

    private Golden() {}

    public static TestArchive archive(Path folder) throws IOException {
        var archive = new TestArchive(folder);
        archive.write("baoku.toml", Files.readString(Shared.file("golden/baoku.toml")));
        for (String name : COLLECTIONS) {
            archive.ok("ingest", Shared.file("golden/" + name + ".csv").toString(), "--collection", name);
        }
        return archive;
    }
}
