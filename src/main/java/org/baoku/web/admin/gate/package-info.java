/** What every request to the back office passes through: its route, its session, its form's token and its limits. */
@NullMarked
package org.baoku.web.admin.gate;

import org.jspecify.annotations.NullMarked;
