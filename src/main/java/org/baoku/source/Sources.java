package org.baoku.source;

import java.io.IOException;
import java.nio.file.Path;

/** Opens whatever a user names as a source. */
public final class Sources {
    private Sources() {}

    /** Opens a file. */
    public static Source open(String location, SourceOptions options) {
        Path path = Path.of(location);
        return open(path, String.valueOf(path.getFileName()), options);
    }

    /** Opens a file that messages call by another name, as an upload is. */
    public static Source open(Path path, String name, SourceOptions options) {
        var file = new SourceFile(path, name);
        try {
            return new CsvSource(TextFile.of(file, options.encoding()), options.knownHeading());
        } catch (IOException failure) {
            throw file.unreadable(failure);
        }
    }
}
