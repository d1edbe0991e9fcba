/** An OAI-PMH 2.0 repository. Section numbers are those of the protocol's specification. */
@NullMarked
package org.baoku.oai;

import org.jspecify.annotations.NullMarked;
