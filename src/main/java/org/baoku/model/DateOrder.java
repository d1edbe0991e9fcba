package org.baoku.model;

/** Whether the day or the month comes first in a date such as {@code 03/04/1990}. */
public enum DateOrder {
    DMY,
    MDY
}
