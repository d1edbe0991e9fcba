/** Runs a standard RML or R2RML mapping, and reads files of RDF. Start at {@link org.baoku.rml.StandardMapping}. */
@NullMarked
package org.baoku.rml;

import org.jspecify.annotations.NullMarked;
