package org.baoku.testing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** Finds the programs that some tests need. */
public final class Programs {
    private Programs() {}

    /** The first of these names on the PATH. The calling test is skipped if there is none. */
    public static Path require(String... names) {
        Optional<Path> found = Arrays.stream(names)
                .flatMap(name -> Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        Shared.require(found.isPresent(), names[0] + " is not on the PATH");
        return found.orElseThrow();
    }
}
