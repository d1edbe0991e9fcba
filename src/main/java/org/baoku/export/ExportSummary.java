package org.baoku.export;

import java.util.List;
import org.baoku.model.Internal;

/**
 * What an export wrote.
 *
 * @param withdrawn how many records are in its list of withdrawals
 * @param leftOut what is not in it and why, a sentence each
 * @param problems what the union catalogue would reject it for
 * @param incomplete for each collection with records that were left out of DAC, what they lack and how to supply it
 */
public record ExportSummary(
        long records,
        long thumbnails,
        long withdrawn,
        List<String> leftOut,
        List<String> problems,
        @Internal List<String> incomplete) {
    public ExportSummary(long records, long thumbnails, long withdrawn, List<String> leftOut, List<String> problems) {
        this(records, thumbnails, withdrawn, leftOut, problems, List.of());
    }
}
