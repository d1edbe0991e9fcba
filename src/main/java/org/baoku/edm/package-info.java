/** What the Europeana Data Model takes of a record, and why it cannot take some. */
@NullMarked
package org.baoku.edm;

import org.jspecify.annotations.NullMarked;
