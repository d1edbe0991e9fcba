package org.baoku.ingest;

import java.util.OptionalLong;

/**
 * What a change did, counted in records.
 *
 * @param change its number; empty if nothing was written
 * @param warnings published with warnings, whether or not they changed
 * @param kept left alone because staff have edited them
 * @param assumedMinguo lifted with a short year that was read as 民國
 */
public record Summary(
        OptionalLong change,
        long added,
        long updated,
        long unchanged,
        long withdrawn,
        long held,
        long warnings,
        long kept,
        long assumedMinguo) {}
