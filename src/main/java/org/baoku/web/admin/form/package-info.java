/** The form that edits one record. It is made from the record's profile alone. */
@NullMarked
package org.baoku.web.admin.form;

import org.jspecify.annotations.NullMarked;
