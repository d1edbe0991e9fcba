/** The entry for Java programs: {@link org.baoku.Baoku}. */
package org.baoku;
