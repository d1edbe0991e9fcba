/** What a standard mapping reads: tables, databases, JSON and XML, each held in memory. */
@NullMarked
package org.baoku.rml.input;

import org.jspecify.annotations.NullMarked;
