package org.baoku.ingest;

import java.util.List;

/**
 * What an ingest did, and what it made of its source.
 *
 * @param detected what was worked out unasked, such as the encoding
 */
public record IngestReport(Summary summary, long rows, List<String> detected, List<String> unusedHeadings) {}
