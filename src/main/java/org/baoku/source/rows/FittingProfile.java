package org.baoku.source.rows;

import java.util.List;
import org.baoku.model.Bilingual;
import org.baoku.model.Internal;

/**
 * The built-in profile that a reader makes its rows for.
 *
 * @param notes what to tell a user who starts a collection with it unasked
 */
@Internal
public record FittingProfile(String profile, List<Bilingual> notes) {}
