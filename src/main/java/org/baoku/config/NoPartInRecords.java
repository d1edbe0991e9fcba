package org.baoku.config;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.baoku.model.Internal;

/** Marks a setting that shows in no record, so that changing it remaps nothing and moves no datestamp. */
@Internal
@Target(ElementType.RECORD_COMPONENT)
@Retention(RetentionPolicy.RUNTIME)
public @interface NoPartInRecords {}
