package org.baoku.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Reference data that belongs to others, and so lies in a folder beside the project. */
public final class Shared {
    private static final Path FOLDER = Path.of("..", "shared").toAbsolutePath().normalize();

    private Shared() {}

    /** A file of that folder. The calling test is skipped where it is absent. */
    public static Path file(String path) {
        Path file = FOLDER.resolve(path);
        require(Files.exists(file), "the reference file " + file + " is absent");
        return file;
    }

    /** Skips the calling test if something it needs is missing, except in CI, where that fails it. */
    public static void require(boolean present, String reason) {
        if ("true".equals(System.getenv("CI"))) {
            assertThat(present).as(reason).isTrue();
        }
        if (!present) {
            // Maven counts the tests that were skipped, but does not say why.
            System.out.println("Skipped, since " + reason + ".");
        }
        assumeTrue(present, reason);
    }
}
