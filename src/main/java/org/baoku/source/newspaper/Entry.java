package org.baoku.source.newspaper;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A file that lies within the folder.
 *
 * @param name its path from the folder, with forward slashes
 */
record Entry(Path path, String name) {
    private static final Pattern EXTENSION = Pattern.compile("(?i)(?<=[^/])\\.(?:[a-z]{3,4}|jp2|j2k)$");

    String withoutExtension() {
        return EXTENSION.matcher(name).replaceFirst("");
    }

    /** In lower case, or empty. */
    String extension() {
        return name.substring(withoutExtension().length()).replace(".", "").toLowerCase(Locale.ROOT);
    }

    /** Its folders, and then its stem. */
    List<String> steps() {
        return List.of(withoutExtension().split("/", -1));
    }

    String stem() {
        return steps().getLast();
    }

    /** Empty, or ending in a slash. */
    String folder() {
        return name.substring(0, name.lastIndexOf('/') + 1);
    }
}
