package org.baoku.search;

/** How many records have a value. */
public record Count(String value, int records) {}
