/** The archive of fictional examples that the jar carries. */
@NullMarked
package org.baoku.demo;

import org.jspecify.annotations.NullMarked;
