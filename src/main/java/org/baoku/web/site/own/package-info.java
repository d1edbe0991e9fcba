/** What makes the site an archive's own: its logo, its colour and its About page. */
@NullMarked
package org.baoku.web.site.own;

import org.jspecify.annotations.NullMarked;
