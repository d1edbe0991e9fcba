package org.baoku.files;

import java.nio.file.Path;
import org.baoku.model.StoredFile;

/**
 * A file that came with an ingest, and is not yet in the archive.
 *
 * @param described exactly what {@link FileStore#keep} will return, so a dry run can report it
 */
public record SuppliedFile(Path path, StoredFile described) {}
