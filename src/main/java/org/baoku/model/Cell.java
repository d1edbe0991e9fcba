package org.baoku.model;

/** One cell as its source gave it. A blank cell has empty text. */
public record Cell(String heading, String text) {}
