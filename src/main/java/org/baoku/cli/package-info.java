/** The command line. Each command reads its options, calls one feature, and prints the result. */
@NullMarked
package org.baoku.cli;

import org.jspecify.annotations.NullMarked;
