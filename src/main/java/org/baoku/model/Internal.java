package org.baoku.model;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * Public only so that a neighbouring package can use it. It may change or go in any release, and so may all that is
 * nested in it.
 */
@Internal
@Documented
@Retention(RetentionPolicy.RUNTIME)
public @interface Internal {}
