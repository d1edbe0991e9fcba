/** Databases, in a file or on a server. They are only ever read. */
@NullMarked
package org.baoku.source.database;

import org.jspecify.annotations.NullMarked;
