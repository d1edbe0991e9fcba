/** The exports of DSpace, Omeka and AtoM that are more than a plain table. */
@NullMarked
package org.baoku.source.systems;

import org.jspecify.annotations.NullMarked;
