/** What every route shares: negotiation, conditional requests and errors. */
@NullMarked
package org.baoku.web.http;

import org.jspecify.annotations.NullMarked;
