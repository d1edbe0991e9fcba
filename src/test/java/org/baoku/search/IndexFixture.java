package org.baoku.search;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an empty index. */
abstract class IndexFixture {
    Indexed archive;

    @BeforeEach
    void open(@TempDir Path folder) {
        archive = new Indexed(folder);
    }

    @AfterEach
    void close() {
        archive.close();
    }
}
