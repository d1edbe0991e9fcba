package org.baoku.web.admin.settings;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.baoku.config.MapTiles;
import org.baoku.config.Settings;
import org.baoku.web.admin.gate.Form;

/** The boxes for the map's tile server, and the list of known servers that fills them. */
final class TileBoxes {
    private static final MapTiles NONE = new MapTiles("", "");

    private TileBoxes() {}

    /** Some other boxes' values, and these. */
    static Map<String, String> added(Map<String, String> others, Settings settings) {
        MapTiles tiles = Objects.requireNonNullElse(settings.appearance().tiles(), NONE);
        var values = new HashMap<>(others);
        values.put(MapTiles.TEMPLATE_KEY, tiles.template());
        values.put(MapTiles.ATTRIBUTION_KEY, tiles.attribution());
        return values;
    }

    static void takeChoice(Form posted, SettingsForm form) {
        String choice = posted.text("map-choice");
        Stream.of(MapTiles.Known.values())
                .filter(known -> known.slug().equals(choice))
                .map(MapTiles.Known::tiles)
                .findFirst()
                .or(() -> Optional.of(NONE).filter(none -> choice.equals("none")))
                .ifPresent(tiles -> {
                    form.set(MapTiles.TEMPLATE_KEY, tiles.template());
                    form.set(MapTiles.ATTRIBUTION_KEY, tiles.attribution());
                });
    }
}
