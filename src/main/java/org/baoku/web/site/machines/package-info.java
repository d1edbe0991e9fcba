/** What the site tells crawlers, harvesters and the people who write them. */
@NullMarked
package org.baoku.web.site.machines;

import org.jspecify.annotations.NullMarked;
