/** The HTTP server, put together from the routes in the packages below it. */
@NullMarked
package org.baoku.web;

import org.jspecify.annotations.NullMarked;
