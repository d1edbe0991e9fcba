package org.baoku.config;

import org.baoku.model.Internal;
import org.jspecify.annotations.Nullable;

/**
 * What makes the site the archive's own.
 *
 * @param logo a picture's path from the archive's folder, within {@link #FOLDER}
 * @param colour as {@code #rrggbb}
 * @param about plain text, or empty if there is no About page
 * @param tiles null until the archive has chosen a background for its map
 * @param suggestions whether readers may suggest corrections
 */
@Internal
public record Appearance(
        @Nullable String logo,
        @Nullable String colour,
        String about,
        @Nullable MapTiles tiles,
        boolean suggestions) {
    /** The folder of an archive that holds its logo. */
    public static final String FOLDER = "site";

    public static final Appearance PLAIN = new Appearance(null, null, "", null, false);
}
