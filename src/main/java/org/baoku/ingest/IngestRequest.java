package org.baoku.ingest;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.baoku.config.Intake;
import org.baoku.model.Internal;
import org.baoku.source.Source;
import org.jspecify.annotations.Nullable;

/**
 * One ingest.
 *
 * @param options the settings given with it, to be laid over the saved ones; an empty profile means the saved one
 * @param files the folder of the scans and photos that the rows name
 * @param commandLine the words that name the source on a command line, for a message to suggest a whole one
 */
public record IngestRequest(
        Source source,
        String collection,
        Intake options,
        @Nullable Path files,
        Set<Flag> flags,
        String author,
        List<String> commandLine) {

    public enum Flag {
        /** Report, and change nothing. */
        DRY_RUN,
        /** Also withdraw what the source no longer has. */
        SYNC,
        /** Let the source replace what staff have edited. */
        OVERWRITE_EDITS,
        /** A column that the source lacks keeps its values. */
        @Internal
        MERGE,
        /** The headings were chosen from a list of the source's own, so one that it lacks is no slip of typing. */
        @Internal
        MATCHED
    }

    public boolean has(Flag flag) {
        return flags.contains(flag);
    }
}
