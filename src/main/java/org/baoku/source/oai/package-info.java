/** Other repositories, harvested over OAI-PMH, and their saved responses. */
@NullMarked
package org.baoku.source.oai;

import org.jspecify.annotations.NullMarked;
