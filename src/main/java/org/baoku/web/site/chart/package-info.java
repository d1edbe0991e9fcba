/** Queries compared over time: counted by year in the search index, and drawn on the server. */
@NullMarked
package org.baoku.web.site.chart;

import org.jspecify.annotations.NullMarked;
