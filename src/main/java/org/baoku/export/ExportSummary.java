package org.baoku.export;

import java.util.List;

/**
 * What an export wrote.
 *
 * @param withdrawn how many records are in its list of withdrawals
 * @param leftOut what is not in it and why, a sentence each
 * @param problems what the union catalogue would reject it for
 */
public record ExportSummary(
        long records, long thumbnails, long withdrawn, List<String> leftOut, List<String> problems) {}
