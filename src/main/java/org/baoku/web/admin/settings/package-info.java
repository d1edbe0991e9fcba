/** The pages that change the settings, and the one that says what a delivery lacks. */
@NullMarked
package org.baoku.web.admin.settings;

import org.jspecify.annotations.NullMarked;
