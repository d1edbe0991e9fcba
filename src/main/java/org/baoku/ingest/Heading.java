package org.baoku.ingest;

/**
 * One of a source's headings.
 *
 * @param sample its first value, or empty if it has none
 * @param alwaysFilled no row leaves it blank
 */
public record Heading(String name, String sample, boolean alwaysFilled) {}
