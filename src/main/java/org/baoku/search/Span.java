package org.baoku.search;

/** A run of a record's own characters. It is plain text, never markup. */
public record Span(String text, boolean isMatch) {}
