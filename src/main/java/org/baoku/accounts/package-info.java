/** Who may use the back office: accounts, passwords, sessions, and the limit on guessing. */
@NullMarked
package org.baoku.accounts;

import org.jspecify.annotations.NullMarked;
