/** Record types, read from their mappings, shapes and queries. */
@NullMarked
package org.baoku.profile;

import org.jspecify.annotations.NullMarked;
