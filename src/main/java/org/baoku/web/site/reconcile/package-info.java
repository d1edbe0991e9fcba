/** The Reconciliation Service API 0.2, by which OpenRefine matches names against the people, subjects and records. */
@NullMarked
package org.baoku.web.site.reconcile;

import org.jspecify.annotations.NullMarked;
