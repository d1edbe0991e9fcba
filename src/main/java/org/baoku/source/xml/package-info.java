/** XML files of records, and the one safe way in which all XML is read. */
@NullMarked
package org.baoku.source.xml;

import org.jspecify.annotations.NullMarked;
