package org.baoku.files;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.baoku.disk.Disk;
import org.baoku.model.FileContents;
import org.baoku.model.Internal;
import org.jspecify.annotations.Nullable;

/**
 * What one change has found in its files, so that the work done before its turn to write is not done again in it. A
 * file with a flaw is tried once, too. Texts wait on disk, since a run of PDFs has more than memory holds.
 */
@Internal
public final class ExaminedFiles implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Map<String, FileContents> withoutText = new ConcurrentHashMap<>();
    private final Map<String, Path> withText = new ConcurrentHashMap<>();
    private @Nullable Path scratch;

    interface Examiner {
        Examination examine() throws IOException;
    }

    Examination get(String key, Examiner examiner) throws IOException {
        FileContents contents = withoutText.get(key);
        Path saved = withText.get(key);
        if (contents != null) {
            return new Examination(contents, List.of(), false);
        }
        if (saved != null) {
            return JSON.readValue(saved.toFile(), Examination.class);
        }
        Examination found = examiner.examine();
        if (found.texts().isEmpty()) {
            withoutText.put(key, found.contents());
        } else {
            Path file = Files.createTempFile(scratch(), "", ".json");
            JSON.writeValue(file.toFile(), found);
            withText.put(key, file);
        }
        return found;
    }

    private synchronized Path scratch() {
        if (scratch == null) {
            scratch = Disk.scratchFolder("examined");
        }
        return scratch;
    }

    @Override
    public synchronized void close() {
        if (scratch != null) {
            Disk.delete(scratch);
        }
    }
}
