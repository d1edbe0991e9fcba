package org.baoku.model;

/** How to read a year of two or three digits. */
public enum Calendar {
    /** 民國: year 1 is 1912. */
    MINGUO,
    GREGORIAN
}
