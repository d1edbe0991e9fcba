/** The routes for programs: linked data, files, OAI-PMH and feeds. */
@NullMarked
package org.baoku.web.data;

import org.jspecify.annotations.NullMarked;
