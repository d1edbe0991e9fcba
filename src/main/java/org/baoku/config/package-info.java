/** An archive's settings, and the file that holds them. */
@NullMarked
package org.baoku.config;

import org.jspecify.annotations.NullMarked;
